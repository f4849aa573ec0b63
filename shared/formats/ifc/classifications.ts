import { reachableFrom } from './graph.ts';
import type { Instance } from './instance.ts';
import type { Link } from './model.ts';
import { typeOf } from './typing.ts';

export interface Classification {
  readonly system?: string;
  /** The reference's own code, then those of the references above it. */
  readonly codes: string[];
}

const LINKS: Link[] = [
  { via: 'IfcRelAssociatesClassification', from: 'RelatedObjects', to: 'RelatingClassification' },
  { via: 'IfcExternalReferenceRelationship', from: 'RelatedResourceObjects', to: 'RelatingReference' },
  { via: 'IfcMaterialClassificationRelationship', from: 'ClassifiedMaterial', to: 'MaterialClassifications' },
];

/** An object has its type's classifications, except in the systems in which it has its own. */
export function classificationsOf(object: Instance): Classification[] {
  const own = ownClassifications(object);
  const type = typeOf(object);
  const inherited = type ? ownClassifications(type) : [];
  return [...own, ...inherited.filter(({ system }) => !own.some((other) => other.system === system))];
}

function ownClassifications(object: Instance): Classification[] {
  return LINKS.flatMap((link) => object.model.follow(object, link))
    .filter((target) => target.isA('IfcClassificationReference') || target.isA('IfcClassification'))
    .map((target) => {
      const chain = [target, ...reachableFrom(target, (reference) => reference.many('ReferencedSource'))];
      return {
        system: chain.find((link) => link.isA('IfcClassification'))?.name,
        codes: chain.flatMap((link) => link.text('Identification') ?? link.text('ItemReference') ?? []),
      };
    });
}
