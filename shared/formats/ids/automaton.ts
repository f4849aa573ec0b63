import { type Expression, PatternError } from './pattern-syntax.ts';

/** With a test it takes one character. Without, it leads to all its successors at once. */
interface State {
  readonly test?: (character: string) => boolean;
  readonly next: State[];
}

/** Counted repetitions are unrolled, so `(a{1000}){1000}` would be a million steps. */
const MAX_STEPS = 10_000;

/** Thompson's construction. All ways through a pattern are followed side by side, so nothing is ever tried twice. */
export class Automaton {
  private readonly end: State = { next: [] };
  private readonly start: State;
  private steps = 0;

  constructor(expression: Expression) {
    this.start = this.leadingTo(this.end, expression);
  }

  accepts(text: string): boolean {
    let states = closure([this.start]);
    for (const character of text) {
      states = closure([...states].flatMap(({ test, next }) => (test?.(character) ? next : [])));
      if (states.size === 0) return false;
    }
    return states.has(this.end);
  }

  private leadingTo(exit: State, expression: Expression): State {
    if (++this.steps > MAX_STEPS) throw new PatternError('pattern-too-large');
    if (expression.kind === 'character') return { test: expression.test, next: [exit] };
    if (expression.kind === 'choice') {
      return {
        next: expression.branches.map((branch) => branch.reduceRight((rest, part) => this.leadingTo(rest, part), exit)),
      };
    }

    const { of, min, max } = expression;
    let entry: State = { next: [exit] };
    if (max === Infinity) entry.next.push(this.leadingTo(entry, of));
    // Each optional round leads straight to the exit, which keeps `.{1,255}` to a few live states.
    else for (let round = min; round < max; round++) entry = { next: [exit, this.leadingTo(entry, of)] };
    for (let round = 0; round < min; round++) entry = this.leadingTo(entry, of);
    return entry;
  }
}

function closure(states: readonly State[]): Set<State> {
  const reached = new Set(states);
  for (const { test, next } of reached) if (!test) for (const state of next) reached.add(state);
  return reached;
}
