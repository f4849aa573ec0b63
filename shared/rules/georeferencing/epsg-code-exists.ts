import { EPSG_VERSION, epsgCodes, isEpsgCode, namesEpsgCode } from '../../formats/epsg/epsg.ts';
import * as say from '../../messages/georeferencing.ts';
import { defineRule, finding } from '../rule.ts';

const ATTRIBUTES = [
  ['Name', 'systems'],
  ['GeodeticDatum', 'geodeticDatums'],
  ['VerticalDatum', 'verticalDatums'],
] as const;

/** Other programs look the code up. A datum is named by its own code or, as is common, by its system's. */
export const epsgCodeExists = defineRule({
  name: 'epsg-code-exists',
  title: say.titles.epsgCode,
  appliesTo: (model) =>
    model
      .all('IfcCoordinateReferenceSystem')
      .filter((crs) => ATTRIBUTES.some(([attribute]) => namesEpsgCode(crs.text(attribute)))),
  *check(crs) {
    for (const [attribute, kind] of ATTRIBUTES) {
      const text = crs.text(attribute);
      const exists = (code: number): boolean => isEpsgCode(kind, code) || isEpsgCode('systems', code);
      if (namesEpsgCode(text) && !epsgCodes(text).every(exists))
        yield finding(crs, say.unknownEpsgCode(attribute, text, EPSG_VERSION));
    }
  },
});
