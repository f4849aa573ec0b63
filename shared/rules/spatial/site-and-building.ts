import { ancestorsOf } from '../../formats/ifc/structure.ts';
import * as say from '../../messages/spatial.ts';
import { defineRule, finding } from '../rule.ts';

/** Programs certified for Coordination View 2.0 expect project, at most one site, and buildings, in that order. */
export const siteAndBuilding = defineRule({
  name: 'site-and-building',
  title: say.titles.siteAndBuilding,
  schemas: ['IFC2X3'],
  appliesTo: (model) =>
    model.header.viewDefinitions.some((view) => /^CoordinationView_V2\.0$/i.test(view)) ? [model] : [],
  *check(model) {
    const sites = model.all('IfcSite');
    const buildings = model.all('IfcBuilding');
    for (const further of sites.slice(1)) yield finding(further, say.furtherSite(sites.length));
    if (buildings.length === 0) yield finding(undefined, say.noBuilding);

    const expected = sites.length > 0 ? 'IfcSite' : 'IfcProject';
    for (const building of buildings) {
      const parent = ancestorsOf(building, 'aggregation').find((ancestor) => !ancestor.isA('IfcBuilding'));
      if (!parent?.isA(expected)) yield finding(building, say.wrongParent([expected], parent));
    }
  },
});
