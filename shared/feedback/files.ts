import { writeBcf } from '../formats/bcf/write.ts';
import type { Report } from './report.ts';
import { reportHtml } from './report-html.ts';
import type { Delivery } from './summary.ts';
import { topicsFor } from './topics.ts';

export type FeedbackFile = 'report.json' | 'report.html' | 'feedback.bcf';

/** What an author gets back, from the service and from `bimgate check --out` alike. */
export async function feedbackFiles(report: Report, delivery?: Delivery): Promise<Map<FeedbackFile, Buffer>> {
  return new Map([
    ['report.json', Buffer.from(`${JSON.stringify(report, null, 2)}\n`)],
    ['report.html', Buffer.from(await reportHtml(report, delivery))],
    ['feedback.bcf', await writeBcf(topicsFor(report, delivery))],
  ]);
}
