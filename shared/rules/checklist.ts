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

/** Runs the rules that look at one file. `instead` is the outcome of all of them where there is nothing to look at. */
export function validate(checklist: Checklist, input: Reading | { instead: Outcome }): RuleResult[] {
  return results(
    checklist,
    (rule) => rule.stage === 'validate' && ('instead' in input ? input.instead : rule.run(input)),
  );
}

/** Runs the rules that look at a revision beside the earlier ones. */
export function judgeComparison(checklist: Checklist, input: Comparison | { instead: Outcome }): RuleResult[] {
  return results(
    checklist,
    (rule) => rule.stage === 'compare' && ('instead' in input ? input.instead : rule.run(input)),
  );
}

export function inChecklistOrder(checklist: Checklist, unordered: readonly RuleResult[]): RuleResult[] {
  const position = new Map(checklist.map(({ id }, n) => [id, n]));
  return unordered.toSorted((a, b) => (position.get(a.id) ?? 0) - (position.get(b.id) ?? 0));
}

function results(checklist: Checklist, run: (rule: Rule) => Outcome | false): RuleResult[] {
  return checklist.flatMap(({ id, severity, rule }) => {
    const outcome = run(severity === 'off' ? { ...rule, run: () => notChecked(because.switchedOff) } : rule);
    return outcome ? [{ id, title: rule.title, severity, ...outcome }] : [];
  });
}
