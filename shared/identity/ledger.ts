import { groupBy } from '../collections.ts';
import { type Aspect, type Baseline, type Comparison, hasLostId, type RecordedElement } from './compare.ts';
import type { Inventory } from './inventory.ts';

/** What happened to one element in one revision. An element to which nothing happened has no entry. */
export interface LedgerEntry {
  /** The id of record. */
  readonly id: string;
  readonly event: 'added' | 'changed' | 'deleted' | 'id-lost' | 'id-restored' | 'ambiguous';
  readonly aspects?: readonly Aspect[];
  /** The id that the element carries instead of its id of record. */
  readonly carries?: string;
  /** For a `deleted` or `ambiguous` element: the last revision in which it could be identified. */
  readonly lastSeen?: number;
}

export interface LedgerState {
  /** The last revision that was entered. */
  readonly revision: number;
  /** Each element's latest entry, by id of record. */
  readonly entries: ReadonlyMap<string, LedgerEntry>;
}

/** Deleted elements are looked up in this many revisions at most, since each costs the reading of an inventory. */
const REMEMBERED_DELETIONS = 10;

/**
 * The ledger says which elements exist and which ids they carry; the inventories say what they look like. So a
 * better fingerprint needs no change to a stored ledger.
 */
export async function baselineFrom(
  state: LedgerState,
  delivered: Inventory,
  inventoryOf: (revision: number) => Promise<Inventory>,
): Promise<Baseline> {
  const entries = [...state.entries.values()];
  const deleted = entries.filter(({ event }) => event === 'deleted');
  // Only an element under a new id can be a deleted one in disguise.
  const hasNewIds = delivered.elements.some(({ id }) => !state.entries.has(id));

  async function lookUp(wanted: readonly LedgerEntry[], mostRevisions = Infinity): Promise<RecordedElement[]> {
    const byRevision = [...groupBy(wanted, ({ lastSeen }) => lastSeen ?? state.revision)].sort(([a], [b]) => b - a);
    const elements: RecordedElement[] = [];
    for (const [revision, group] of byRevision.slice(0, mostRevisions)) {
      const recordIds = new Map(group.map(({ id, carries = id }) => [carries, id]));
      for (const element of (await inventoryOf(revision)).elements) {
        const recordId = recordIds.get(element.id);
        if (recordId !== undefined) elements.push({ ...element, recordId });
      }
    }
    return elements;
  }

  return {
    elements: await lookUp(entries.filter(({ event }) => event !== 'deleted')),
    retired: hasNewIds ? await lookUp(deleted, REMEMBERED_DELETIONS) : [],
    retiredIds: new Map(deleted.flatMap(({ id, carries = id }) => [[id, id] as const, [carries, id] as const])),
  };
}

/** The entries that a revision adds. The new ids of ambiguous elements get none: they are not ids of record. */
export function entriesFor(
  { survivors, added, deleted, ambiguous }: Comparison,
  state: LedgerState | undefined,
): LedgerEntry[] {
  const absent = (event: 'deleted' | 'ambiguous', { id, recordId }: RecordedElement): LedgerEntry => ({
    id: recordId,
    event,
    carries: id === recordId ? undefined : id,
    lastSeen: state?.entries.get(recordId)?.lastSeen ?? state?.revision,
  });
  const was = (event: LedgerEntry['event'], { recordId }: RecordedElement): boolean =>
    state?.entries.get(recordId)?.event === event;

  const ofSurvivors = survivors.flatMap((survivor): LedgerEntry[] => {
    const { before, now, aspects } = survivor;
    const entry = {
      id: before.recordId,
      aspects: aspects.length > 0 ? aspects : undefined,
      carries: hasLostId(survivor) ? now.id : undefined,
    };
    if (now.id !== before.id || was('ambiguous', before) || was('deleted', before))
      return [{ ...entry, event: hasLostId(survivor) ? 'id-lost' : 'id-restored' }];
    return aspects.length > 0 ? [{ ...entry, event: 'changed' }] : [];
  });
  const newlyAmbiguous = ambiguous.flatMap(({ before }) => before).filter((element) => !was('ambiguous', element));
  return [
    ...ofSurvivors,
    ...added.map(({ id }): LedgerEntry => ({ id, event: 'added' })),
    ...deleted.map((element) => absent('deleted', element)),
    ...newlyAmbiguous.map((element) => absent('ambiguous', element)),
  ];
}
