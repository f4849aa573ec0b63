import { groupBy } from '../collections.ts';
import { words } from '../messages/feedback.ts';
import type { Severity } from '../rules/checklist.ts';
import type { Status } from '../rules/outcome.ts';
import type { Report, ReportFinding, ReportRule } from './report.ts';

/** Where a checked file stands in a project. `bimgate check` has none. */
export interface Delivery {
  readonly project: { readonly id: string; readonly name: string };
  readonly model: { readonly id: string; readonly name: string };
  readonly revision: number;
  readonly receivedAt: string;
  readonly author?: string;
}

export interface FailedRule {
  readonly rule: ReportRule;
  readonly severity: Severity;
  readonly findings: readonly ReportFinding[];
}

/** A report's findings by rule, errors first. */
export function failedRules({ rules, findings }: Report): FailedRule[] {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  return [...groupBy(findings, ({ rule }) => byId.get(rule))].map(([rule, ofRule]) => ({
    rule,
    severity: ofRule[0].severity,
    findings: ofRule,
  }));
}

export function statusCounts({ rules }: Report): Partial<Record<Status, number>> {
  return Object.fromEntries(
    [...groupBy(rules, ({ status }) => status)].map(([status, group]) => [status, group.length]),
  );
}

/** The rules that did not run, by the reason why. */
export function uncheckedRules({ rules }: Report): Map<string, ReportRule[]> {
  return groupBy(rules, ({ status, note = '' }) => (status === 'not-checked' ? note : undefined));
}

/** A finding on one line, with its place. */
export function findingLine({ file, line, message }: ReportFinding, { files, language }: Report): string {
  const place = [files.length > 1 && file, line && `${words.line[language]} ${line}`].filter(Boolean).join(', ');
  return oneLine(place ? `${place}: ${message}` : message);
}

/** Text from a file must not start new lines, steer a terminal or turn the writing direction round. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
