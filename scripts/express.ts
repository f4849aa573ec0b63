import type { EntityRow, SchemaTable, TypeRow } from '../shared/formats/ifc/schema-table.ts';

/** Reads the declarations of an EXPRESS schema, in the subset of the language that the IFC schemas use. */
export function parseExpress(source: string): SchemaTable {
  const text = source.replace(/\(\*.*?\*\)/gs, '').replace(/\s+/g, ' ');
  const declarations = <Row>(pattern: RegExp, parse: (body: string) => Row): Record<string, Row> =>
    Object.fromEntries([...text.matchAll(pattern)].map(([, name, body = '']) => [name, parse(body)]));
  return {
    name: required(/\bSCHEMA (\w+)/.exec(text)?.[1], 'SCHEMA'),
    types: declarations(/\bTYPE (\w+) = ([^;]+);/g, parseType),
    entities: declarations(/\bENTITY (\w+)(.*?)END_ENTITY;/g, parseEntity),
  };
}

function parseType(body: string): TypeRow {
  const [, kind, list] = /^(ENUMERATION OF|SELECT) ?\((.*)\)/.exec(body) ?? [];
  if (list === undefined) return parseTypeExpression(body);
  const members = list.split(',').map((member) => member.trim());
  return kind === 'SELECT' ? { select: members } : { values: members };
}

function parseTypeExpression(expression: string): TypeRow {
  const [, kind, low, high, item = ''] =
    /^(LIST|SET|ARRAY) \[(\d+):(\d+|\?)\] OF (?:UNIQUE )?(.+)/.exec(expression) ?? [];
  if (!kind) return required(/^\w+(\(\d+\))?( FIXED)?$/.exec(expression.trim())?.[0], `a type in "${expression}"`);
  const of = parseTypeExpression(item);
  // An array's bounds are indices, not sizes.
  if (kind === 'ARRAY') return { of, min: Number(high) - Number(low) + 1, max: Number(high) - Number(low) + 1 };
  return { of, min: Number(low), max: high === '?' ? undefined : Number(high), set: kind === 'SET' || undefined };
}

function parseEntity(body: string): EntityRow {
  const head = body.slice(0, body.indexOf(';'));
  const [explicit = '', ...clauses] = body
    .slice(head.length + 1)
    .split(/(?<=^|;) (?=(?:DERIVE|INVERSE|UNIQUE|WHERE) )/);
  const clause = (keyword: string): string => clauses.find((text) => text.startsWith(keyword)) ?? '';
  const orNothing = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

  return {
    supertype: /SUBTYPE OF \((\w+)\)/.exec(head)?.[1],
    abstract: head.includes('ABSTRACT') || undefined,
    attributes: orNothing(
      [...explicit.matchAll(/(\w+) : (OPTIONAL )?([^;]+);/g)].map(([, name, optional, type = '']) => [
        `${name}${optional ? '?' : ''}`,
        parseTypeExpression(type),
      ]),
    ),
    derived: orNothing([...clause('DERIVE').matchAll(/(?:DERIVE|;) SELF\\\w+\.(\w+) :/g)].map(([, name = '']) => name)),
    inverses: orNothing(
      [...clause('INVERSE').matchAll(/(\w+) : [^;]*?(\w+) FOR (\w+);/g)].map(
        ([, name = '', entity = '', attribute = '']) => [name, entity, attribute],
      ),
    ),
  };
}

function required(value: string | undefined, what: string): string {
  if (value === undefined) throw new Error(`Expected ${what}.`);
  return value;
}
