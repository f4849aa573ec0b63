import { wholeOf } from '../../formats/ifc/structure.ts';
import * as say from '../../messages/objects.ts';
import { defineRule, finding } from '../rule.ts';

/** Moving an assembly must move its parts. IFC 4.3 is exempt: it may place them by their stations. */
export const partPlacement = defineRule({
  name: 'part-placement',
  title: say.titles.partPlacement,
  schemas: ['IFC2X3', 'IFC4'],
  appliesTo: (model) =>
    model.all('IfcElement').flatMap((part) => {
      const whole = wholeOf(part);
      return whole && (part.one('ObjectPlacement') || part.one('Representation')) ? [{ part, whole }] : [];
    }),
  *check({ part, whole }) {
    const placement = part.one('ObjectPlacement');
    const isRelative =
      placement?.isA('IfcLocalPlacement') && placement.one('PlacementRelTo')?.id === whole.one('ObjectPlacement')?.id;
    if (!isRelative) yield finding(part, say.notRelativeToWhole(whole));
  },
});
