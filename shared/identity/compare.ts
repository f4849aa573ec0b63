import type { Element, Inventory } from './inventory.ts';
import { match, matchExactly } from './match.ts';

export const ASPECTS = [
  'class',
  'attributes',
  'properties',
  'type',
  'material',
  'container',
  'placement',
  'shape',
] as const;
export type Aspect = (typeof ASPECTS)[number];

/** An element as it was last delivered. Its `id` is the one it carried then, which may not be its id of record. */
export interface RecordedElement extends Element {
  readonly recordId: string;
}

/** What a new revision is held against. */
export interface Baseline {
  readonly elements: readonly RecordedElement[];
  /** The ids that deleted elements had or last carried, each with the element's id of record. */
  readonly retiredIds: ReadonlyMap<string, string>;
  /** Those of them that were deleted lately, as they last were. */
  readonly retired: readonly RecordedElement[];
}

/** An element that is in both. It has lost its id if `now.id` is not `before.recordId`. */
export interface Survivor {
  readonly before: RecordedElement;
  readonly now: Element;
  readonly aspects: Aspect[];
  readonly evidence: string[];
}

export interface Comparison {
  readonly exporter: string;
  readonly survivors: Survivor[];
  readonly added: Element[];
  readonly deleted: RecordedElement[];
  readonly ambiguous: { before: RecordedElement[]; now: Element[] }[];
}

/** Two files compared without a ledger: the older one's ids are the ids of record. */
export const baselineOf = ({ elements }: Inventory): Baseline => ({
  elements: elements.map((element) => ({ ...element, recordId: element.id })),
  retiredIds: new Map(),
  retired: [],
});

export function compare(baseline: Baseline, { elements, exporter }: Inventory): Comparison {
  const unclaimed = new Map(elements.map((element) => [element.id, element]));
  const survivors: Survivor[] = [];
  const survive = (before: RecordedElement, now: Element, evidence: string[]): void => {
    survivors.push({ before, now, evidence, aspects: ASPECTS.filter((aspect) => before[aspect] !== now[aspect]) });
  };
  /** Pairs by id, and returns the elements whose id is not there. */
  const claim = (candidates: readonly RecordedElement[], id: 'recordId' | 'id', evidence: string): RecordedElement[] =>
    candidates.filter((before) => {
      const now = unclaimed.get(before[id]);
      if (now) survive(before, now, [evidence]);
      return !unclaimed.delete(before[id]);
    });

  // An element that lost its id earlier and still carries the replacement has not got it back.
  const gone = claim(claim(baseline.elements, 'recordId', 'id'), 'id', 'earlier-loss');

  // An id that returns belongs to its own element. Paired with a look-alike, restoring ids would count as losing them.
  const arrived = [...unclaimed.values()].filter(({ id }) => !baseline.retiredIds.has(id));
  const returned: Element[] = [];
  for (const now of unclaimed.values()) {
    const recordId = baseline.retiredIds.get(now.id);
    if (recordId === undefined) continue;
    if (unclaimed.has(recordId)) returned.push(now);
    else survive({ ...now, recordId }, now, ['earlier-loss']);
  }

  const { pairs, ambiguous, deleted, added } = match({ gone, arrived, allBefore: baseline.elements, allNow: elements });
  // Leaving an element out for a revision, as a wrong file does, must not clear the way for a new id.
  const stillGone = baseline.retired.filter(({ id, recordId }) => !unclaimed.has(id) && !unclaimed.has(recordId));
  const revived = matchExactly(stillGone, added);
  for (const { before, now, evidence } of [...pairs, ...revived.pairs]) survive(before, now, evidence);
  const neverSeen = [...revived.added, ...revived.ambiguous.flatMap(({ now }) => now)];
  return { exporter, survivors, added: [...neverSeen, ...returned], deleted, ambiguous };
}

export const hasLostId = ({ before, now }: Survivor): boolean => before.recordId !== now.id;
