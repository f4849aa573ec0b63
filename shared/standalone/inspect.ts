import { basename } from 'node:path';
import { sum } from '../collections.ts';
import { type DeliveredFile, unpackDelivery } from '../formats/delivery.ts';
import { mapConversionsOf } from '../formats/ifc/georeferencing.ts';
import type { IfcModel } from '../formats/ifc/model.ts';
import { metresPerUnit } from '../formats/ifc/units.ts';
import { readModel } from '../formats/read-model.ts';
import type { Language } from '../messages/text.ts';
import { readUserFile } from '../project/user-files.ts';
import { readingProblems } from './whole-model.ts';

export interface Inspection {
  name: string;
  format: string;
  counts: { products?: number; instances?: number };
  /** Why the file, or part of it, could not be read. */
  problems: string[];
  schema?: string;
  project?: string;
  exporter?: string;
  viewDefinitions?: string[];
  metresPerUnit?: number;
  crs?: string;
  /** Products by class, the commonest first. */
  classes?: Record<string, number>;
  /** The files in a zip. */
  files?: Inspection[];
}

export async function inspect(path: string, language: Language): Promise<Inspection> {
  const delivery = { name: basename(path), bytes: await readUserFile(path) };
  const unpacked = await unpackDelivery(delivery);
  if (unpacked[0] === delivery) return inspectFile(delivery, language);

  const files: Inspection[] = [];
  for (const file of unpacked) files.push(await inspectFile(file, language));
  return {
    name: delivery.name,
    format: 'zip',
    counts: { products: sum(files.map(({ counts }) => counts.products ?? 0)) },
    problems: files.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`)),
    files,
  };
}

async function inspectFile({ name, bytes }: DeliveredFile, language: Language): Promise<Inspection> {
  const reading = await readModel(bytes);
  const problems = readingProblems(reading).map((problem) => problem[language]);
  return { name, format: reading.format, counts: {}, problems, ...(reading.model && describe(reading.model)) };
}

function describe(model: IfcModel): Partial<Inspection> {
  const { header } = model;
  const classes = model.entities
    .filter(({ lineage }) => lineage.has('IfcProduct'))
    .map((entity) => [entity.name, [...model.instancesOf([entity])].length] as const);
  return {
    counts: { products: model.count('IfcProduct'), instances: model.file.instances.size },
    schema: header.schemas[0],
    project: model.project?.name,
    exporter: [header.originatingSystem, header.preprocessor].filter(Boolean).join('; ') || undefined,
    viewDefinitions: header.viewDefinitions,
    metresPerUnit: metresPerUnit(model),
    crs: mapConversionsOf(model)[0]?.crsName,
    classes: Object.fromEntries(classes.sort(([a, m], [b, n]) => n - m || a.localeCompare(b, 'en'))),
  };
}
