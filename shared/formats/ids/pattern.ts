import { compile } from 'xspattern';
import { remember } from '../../collections.ts';
import type { IdsFault, Pattern } from './specification.ts';

/** Counted repetitions are unrolled, so `(a{1000}){1000}` would be a program of a million steps. */
const MAX_UNROLLED_LENGTH = 10_000;
const MAX_REMEMBERED_TEXTS = 10_000;

/** An XML Schema pattern: anchored at both ends, with `^` and `$` as plain characters, matched in linear time. */
export function compilePattern(source: string): Pattern | IdsFault {
  if (unrolledLength(source) > MAX_UNROLLED_LENGTH) return { kind: 'pattern-too-large', source };
  try {
    const matches = compile(withoutNeedlessEscapes(source));
    const known = new Map<string, boolean>();
    return {
      source,
      test: (text) => (known.size < MAX_REMEMBERED_TEXTS ? remember(known, text, matches) : matches(text)),
    };
  } catch {
    return { kind: 'pattern', source };
  }
}

/** XML Schema forbids `\/` and its like, but the official test cases use them and their meaning is plain. */
const withoutNeedlessEscapes = (source: string): string =>
  source.replace(/\\(.)/gs, (escaped, character: string) =>
    /[/$_ !"#%&',:;<=>@`~]/.test(character) ? character : escaped,
  );

function unrolledLength(source: string): number {
  const enclosing: number[] = [];
  let length = 0;
  let lastAtom = 0;
  for (const [token, min, max] of source.matchAll(/\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{(\d+),?(\d*)\}|./gs)) {
    if (min !== undefined) {
      length += lastAtom * (Math.max(Number(min), Number(max), 1) - 1);
    } else if (token === '(') {
      enclosing.push(length);
      length = 0;
    } else {
      lastAtom = token === ')' ? Math.max(length, 1) : 1;
      length = (token === ')' ? (enclosing.pop() ?? 0) : length) + lastAtom;
    }
  }
  return length;
}
