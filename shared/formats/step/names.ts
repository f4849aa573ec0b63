const upperCase = (byte: number): number => (byte >= 97 && byte <= 122 ? byte - 32 : byte);

/** Numbers each distinct keyword, whatever its case, so that millions of occurrences make one string. */
export class Names {
  readonly list: string[] = [];
  private readonly byHash = new Map<number, number>();

  constructor(private readonly bytes: Buffer) {}

  numberOf(start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + upperCase(this.bytes[at] as number)) | 0;
    for (hash >>>= 2; ; hash++) {
      const known = this.byHash.get(hash);
      if (known === undefined) break;
      if (this.spells(this.list[known] as string, start, end)) return known;
    }
    this.byHash.set(hash, this.list.length);
    return this.list.push(this.bytes.toString('latin1', start, end).toUpperCase()) - 1;
  }

  /** The keyword in upper case. */
  at(start: number, end: number): string {
    return this.list[this.numberOf(start, end)] as string;
  }

  private spells(name: string, start: number, end: number): boolean {
    if (name.length !== end - start) return false;
    for (let n = 0; n < name.length; n++) {
      if (name.charCodeAt(n) !== upperCase(this.bytes[start + n] as number)) return false;
    }
    return true;
  }
}
