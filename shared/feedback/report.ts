import { groupBy, sum } from '../collections.ts';
import type { Diff } from '../identity/diff.ts';
import type { Language } from '../messages/text.ts';
import type { RuleResult, Severity } from '../rules/checklist.ts';
import type { Status } from '../rules/outcome.ts';

/** `incomplete`: no error was found, but a rule whose findings would be errors could not run. */
export type Verdict = 'accepted' | 'rejected' | 'incomplete';

export interface ReportFile {
  name: string;
  sha256: string;
  bytes: number;
  format: string;
  /** The schema that the file names. */
  schema?: string;
  /** Its elements beside those of the earlier revision, if there is one. */
  diff?: Diff;
}

export interface ReportRule {
  id: string;
  title: string;
  severity: Severity | 'off';
  status: Status;
  checked: number;
  failed: number;
  /** Why the rule did not apply or did not run. */
  note?: string;
}

export interface ReportFinding {
  rule: string;
  severity: Severity;
  file: string;
  message: string;
  elements: string[];
  line?: number;
}

export interface Report {
  formatVersion: 1;
  verdict: Verdict;
  profile: string;
  language: Language;
  files: ReportFile[];
  rules: ReportRule[];
  findings: ReportFinding[];
}

export interface CheckedFile {
  readonly file: ReportFile;
  readonly results: readonly RuleResult[];
}

/** Over several files, a rule has the first of these that it has for any one. */
const STATUS_ORDER: readonly Status[] = ['failed', 'not-checked', 'manual', 'passed', 'not-applicable'];
export const SEVERITY_ORDER: readonly Severity[] = ['error', 'warning', 'info'];

export function reportOn(checked: readonly CheckedFile[], profile: string, language: Language): Report {
  const results = checked.flatMap((each) => each.results);
  const findings = checked.flatMap(({ file, results }) =>
    results.flatMap(({ id, severity, findings }) =>
      severity === 'off'
        ? []
        : findings.map(
            ({ message, elements, line }): ReportFinding => ({
              rule: id,
              severity,
              file: file.name,
              message: message[language],
              elements,
              ...(line && { line }),
            }),
          ),
    ),
  );
  return {
    formatVersion: 1,
    verdict: verdictOn(results),
    profile,
    language,
    files: checked.map(({ file }) => file),
    rules: [...groupBy(results, ({ id }) => id).values()].map((ofRule) => merged(ofRule, language)),
    findings: findings.sort((a, b) => SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity)),
  };
}

function verdictOn(results: readonly RuleResult[]): Verdict {
  const required = results.filter(({ severity }) => severity === 'error');
  if (required.some(({ status }) => status === 'failed')) return 'rejected';
  return required.some(({ status }) => status === 'not-checked') ? 'incomplete' : 'accepted';
}

function merged(results: readonly [RuleResult, ...RuleResult[]], language: Language): ReportRule {
  const { id, title, severity, status, note } = results.reduce((worst, result) =>
    STATUS_ORDER.indexOf(result.status) < STATUS_ORDER.indexOf(worst.status) ? result : worst,
  );
  return {
    id,
    title: title[language],
    severity,
    status,
    checked: sum(results.map(({ checked }) => checked)),
    failed: sum(results.map(({ failed }) => failed)),
    ...(note && { note: note[language] }),
  };
}
