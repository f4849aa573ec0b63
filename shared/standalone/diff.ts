import { baselineOf, compare } from '../identity/compare.ts';
import { type Diff, toDiff } from '../identity/diff.ts';
import { inventoryOf } from '../identity/inventory.ts';
import { readWholeModel } from './whole-model.ts';

/**
 * Compares the products of two revisions of a model.
 * @throws UnreadableModelError if either is cut off or damaged, since what is missing would look deleted.
 */
export async function diff(oldFile: string, newFile: string): Promise<Diff> {
  const baseline = baselineOf(inventoryOf(await readWholeModel(oldFile)));
  return toDiff(compare(baseline, inventoryOf(await readWholeModel(newFile))));
}
