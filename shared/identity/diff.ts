import { type Comparison, hasLostId } from './compare.ts';

/** How the products of two revisions differ. All strings but `class`, `aspects` and `evidence` are GlobalIds. */
export interface Diff {
  formatVersion: 1;
  unchanged: number;
  changed: { id: string; aspects: string[] }[];
  added: string[];
  deleted: string[];
  idLost: { old: string; new: string; class: string; evidence: string[] }[];
  ambiguous: { old: string[]; new: string[] }[];
}

export type DiffCounts = Record<Exclude<keyof Diff, 'formatVersion'>, number>;

export function toDiff({ survivors, added, deleted, ambiguous }: Comparison): Diff {
  const kept = survivors.filter((survivor) => !hasLostId(survivor));
  const changed = kept.filter(({ aspects }) => aspects.length > 0).map(({ now, aspects }) => ({ id: now.id, aspects }));
  return {
    formatVersion: 1,
    unchanged: kept.length - changed.length,
    changed,
    added: added.map(({ id }) => id),
    deleted: deleted.map(({ recordId }) => recordId),
    idLost: survivors
      .filter(hasLostId)
      .map(({ before, now, evidence }) => ({ old: before.recordId, new: now.id, class: now.class, evidence })),
    ambiguous: ambiguous.map(({ before, now }) => ({
      old: before.map(({ recordId }) => recordId),
      new: now.map(({ id }) => id),
    })),
  };
}

export const countsOf = (diff: Diff): DiffCounts => ({
  unchanged: diff.unchanged,
  changed: diff.changed.length,
  added: diff.added.length,
  deleted: diff.deleted.length,
  idLost: diff.idLost.length,
  ambiguous: diff.ambiguous.flatMap((group) => group.new).length,
});
