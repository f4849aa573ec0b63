import { Automaton } from './automaton.ts';
import { PatternError, parsePattern } from './pattern-syntax.ts';
import type { IdsFault, Pattern } from './specification.ts';

/** An XML Schema pattern: anchored at both ends, with `^` and `$` as plain characters, matched in linear time. */
export function compilePattern(source: string): Pattern | IdsFault {
  try {
    const automaton = new Automaton(parsePattern(source));
    return { source, test: (text) => automaton.accepts(text) };
  } catch (error) {
    if (error instanceof PatternError) return { kind: error.kind, source };
    throw error;
  }
}
