// The shape of the files in generated/, which scripts/generate-schema-tables.ts writes from the EXPRESS schemas.

export type TypeRow =
  /** A declared name, or a simple type such as `REAL` or `STRING(255)`. */
  string | { values: string[] } | { select: string[] } | { of: TypeRow; min: number; max?: number; set?: boolean };

export interface EntityRow {
  supertype?: string;
  abstract?: boolean;
  /** Its own attributes in order. An optional one's name ends in `?`. */
  attributes?: [name: string, type: TypeRow][];
  /** Inherited attributes that this entity computes, written as `*`. */
  derived?: string[];
  inverses?: [name: string, entity: string, attribute: string][];
}

export interface SchemaTable {
  name: string;
  types: Record<string, TypeRow>;
  entities: Record<string, EntityRow>;
}
