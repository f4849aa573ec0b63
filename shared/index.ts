export { ConfigurationError, UnreadableModelError } from './errors.ts';
export type { Report, ReportFile, ReportFinding, ReportRule, Verdict } from './feedback/report.ts';
export type { Diff } from './identity/diff.ts';
export { type CheckOptions, check } from './standalone/check.ts';
export { diff } from './standalone/diff.ts';
