import * as say from '../../messages/project.ts';
import { defineRule, finding } from '../rule.ts';

const DECLARABLE = [
  'IfcActor',
  'IfcControl',
  'IfcGroup',
  'IfcProcess',
  'IfcProjectLibrary',
  'IfcPropertySetTemplate',
  'IfcResource',
  'IfcTypeObject',
];

/** Products belong in the spatial structure. A project declares only what has no place. */
export const projectDeclarations = defineRule({
  name: 'project-declarations',
  title: say.titles.declarations,
  appliesTo: (model) =>
    model
      .all('IfcProject')
      .flatMap((project) => project.inverse('Declares'))
      .flatMap((relation) => relation.many('RelatedDefinitions')),
  *check(declared) {
    const isAllowed = DECLARABLE.some((name) => declared.isA(name));
    if (!isAllowed && declared.entity.declared) yield finding(declared, say.notDeclarable(DECLARABLE));
  },
});
