import type { AttributeFacet } from '../../formats/ids/specification.ts';
import type { Instance } from '../../formats/ifc/instance.ts';
import type { Attribute, Entity } from '../../formats/ifc/schema.ts';
import { simpleValue } from '../../formats/ifc/simple-value.ts';
import { asList, Reference, untyped } from '../../formats/step/values.ts';
import * as say from '../../messages/ids.ts';
import { allowsText, allowsValue } from './constraint.ts';
import type { Observation } from './observation.ts';

export const attributesNamedBy = ({ name }: AttributeFacet, entity: Entity): Attribute[] =>
  entity.attributes.filter((attribute) => allowsText(name, attribute.name));

/** An empty text, an empty list and UNKNOWN are set, but are no value. A reference or a list equals no literal. */
export function observeAttribute(facet: AttributeFacet, object: Instance): Observation {
  const set = attributesNamedBy(facet, object.entity).flatMap(({ name, type }) => {
    const raw = object.get(name);
    const value = simpleValue(object.model, raw, type, object.one('Unit'));
    const isFilled = value ? value.value !== '' : raw instanceof Reference || asList(untyped(raw)).length > 0;
    return raw === undefined ? [] : [{ name, value, isFilled }];
  });
  const matches = set
    .filter(({ isFilled }) => isFilled)
    .map(({ value }) => !facet.value || (value !== undefined && allowsValue(facet.value, value)));
  const met = matches.length > 0 && !matches.includes(false);
  return {
    some: matches.includes(true),
    met,
    metWherePresent: met || set.length === 0,
    found: () => say.found.attributes(set),
  };
}
