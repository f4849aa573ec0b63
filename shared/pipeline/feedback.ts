import { feedbackFiles } from '../feedback/files.ts';
import { type CheckedFile, reportOn } from '../feedback/report.ts';
import { getDocument } from '../storage/documents.ts';
import { revisionFile } from './archive-layout.ts';
import { audienceOf, requirementsOf } from './revision-context.ts';
import type { StageDefinition } from './stage.ts';

/** Turns the rules' results into the verdict, the report and the BCF archive. */
export const feedback: StageDefinition = {
  name: 'feedback',

  async work(revision, services) {
    const { archive } = services;
    const { delivery, language } = await audienceOf(revision, services);
    const { profile } = await requirementsOf(revision, services);
    const checked = await getDocument<CheckedFile>(archive, revisionFile(revision, 'results.json.gz'));
    const report = reportOn([checked], profile.name, language);
    for (const [name, bytes] of await feedbackFiles(report, delivery))
      await archive.put(revisionFile(revision, name), bytes);
    return { verdict: report.verdict };
  },
};
