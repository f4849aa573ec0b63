import type { CheckedFile, ReportFile } from '../feedback/report.ts';
import { readModel } from '../formats/read-model.ts';
import type { Comparison } from '../identity/compare.ts';
import { toDiff } from '../identity/diff.ts';
import { type Inventory, inventoryOf } from '../identity/inventory.ts';
import {
  type Checklist,
  type Instead,
  inChecklistOrder,
  judgeComparison,
  type RuleResult,
  validate,
} from '../rules/checklist.ts';

// The service and `bimgate check` both come through these two functions, so they cannot disagree.

export interface Examination {
  readonly format: Pick<ReportFile, 'format' | 'schema'>;
  readonly results: RuleResult[];
  /** Missing if part of the file could not be read: an element in that part would look deleted. */
  readonly takeInventory?: () => Inventory;
}

/** Reads a file once, and runs the rules that need nothing else. */
export async function examine(
  bytes: Buffer,
  checklist: Checklist,
  onRule?: (position: number) => void,
): Promise<Examination> {
  const reading = await readModel(bytes);
  const { format, model } = reading;
  return {
    format: { format, ...(model && { schema: model.header.schemas[0] }) },
    results: validate(checklist, reading, onRule),
    takeInventory: model?.file.isWhole ? () => inventoryOf(model) : undefined,
  };
}

/** Adds the rules that look at earlier revisions. */
export function conclude(
  file: Pick<ReportFile, 'name' | 'sha256' | 'bytes'>,
  { format, results }: Examination,
  comparison: Comparison | Instead,
  checklist: Checklist,
): CheckedFile {
  return {
    file: { ...file, ...format, ...('survivors' in comparison && { diff: toDiff(comparison) }) },
    results: inChecklistOrder(checklist, [...results, ...judgeComparison(checklist, comparison)]),
  };
}
