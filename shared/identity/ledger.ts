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
  /** For an `ambiguous` element: the last revision in which it could be identified. */
  readonly lastSeen?: number;
}

export interface LedgerState {
  /** The last revision that was entered. */
  readonly revision: number;
  /** Each element's latest entry, by id of record. */
  readonly entries: ReadonlyMap<string, LedgerEntry>;
}

/**
 * The ledger says which elements exist and which ids they carry; the inventories say what they look like. So a
 * better fingerprint needs no change to a stored ledger.
 */
export async function baselineFrom(
  state: LedgerState,
  inventoryOf: (revision: number) => Promise<Inventory>,
): Promise<Baseline> {
  const wanted = new Map<number, Map<string, string>>();
  const retiredIds = new Map<string, string>();
  for (const { id, event, carries = id, lastSeen = state.revision } of state.entries.values()) {
    if (event === 'deleted') retiredIds.set(id, id).set(carries, id);
    else wanted.set(lastSeen, (wanted.get(lastSeen) ?? new Map<string, string>()).set(carries, id));
  }

  const elements: RecordedElement[] = [];
  for (const [revision, recordIds] of wanted) {
    for (const element of (await inventoryOf(revision)).elements) {
      const recordId = recordIds.get(element.id);
      if (recordId !== undefined) elements.push({ ...element, recordId });
    }
  }
  return { elements, retiredIds };
}

/** The entries that a revision adds. The new ids of ambiguous elements get none: they are not ids of record. */
export function entriesFor(
  { survivors, added, deleted, ambiguous }: Comparison,
  state: LedgerState | undefined,
): LedgerEntry[] {
  const carried = (element: RecordedElement): string | undefined =>
    element.id === element.recordId ? undefined : element.id;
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
    ...deleted.map((element): LedgerEntry => ({ id: element.recordId, event: 'deleted', carries: carried(element) })),
    ...newlyAmbiguous.map(
      (element): LedgerEntry => ({
        id: element.recordId,
        event: 'ambiguous',
        carries: carried(element),
        lastSeen: state?.revision,
      }),
    ),
  ];
}
