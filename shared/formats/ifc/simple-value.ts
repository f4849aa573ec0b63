import { Enumeration, type StepValue, Typed } from '../step/values.ts';
import type { Instance } from './instance.ts';
import type { IfcModel } from './model.ts';
import type { ValueType } from './schema.ts';
import { toSi } from './units.ts';

/** A text, number or truth value with its IFC type. Measures are in SI units; an enumeration item is its name. */
export interface SimpleValue {
  readonly type: ValueType;
  readonly value: string | number | boolean;
}

/** Nothing for a reference, a list, an unset value, the logical UNKNOWN, and a value that is not of its type. */
export function simpleValue(
  model: IfcModel,
  raw: StepValue,
  declared?: ValueType,
  unit?: Instance,
): SimpleValue | undefined {
  const [type, value] = raw instanceof Typed ? [model.schema.type(raw.type), raw.value] : [declared, raw];
  if (type?.kind === 'enumeration') return value instanceof Enumeration ? { type, value: value.name } : undefined;
  if (type?.kind !== 'primitive') return undefined;
  switch (type.primitive) {
    case 'STRING':
    case 'BINARY':
      return typeof value === 'string' ? { type, value } : undefined;
    case 'BOOLEAN':
    case 'LOGICAL':
      return value instanceof Enumeration && /^[TF]$/.test(value.name)
        ? { type, value: value.name === 'T' }
        : undefined;
    default:
      if (typeof value !== 'number' || (type.primitive === 'INTEGER' && !Number.isInteger(value))) return undefined;
      return { type, value: toSi(model, value, type, unit) };
  }
}

export function attributeValue(instance: Instance, attribute: string, unit?: Instance): SimpleValue | undefined {
  return simpleValue(
    instance.model,
    instance.get(attribute),
    instance.entity.attributesByName.get(attribute)?.type,
    unit,
  );
}
