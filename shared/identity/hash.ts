const scratch = new Float64Array(1);
const words = new Uint32Array(scratch.buffer);

/** A 53-bit hash, never 0, for telling contents apart. It is no defence against forgery, and need not be. */
export function hashOf(parts: readonly (string | number)[]): number {
  let low = 0x811c9dc5;
  let high = parts.length;
  const absorb = (word: number): void => {
    low = scramble(low ^ word);
    high = scramble(high + low) ^ word;
  };
  for (const part of parts) {
    if (typeof part === 'string') {
      for (let n = 0; n < part.length; n++) absorb(part.charCodeAt(n));
      absorb(-1);
    } else {
      // Adding zero turns -0 into 0.
      scratch[0] = part + 0;
      absorb(words[0] as number);
      absorb(words[1] as number);
    }
  }
  return (scramble(high) >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

export const hashOfSet = (hashes: readonly number[]): number => hashOf(hashes.toSorted((a, b) => a - b));

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
