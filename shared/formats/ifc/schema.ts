import { remember } from '../../collections.ts';
import type { EntityRow, SchemaTable, TypeRow } from './schema-table.ts';

export type Primitive = 'INTEGER' | 'REAL' | 'NUMBER' | 'STRING' | 'BOOLEAN' | 'LOGICAL' | 'BINARY';

interface Named {
  readonly name: string;
  /** Its name and those of the defined types beneath it: IfcPositiveLengthMeasure, IfcLengthMeasure. */
  readonly lineage: readonly string[];
}

export type ValueType = Named &
  (
    | { readonly kind: 'primitive'; readonly primitive: Primitive; readonly maxLength?: number }
    | { readonly kind: 'enumeration'; readonly values: ReadonlySet<string> }
    /** `members` are the entities and types that the select admits, through any nested selects. */
    | { readonly kind: 'select'; readonly members: ReadonlySet<string> }
    | { readonly kind: 'entity' }
    | {
        readonly kind: 'aggregate';
        readonly of: ValueType;
        readonly min: number;
        readonly max: number;
        readonly isSet: boolean;
      }
  );

export interface Attribute {
  readonly name: string;
  readonly position: number;
  readonly type: ValueType;
  readonly optional: boolean;
  readonly derived: boolean;
}

export interface Entity {
  readonly name: string;
  readonly abstract: boolean;
  /** False for a class that a file uses and its schema does not have. */
  readonly declared: boolean;
  /** Its name and those of all its supertypes, nearest first. */
  readonly lineage: ReadonlySet<string>;
  /** Inherited attributes first, as a file lists them. */
  readonly attributes: readonly Attribute[];
  readonly attributesByName: ReadonlyMap<string, Attribute>;
  readonly inverses: ReadonlyMap<string, { readonly entity: string; readonly attribute: string }>;
}

/** An IFC schema. Declarations are resolved when first used, since a file needs few of them. */
export class Schema {
  private readonly spellings = new Map<string, string>();
  private readonly entities = new Map<string, Entity>();
  private readonly types = new Map<string, ValueType>();

  constructor(private readonly table: SchemaTable) {
    for (const name of [...Object.keys(table.types), ...Object.keys(table.entities)]) {
      this.spellings.set(name.toUpperCase(), name).set(name, name);
    }
  }

  get name(): string {
    return this.table.name;
  }

  /** By its own spelling or in upper case. */
  entity(name: string): Entity | undefined {
    const spelling = this.spellings.get(name) ?? '';
    const row = this.table.entities[spelling];
    return row && remember(this.entities, spelling, () => this.resolveEntity(spelling, row));
  }

  /** A defined type, enumeration or select, by its own spelling or in upper case. */
  type(name: string): ValueType | undefined {
    const spelling = this.spellings.get(name) ?? '';
    return this.table.types[spelling] === undefined ? undefined : this.resolveType(spelling);
  }

  declaresAttribute(name: string): boolean {
    return Object.values(this.table.entities).some(({ attributes }) =>
      attributes?.some(([declared]) => declared === name || declared === `${name}?`),
    );
  }

  /** A stand-in for a class that the schema lacks, with the attributes of the supertype that it appears to have. */
  undeclaredEntity(name: string, supertype?: string): Entity {
    return { ...this.resolveEntity(name, { supertype }), declared: false };
  }

  private resolveEntity(name: string, row: EntityRow): Entity {
    const supertype = this.entity(row.supertype ?? '');
    const inherited = (supertype?.attributes ?? []).map((attribute) =>
      row.derived?.includes(attribute.name) ? { ...attribute, derived: true } : attribute,
    );
    const own = (row.attributes ?? []).map(([declared, type], n) => ({
      name: declared.replace('?', ''),
      position: inherited.length + n,
      type: this.resolveType(type),
      optional: declared.endsWith('?'),
      derived: false,
    }));
    const attributes = [...inherited, ...own];
    const inverses = (row.inverses ?? []).map(
      ([inverse, entity, attribute]) => [inverse, { entity, attribute }] as const,
    );
    return {
      name,
      abstract: row.abstract ?? false,
      declared: true,
      lineage: new Set([name, ...(supertype?.lineage ?? [])]),
      attributes,
      attributesByName: new Map(attributes.map((attribute) => [attribute.name, attribute])),
      inverses: new Map([...(supertype?.inverses ?? []), ...inverses]),
    };
  }

  private resolveType(row: TypeRow): ValueType {
    if (typeof row === 'string') return remember(this.types, row, () => this.resolveName(row));
    if ('values' in row) return { kind: 'enumeration', name: '', lineage: [], values: new Set(row.values) };
    if ('select' in row) {
      const members = row.select.flatMap((member) => {
        const type = this.resolveType(member);
        return type.kind === 'select' ? [...type.members] : [member];
      });
      return { kind: 'select', name: '', lineage: [], members: new Set(members) };
    }
    const of = this.resolveType(row.of);
    const name = `${row.set ? 'SET' : 'LIST'} OF ${of.name}`;
    return {
      kind: 'aggregate',
      name,
      lineage: [],
      of,
      min: row.min,
      max: row.max ?? Infinity,
      isSet: row.set ?? false,
    };
  }

  private resolveName(name: string): ValueType {
    if (name in this.table.entities) return { kind: 'entity', name, lineage: [name] };
    const definition = this.table.types[name];
    if (definition !== undefined) {
      const underlying = this.resolveType(definition);
      return { ...underlying, name, lineage: [name, ...underlying.lineage] };
    }
    // The only FIXED string is the GlobalId, whose length has a rule of its own.
    const [primitive, width, fixed] = name.split(/[()]/) as [Primitive, string?, string?];
    const maxLength = primitive === 'STRING' && width && !fixed ? Number(width) : undefined;
    return { kind: 'primitive', name: primitive, lineage: [], primitive, maxLength };
  }
}
