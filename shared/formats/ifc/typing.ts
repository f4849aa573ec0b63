import type { Instance } from './instance.ts';
import type { Link } from './model.ts';

const TYPE: Link = { via: 'IfcRelDefinesByType', from: 'RelatedObjects', to: 'RelatingType' };

export const typeOf = (object: Instance): Instance | undefined => object.model.follow(object, TYPE)[0];

/** The name that goes with the predefined type USERDEFINED. */
export const userDefinedTypeAttribute = (object: Instance): string | undefined =>
  ['ElementType', 'ProcessType', 'ResourceType', 'ObjectType'].find((name) => object.entity.attributesByName.has(name));

/** The type object decides where it can. A user-defined type answers to its own name and to USERDEFINED. */
export function predefinedTypesOf(object: Instance): string[] {
  const type = typeOf(object);
  const inherited = type ? ownPredefinedTypes(type) : [];
  const own = ownPredefinedTypes(object);
  return inherited.length > 0 && (inherited[0] !== 'NOTDEFINED' || own.length === 0) ? inherited : own;
}

function ownPredefinedTypes(object: Instance): string[] {
  const predefined = object.enumeration('PredefinedType');
  if (predefined !== undefined && predefined !== 'USERDEFINED') return [predefined];
  // Many IFC2X3 classes have no PredefinedType, and the free text is all there is.
  const named = object.text(userDefinedTypeAttribute(object) ?? '');
  return [named, predefined].filter((text): text is string => Boolean(text));
}
