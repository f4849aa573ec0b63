import { because } from '../messages/engine.ts';
import { checklistFor } from '../project/requirements.ts';
import { validate as runRules } from '../rules/checklist.ts';
import { notChecked } from '../rules/outcome.ts';
import { putDocument, requireFile } from '../storage/documents.ts';
import { originalKey, revisionFile } from './archive-layout.ts';
import { type Examination, examine } from './examine.ts';
import { requirementsOf } from './revision-context.ts';
import type { StageDefinition } from './stage.ts';

export interface Validation extends Pick<Examination, 'format' | 'results'> {
  readonly hasInventory: boolean;
}

/** The only stage that reads the model. It leaves the rules' results and the inventory for the others. */
export const validate: StageDefinition = {
  name: 'validate',

  async work(revision, services) {
    const { archive } = services;
    const checklist = await checklistFor(await requirementsOf(revision, services));
    const { format, results, takeInventory } = await examine(
      await requireFile(archive, originalKey(revision.sha256)),
      checklist,
    );
    if (takeInventory) await putDocument(archive, revisionFile(revision, 'inventory.json.gz'), takeInventory());
    const validation: Validation = { format, results, hasInventory: takeInventory !== undefined };
    await putDocument(archive, revisionFile(revision, 'validation.json.gz'), validation);
  },

  async giveUp(revision, services) {
    const checklist = await checklistFor(await requirementsOf(revision, services));
    const results = runRules(checklist, { instead: notChecked(because.processingFailed) });
    const validation: Validation = { format: { format: 'unknown' }, results, hasInventory: false };
    await putDocument(services.archive, revisionFile(revision, 'validation.json.gz'), validation);
  },
};
