import { v5 as nameBasedUuid } from 'uuid';
import { chunk, groupBy, unique } from '../collections.ts';
import type { BcfArchive, BcfTopic } from '../formats/bcf/archive.ts';
import * as say from '../messages/feedback.ts';
import type { Severity } from '../rules/checklist.ts';
import type { Report } from './report.ts';
import { severityCard } from './snapshot.ts';
import { type Delivery, type FailedRule, failedRules, findingLine, oneLine } from './summary.ts';

/** Topic GUIDs derive from this. Changed, every topic would get a twin in the authors' tools. */
const GUID_NAMESPACE = '6f1d0c52-8b3e-4c7a-9a41-5e2b7d90c3f8';

/** What the BCF standard advises. */
const MAX_COMPONENTS_PER_VIEWPOINT = 1000;
const MAX_LINES_IN_DESCRIPTION = 20;

const TOPIC_TYPES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Info' };
const PRIORITIES = { error: say.priorities.high, warning: say.priorities.normal, info: say.priorities.low };

/** One topic for each rule that a file breaks. It has the same GUID in every revision of the model. */
export function topicsFor(report: Report, delivery?: Delivery): BcfArchive {
  const date = delivery?.receivedAt ?? new Date().toISOString();
  const topics = failedRules(report).flatMap((failed) =>
    [...groupBy(failed.findings, ({ file }) => file)].map(([file, findings]) => {
      const model = delivery ? `${delivery.project.id}/${delivery.model.id}` : file;
      return {
        ...topicOn({ ...failed, findings }, guidOf(`${model}/${failed.rule.id}`), report),
        file,
        date,
        assignee: delivery?.author,
      };
    }),
  );
  return {
    date,
    project: delivery && { guid: guidOf(delivery.project.id), name: delivery.project.name },
    topicTypes: Object.values(TOPIC_TYPES),
    priorities: Object.values(say.priorities).map((priority) => priority[report.language]),
    topics,
  };
}

function topicOn(
  { rule, severity, findings }: FailedRule,
  guid: string,
  report: Report,
): Omit<BcfTopic, 'file' | 'date'> {
  const { language } = report;
  const lines = findings.slice(0, MAX_LINES_IN_DESCRIPTION).map((finding) => findingLine(finding, report));
  if (findings.length > lines.length) lines.push(say.andMore(findings.length - lines.length, 'report.html')[language]);
  const elements = unique(findings.flatMap((finding) => finding.elements));
  return {
    guid,
    title: oneLine(`${rule.id} ${say.statuses.failed[language]}: ${rule.title}`),
    description: lines.join('\n'),
    type: TOPIC_TYPES[severity],
    status: 'Open',
    priority: PRIORITIES[severity][language],
    author: 'bimgate',
    viewpoints: chunk(elements, MAX_COMPONENTS_PER_VIEWPOINT).map((selection) => ({
      guid: guidOf(`${guid}/${selection.join()}`),
      selection,
      snapshot: severityCard(severity),
    })),
  };
}

const guidOf = (name: string): string => nameBasedUuid(Buffer.from(name), GUID_NAMESPACE);
