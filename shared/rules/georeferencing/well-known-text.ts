import { namesEpsgCode } from '../../formats/epsg/epsg.ts';
import * as say from '../../messages/georeferencing.ts';
import { defineRule, finding } from '../rule.ts';

/** A name alone does not define a coordinate system. */
export const wellKnownText = defineRule({
  name: 'well-known-text',
  title: say.titles.wellKnownText,
  schemas: ['IFC4X3_ADD2'],
  appliesTo: (model) => model.all('IfcCoordinateReferenceSystem').filter((crs) => !namesEpsgCode(crs.name)),
  *check(crs) {
    if (crs.inverse('WellKnownText').length === 0) yield finding(crs, say.noWellKnownText);
    else if (crs.name !== 'WKT') yield finding(crs, say.notNamedWkt);
  },
});
