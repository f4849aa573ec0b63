import * as say from '../../messages/georeferencing.ts';
import { defineRule, finding } from '../rule.ts';

/** A building, road or bridge stands somewhere on earth. */
export const facilityHasCrs = defineRule({
  name: 'facility-has-crs',
  title: say.titles.facilityCrs,
  schemas: ['IFC4', 'IFC4X3_ADD2'],
  appliesTo(model) {
    const facilities = model.all(model.schema.entity('IfcFacility') ? 'IfcFacility' : 'IfcBuilding');
    return facilities.length > 0 ? [facilities] : [];
  },
  *check(facilities, model) {
    if (model.count('IfcCoordinateReferenceSystem') === 0) yield finding(facilities[0], say.noCrs, facilities);
  },
});
