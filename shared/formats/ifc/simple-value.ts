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

/** Nothing for a reference, a list, an unset value and the logical UNKNOWN. */
export function simpleValue(
  model: IfcModel,
  raw: StepValue,
  declared?: ValueType,
  unit?: Instance,
): SimpleValue | undefined {
  const [type, value] = raw instanceof Typed ? [model.schema.type(raw.type), raw.value] : [declared, raw];
  if (!type) return undefined;
  if (typeof value === 'string') return { type, value };
  if (typeof value === 'number') return { type, value: toSi(model, value, type, unit) };
  if (!(value instanceof Enumeration)) return undefined;
  if (type.kind === 'enumeration') return { type, value: value.name };
  return value.name === 'T' || value.name === 'F' ? { type, value: value.name === 'T' } : undefined;
}

export function attributeValue(instance: Instance, attribute: string, unit?: Instance): SimpleValue | undefined {
  return simpleValue(
    instance.model,
    instance.get(attribute),
    instance.entity.attributesByName.get(attribute)?.type,
    unit,
  );
}
