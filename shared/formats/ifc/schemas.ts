import { remember } from '../../collections.ts';
import { Schema } from './schema.ts';
import type { SchemaTable } from './schema-table.ts';

export const OFFICIAL_SCHEMAS = ['IFC2X3', 'IFC4', 'IFC4X3_ADD2'] as const;
export type SchemaName = (typeof OFFICIAL_SCHEMAS)[number];

const TABLES: Record<SchemaName, () => Promise<{ default: unknown }>> = {
  IFC2X3: () => import('./generated/IFC2X3.json', { with: { type: 'json' } }),
  IFC4: () => import('./generated/IFC4.json', { with: { type: 'json' } }),
  IFC4X3_ADD2: () => import('./generated/IFC4X3_ADD2.json', { with: { type: 'json' } }),
};

const loaded = new Map<SchemaName, Promise<Schema>>();

export function loadSchema(name: SchemaName): Promise<Schema> {
  return remember(loaded, name, async () => new Schema((await TABLES[name]()).default as SchemaTable));
}

/** IFC4X1 and IFC4X2 go with IFC4X3, because people chose them for the alignments and bridges that IFC4 lacks. */
export function nearestOfficialSchema(identifier: string): SchemaName | undefined {
  if (/^IFC2X/i.test(identifier)) return 'IFC2X3';
  if (/^IFC4X[1-9]/i.test(identifier)) return 'IFC4X3_ADD2';
  return /^IFC4/i.test(identifier) ? 'IFC4' : undefined;
}
