import type { Constraint, PropertyFacet } from '../../formats/ids/specification.ts';
import type { Instance } from '../../formats/ifc/instance.ts';
import { type Property, propertySetsOf } from '../../formats/ifc/properties.ts';
import type { SimpleValue } from '../../formats/ifc/simple-value.ts';
import * as say from '../../messages/ids.ts';
import { allowsText, allowsValue, isRange } from './constraint.ts';
import type { Observation } from './observation.ts';

/** Each set that the facet names must have the property, and each property that it names must match. */
export function observeProperty(facet: PropertyFacet, object: Instance): Observation {
  const sets = [...propertySetsOf(object, (name) => allowsText(facet.propertySet, name))].map(([name, properties]) => ({
    name,
    properties: properties.filter((property) => allowsText(facet.baseName, property.name)),
  }));
  const properties = sets.flatMap((set) => set.properties);
  const matching = (property: Property): boolean => matches(facet, property);
  const filled = properties.filter(({ values }) => values.some(({ value }) => value !== ''));
  return {
    some: properties.some((property) => valuesOf(facet, property).some((value) => allowsValue(facet.value, value))),
    met: sets.length > 0 && sets.every((set) => set.properties.length > 0 && set.properties.every(matching)),
    metWherePresent: filled.every(matching),
    found: () => say.found.properties(sets),
  };
}

const valuesOf = ({ dataType }: PropertyFacet, { values }: Property): SimpleValue[] =>
  values.filter(({ type, value }) => value !== '' && (!dataType || type.name.toUpperCase() === dataType));

/** Of several values one must match, but a range must hold them all. */
function matches(facet: PropertyFacet, property: Property): boolean {
  const [wanted, values] = [facet.value, valuesOf(facet, property)];
  if (!wanted || !isRange(wanted)) return values.some((value) => allowsValue(wanted, value));
  return values.length > 0 && values.every((value) => allowsValue(wanted, value)) && !reachesBeyond(property, wanted);
}

/** A bounded value without a lower limit may be anything below its upper one. */
function reachesBeyond({ bounds: limits }: Property, { bounds }: Constraint): boolean {
  if (!limits) return false;
  const hasMin = (bounds.minInclusive ?? bounds.minExclusive) !== undefined;
  const hasMax = (bounds.maxInclusive ?? bounds.maxExclusive) !== undefined;
  return (hasMin && !limits.lower) || (hasMax && !limits.upper);
}
