import type { FeedbackFile } from '../feedback/files.ts';
import { mailText } from '../feedback/mail-text.ts';
import type { Report } from '../feedback/report.ts';
import { requireFile } from '../storage/documents.ts';
import { revisionFile } from './archive-layout.ts';
import { audienceOf } from './revision-context.ts';
import type { StageDefinition } from './stage.ts';

/** With base64, this stays under the 10 MB at which many mail servers refuse. */
export const MAX_ATTACHED_BYTES = 7_000_000;

const ENCLOSURES: readonly FeedbackFile[] = ['feedback.bcf', 'report.html'];

/** Mails the verdict to the member who uploaded. The address comes from the project, never from the file. */
export const notify: StageDefinition = {
  name: 'notify',

  async work(revision, services) {
    const { archive } = services;
    const { delivery, author } = await audienceOf(revision, services);
    if (!author) {
      services.log({ event: 'revision.without-recipient', revision });
      return;
    }

    const attachments: { filename: string; content: Buffer }[] = [];
    const links = new Map<string, string>();
    let room = MAX_ATTACHED_BYTES;
    for (const filename of ENCLOSURES) {
      const key = revisionFile(revision, filename);
      const content = await requireFile(archive, key);
      if (content.length > room) links.set(filename, await archive.link(key));
      else {
        attachments.push({ filename, content });
        room -= content.length;
      }
    }

    const report: Report = JSON.parse((await requireFile(archive, revisionFile(revision, 'report.json'))).toString());
    const id = `${revision.receivedAt.replace(/[-:.]/g, '')}-${revision.project}-${revision.modelId}-r${revision.number}`;
    await services.mailer.send({
      id,
      to: { name: author.name, address: author.email },
      ...mailText(report, delivery, links),
      attachments,
    });
    services.log({ event: 'revision.mailed', revision, verdict: report.verdict, to: author.email, mailId: id });
  },
};
