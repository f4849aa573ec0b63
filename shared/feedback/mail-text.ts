import * as say from '../messages/feedback.ts';
import type { Report } from './report.ts';
import {
  type Delivery,
  elementTally,
  type FailedRule,
  failedRules,
  findingLine,
  oneLine,
  uncheckedRules,
} from './summary.ts';

const MAX_RULES = 10;
const FINDINGS_PER_RULE = { error: 5, warning: 1, info: 1 };

/** Plain text, so that nothing from a model can pose as markup. `links` stand in for attachments that are too large. */
export function mailText(
  report: Report,
  delivery: Delivery,
  links: ReadonlyMap<string, string>,
): { subject: string; text: string } {
  const { language, verdict } = report;
  const headline = oneLine(
    `${delivery.model.name}, ${say.words.revision[language]} ${delivery.revision}: ${say.verdicts[verdict][language]}`,
  );
  const failed = failedRules(report);

  const paragraphs = [
    [headline, say.nextSteps[verdict][language]],
    [
      `${say.words.project[language]}: ${delivery.project.name}`,
      ...report.files.flatMap(({ name, diff }) => [
        `${say.words.file[language]}: ${name}`,
        ...(diff ? [`${say.words.elements[language]}: ${elementTally(diff, language)}`] : []),
      ]),
    ],
    ...failed.slice(0, MAX_RULES).map((rule) => ruleLines(rule, report)),
    failed.length > MAX_RULES ? [say.andMore(failed.length - MAX_RULES, 'report.html')[language]] : [],
    uncheckedRules(report).map(({ reason, ids }) => `${ids} ${say.statuses['not-checked'][language]}: ${reason}`),
    failed.length === 0 ? [say.words.noFindings[language]] : [],
    report.findings.some(({ elements }) => elements.length > 0) ? [say.mail.attached[language]] : [],
    ...[...links].map(([name, link]) => [`${name}: ${say.mail.tooLarge[language]}`, link]),
  ];
  return {
    subject: `[${oneLine(delivery.project.name)}] ${headline}`,
    text: `${paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.map(oneLine).join('\n'))
      .join('\n\n')}\n`,
  };
}

function ruleLines({ rule, severity, findings }: FailedRule, report: Report): string[] {
  const { language } = report;
  return [
    `${say.severities[severity][language]} ${rule.id}: ${say.ruleBroken(rule)[language]}`,
    ...findings.slice(0, FINDINGS_PER_RULE[severity]).map((finding) => `- ${findingLine(finding, report)}`),
  ];
}
