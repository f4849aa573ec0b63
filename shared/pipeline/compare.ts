import type { CheckedFile } from '../feedback/report.ts';
import { baselineOf, type Comparison, compare as compareElements } from '../identity/compare.ts';
import type { Inventory } from '../identity/inventory.ts';
import { baselineFrom, entriesFor } from '../identity/ledger.ts';
import { because } from '../messages/engine.ts';
import { checklistFor } from '../project/requirements.ts';
import type { Instead } from '../rules/checklist.ts';
import { notApplicable, notChecked } from '../rules/outcome.ts';
import { getDocument, putDocument } from '../storage/documents.ts';
import type { Revision } from '../storage/revisions.ts';
import { revisionFile } from './archive-layout.ts';
import { conclude } from './examine.ts';
import { requirementsOf } from './revision-context.ts';
import type { Services } from './services.ts';
import type { StageDefinition } from './stage.ts';
import type { Validation } from './validate.ts';

/** Holds a revision's elements against their ids of record, and enters what happened into the ledger. */
export const compare: StageDefinition = {
  name: 'compare',
  inOrder: true,
  work: (revision, services) =>
    storeResults(revision, services, async ({ hasInventory }) =>
      hasInventory ? holdAgainstLedger(revision, services) : { instead: notChecked(because.partlyRead) },
    ),
  giveUp: (revision, services) =>
    storeResults(revision, services, async () => ({ instead: notChecked(because.processingFailed) })),
};

type Compared = Promise<Comparison | Instead>;

async function holdAgainstLedger(revision: Revision, { archive, ledger }: Services): Compared {
  const inventoryOf = (number: number): Promise<Inventory> =>
    getDocument(archive, revisionFile({ ...revision, number }, 'inventory.json.gz'));
  const before = await ledger.before(revision);
  const delivered = await inventoryOf(revision.number);
  const baseline = before
    ? await baselineFrom(before, delivered, inventoryOf)
    : baselineOf({ exporter: '', elements: [] });
  const comparison = compareElements(baseline, delivered);
  await ledger.enter(revision, entriesFor(comparison, before), before);
  return before ? comparison : { instead: notApplicable(because.noEarlierRevision) };
}

async function storeResults(
  revision: Revision,
  services: Services,
  compared: (validation: Validation) => Compared,
): Promise<undefined> {
  const validation = await getDocument<Validation>(services.archive, revisionFile(revision, 'validation.json.gz'));
  const checklist = await checklistFor(await requirementsOf(revision, services));
  const file = { name: revision.file, sha256: revision.sha256, bytes: revision.bytes };
  const checked: CheckedFile = conclude(file, validation, await compared(validation), checklist);
  await putDocument(services.archive, revisionFile(revision, 'results.json.gz'), checked);
}
