import { ancestorsOf } from '../../formats/ifc/structure.ts';
import * as say from '../../messages/objects.ts';
import { defineRule, finding } from '../rule.ts';

/** Programs that walk a system's members would never finish. */
export const acyclicGroups = defineRule({
  name: 'acyclic-groups',
  title: say.titles.acyclicGroups,
  appliesTo: (model) => model.each('IfcGroup'),
  *check(group) {
    if (ancestorsOf(group, 'group').some(({ id }) => id === group.id)) yield finding(group, say.groupCycle);
  },
});
