import type { ReportFile } from '../feedback/report.ts';
import type { DeliveredFile } from '../formats/delivery.ts';
import { readModel } from '../formats/read-model.ts';
import { type Inventory, inventoryOf } from '../identity/inventory.ts';
import { type Checklist, type RuleResult, validate } from '../rules/checklist.ts';

export interface Examination {
  readonly format: Pick<ReportFile, 'format' | 'schema'>;
  readonly results: RuleResult[];
  /** Missing if part of the file could not be read: an element in that part would look deleted. */
  readonly takeInventory?: () => Inventory;
}

/** Reads a file once and runs the rules that need nothing else. The service and the commands both come through here. */
export async function examine({ bytes }: DeliveredFile, checklist: Checklist): Promise<Examination> {
  const reading = await readModel(bytes);
  const { format, model } = reading;
  return {
    format: { format, ...(model && { schema: model.header.schemas[0] }) },
    results: validate(checklist, reading),
    takeInventory: model?.file.isWhole ? () => inventoryOf(model) : undefined,
  };
}
