import { unique } from '../../collections.ts';
import type { Schema, ValueType } from '../ifc/schema.ts';
import { loadSchema, nearestOfficialSchema, OFFICIAL_SCHEMAS } from '../ifc/schemas.ts';
import { parseBoolean, parseInteger, parseNumber } from './literals.ts';
import type { Constraint, Facet, IdsProblem, PropertyFacet, Specification } from './specification.ts';

/**
 * Finds what no IFC model could ever satisfy. Unnoticed, a misspelt class would apply to nothing and pass every
 * model, and a decimal comma would reject every model.
 */
export async function audit(specifications: readonly Specification[]): Promise<IdsProblem[]> {
  const facets = specifications.flatMap(({ applicability, requirements }) => [
    ...applicability,
    ...requirements.map(({ facet }) => facet),
  ]);
  const named = unique(
    specifications.flatMap(({ ifcVersions }) => ifcVersions.flatMap((version) => nearestOfficialSchema(version) ?? [])),
  );
  const problemsWith = (schemas: Schema[]): IdsProblem[] => facets.flatMap((facet) => [...auditFacet(facet, schemas)]);

  // A name from any official schema will do, but most files are settled without loading them all.
  if (problemsWith(await Promise.all(named.map(loadSchema))).length === 0) return [];
  return problemsWith(await Promise.all(OFFICIAL_SCHEMAS.map(loadSchema)));
}

function* auditFacet(facet: Facet, schemas: Schema[]): Iterable<IdsProblem> {
  if (facet.kind === 'partOf') yield* auditFacet(facet.entity, schemas);
  if (facet.kind === 'property') yield* auditProperty(facet, schemas);
  if (facet.kind !== 'entity' && facet.kind !== 'attribute') return;

  const { line, values } = facet.name;
  for (const found of values) {
    if (facet.kind === 'attribute') {
      if (!schemas.some((schema) => schema.declaresAttribute(found))) yield { kind: 'unknown-attribute', found, line };
    } else if (found !== found.toUpperCase()) yield { kind: 'not-upper-case', found, line };
    else if (!schemas.some((schema) => schema.entity(found))) yield { kind: 'unknown-class', found, line };
  }
}

function* auditProperty(
  { dataType, value, baseName: { line } }: PropertyFacet,
  schemas: Schema[],
): Iterable<IdsProblem> {
  if (dataType === undefined) return;
  const types = schemas.flatMap((schema) => schema.type(dataType) ?? []).filter(({ kind }) => kind !== 'select');
  if (dataType !== dataType.toUpperCase()) yield { kind: 'not-upper-case', found: dataType, line };
  else if (types.length === 0) yield { kind: 'unknown-data-type', found: dataType, line };
  else if (value) yield* auditValue(value, dataType, types);
}

function* auditValue(
  { values, patterns, bounds, lengths, line }: Constraint,
  type: string,
  editions: ValueType[],
): Iterable<IdsProblem> {
  const parsers = editions.flatMap((edition) => (edition.kind === 'primitive' && PARSERS[edition.primitive]) || []);
  const isNumber = parsers.some((parse) => parse !== parseBoolean);
  if (!isNumber && Object.values(bounds).some((bound) => parseNumber(bound) !== undefined))
    yield { kind: 'not-a-number', type, line };
  if (parsers.length === 0) return;
  if (patterns.length > 0 || Object.keys(lengths).length > 0) yield { kind: 'not-text', type, line };
  for (const found of values) {
    if (parsers.every((parse) => parse(found) === undefined)) yield { kind: 'literal', found, type, line };
  }
}

const PARSERS: Record<string, (literal: string) => unknown> = {
  INTEGER: parseInteger,
  REAL: parseNumber,
  NUMBER: parseNumber,
  BOOLEAN: parseBoolean,
  LOGICAL: parseBoolean,
};
