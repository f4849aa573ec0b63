import { groupBy } from '../collections.ts';
import { hashOfSet } from './hash.ts';
import type { Element } from './inventory.ts';

type Evidence = keyof Element;

interface Tier {
  /** What both elements must have, and have alike. The class always must. */
  readonly on: readonly Evidence[];
  /** What they must have alike, or both lack. */
  readonly also?: readonly Evidence[];
  /** The evidence counts only where no other element of the class, in either revision, has this too. */
  readonly sole?: 'class' | 'tag' | 'name';
  readonly accepts?: (before: Element, now: Element) => boolean;
  /** Several elements that agree in this much are copies of each other, and cannot be told apart. */
  readonly isAmbiguousIfSeveral?: boolean;
}

/** Further than this, and an element of the same kind is a copy elsewhere rather than the same one moved. */
const MAX_MOVE_METRES = 0.5;

const isNear = ({ origin: from }: Element, { origin: to }: Element): boolean =>
  from !== undefined &&
  to !== undefined &&
  Math.hypot(...from.map((value, axis) => value - (to[axis] ?? 0))) <= MAX_MOVE_METRES;

/** Two Tags that differ say that the authoring tool takes them for two elements. */
const tagsAgree = (before: Element, now: Element): boolean => !before.tag || !now.tag || before.tag === now.tag;

const hasNoShape = (before: Element, now: Element): boolean => before.shape === undefined && now.shape === undefined;

const NO_ATTRIBUTES = hashOfSet([]);

const SAME_SHAPE_AND_PLACE: readonly Tier[] = [
  { on: ['tag', 'placement', 'shape'] },
  { on: ['name', 'placement', 'shape', 'properties'] },
  { on: ['name', 'placement', 'shape'] },
  { on: ['placement', 'shape'], isAmbiguousIfSeveral: true },
];

/** From certain to likely. A Tag alone is not enough: some exporters number their elements anew each time. */
const TIERS: readonly Tier[] = [
  ...SAME_SHAPE_AND_PLACE,
  { on: ['tag', 'name'], sole: 'tag' },
  { on: ['tag', 'shape'], sole: 'tag' },
  { on: ['tag', 'placement'], sole: 'tag' },
  { on: ['name', 'placement'], sole: 'name', accepts: tagsAgree },
  { on: ['name', 'placement', 'whole'], accepts: tagsAgree },
  {
    on: ['name'],
    sole: 'name',
    accepts: (before, now) => tagsAgree(before, now) && (isNear(before, now) || hasNoShape(before, now)),
  },
  { on: [], sole: 'class', accepts: (before, now) => !before.name && !now.name && hasNoShape(before, now) },
  // Only elements without a shape get this far with all else alike.
  {
    on: ['attributes', 'properties', 'container'],
    also: ['placement', 'shape', 'whole'],
    accepts: ({ attributes }) => attributes !== NO_ATTRIBUTES,
    isAmbiguousIfSeveral: true,
  },
];

export interface Candidates<Before extends Element> {
  /** Elements whose ids the new revision lacks, and those whose ids are new in it. */
  readonly gone: readonly Before[];
  readonly arrived: readonly Element[];
  readonly allBefore: readonly Element[];
  readonly allNow: readonly Element[];
}

export interface Matching<Before> {
  readonly pairs: { before: Before; now: Element; evidence: string[] }[];
  readonly ambiguous: { before: Before[]; now: Element[] }[];
  readonly deleted: Before[];
  readonly added: Element[];
}

/** Finds the elements that came back under a new id. A wrong pair is worse than none, so a pair must be the only one possible. */
export function match<Before extends Element>(
  { gone, arrived, allBefore, allNow }: Candidates<Before>,
  tiers = TIERS,
): Matching<Before> {
  const pairs: Matching<Before>['pairs'] = [];
  const ambiguous: Matching<Before>['ambiguous'] = [];
  const openBefore = new Set(gone);
  const openNow = new Set(arrived);

  for (const { on, also, sole, accepts, isAmbiguousIfSeveral } of tiers) {
    if (openBefore.size === 0 || openNow.size === 0) break;
    const shared = sole ? new Set([...sharedKeys(allBefore, sole), ...sharedKeys(allNow, sole)]) : undefined;
    const keyOf = (element: Element): string | undefined =>
      sole && shared?.has(key(element, [sole])) ? undefined : key(element, on, also);
    const arrivals = groupBy(openNow, keyOf);

    for (const [common, before] of groupBy(openBefore, keyOf)) {
      const now = arrivals.get(common);
      if (!now) continue;
      if (before.length === 1 && now.length === 1 && (accepts?.(before[0], now[0]) ?? true)) {
        pairs.push({ before: before[0], now: now[0], evidence: sharedEvidence(before[0], now[0]) });
      } else if (isAmbiguousIfSeveral) ambiguous.push({ before, now });
      else continue;
      for (const element of before) openBefore.delete(element);
      for (const element of now) openNow.delete(element);
    }
  }
  return { pairs, ambiguous, deleted: [...openBefore], added: [...openNow] };
}

/** For elements that were deleted before: only the very same shape in the very same place is that element again. */
export const matchExactly = <Before extends Element>(
  gone: readonly Before[],
  arrived: readonly Element[],
): Matching<Before> => match({ gone, arrived, allBefore: gone, allNow: arrived }, SAME_SHAPE_AND_PLACE);

/** Exporters switch between IfcWall and IfcWallStandardCase as the shape allows. */
const kindOf = (element: Element): string => element.class.replace(/(Standard|Elemented)Case$/, '');

function key(element: Element, on: readonly Evidence[], also: readonly Evidence[] = []): string | undefined {
  if (on.some((evidence) => element[evidence] === undefined)) return undefined;
  return JSON.stringify([kindOf(element), ...[...on, ...also].map((evidence) => element[evidence])]);
}

function sharedKeys(elements: readonly Element[], evidence: Evidence): (string | undefined)[] {
  return [...groupBy(elements, (element) => key(element, [evidence]))].flatMap(([common, group]) =>
    group.length > 1 ? common : [],
  );
}

function sharedEvidence(before: Element, now: Element): string[] {
  const kinds = ['tag', 'name', 'placement', 'shape', 'whole'] as const;
  return ['class', ...kinds.filter((evidence) => before[evidence] !== undefined && before[evidence] === now[evidence])];
}
