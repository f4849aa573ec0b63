import { parentsOf } from '../../formats/ifc/structure.ts';
import * as say from '../../messages/spatial.ts';
import { defineRule, finding } from '../rule.ts';

/** A part that is also contained is counted twice when a storey's quantities are summed. */
export const assemblyParts = defineRule({
  name: 'assembly-parts',
  title: say.titles.assemblyParts,
  appliesTo: (model) =>
    model.all('IfcElement').flatMap((part) =>
      parentsOf(part, 'aggregation')
        .slice(0, 1)
        .map((whole) => ({ part, whole })),
    ),
  *check({ part, whole }) {
    const [container] = parentsOf(part, 'containment');
    if (container) yield finding(part, say.partIsContained(whole, container));
  },
});
