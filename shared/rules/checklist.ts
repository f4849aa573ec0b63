import type { Reading } from '../formats/read-model.ts';
import type { Comparison } from '../identity/compare.ts';
import { because } from '../messages/engine.ts';
import type { Text } from '../messages/text.ts';
import { notChecked, type Outcome } from './outcome.ts';
import type { Rule } from './rule.ts';

export type Severity = 'error' | 'warning' | 'info';

/** A rule as one project uses it. */
export interface ChecklistEntry {
  readonly id: string;
  readonly severity: Severity | 'off';
  readonly rule: Rule;
}

export type Checklist = readonly ChecklistEntry[];

export interface RuleResult extends Outcome {
  readonly id: string;
  readonly title: Text;
  readonly severity: Severity | 'off';
}

/** The outcome of all of a stage's rules, where there is nothing for them to look at. */
export interface Instead {
  readonly instead: Outcome;
}

/** Runs the rules that look at one file. `onRule` hears each one's position in the checklist before it runs. */
export function validate(
  checklist: Checklist,
  input: Reading | Instead,
  onRule?: (position: number) => void,
): RuleResult[] {
  return checklist.flatMap((entry, position) => {
    onRule?.(position);
    return entry.rule.stage === 'validate' ? result(entry, entry.rule.run, input) : [];
  });
}

/** Runs the rules that look at a revision beside the earlier ones. */
export function judgeComparison(checklist: Checklist, input: Comparison | Instead): RuleResult[] {
  return checklist.flatMap((entry) => (entry.rule.stage === 'compare' ? result(entry, entry.rule.run, input) : []));
}

export function inChecklistOrder(checklist: Checklist, unordered: readonly RuleResult[]): RuleResult[] {
  const position = new Map(checklist.map(({ id }, n) => [id, n]));
  return unordered.toSorted((a, b) => (position.get(a.id) ?? 0) - (position.get(b.id) ?? 0));
}

function result<Input extends object>(
  { id, severity, rule }: ChecklistEntry,
  run: (input: Input) => Outcome,
  input: Input | Instead,
): RuleResult {
  const outcome =
    severity === 'off' ? notChecked(because.switchedOff) : 'instead' in input ? input.instead : run(input);
  return { id, title: rule.title, severity, ...outcome };
}
