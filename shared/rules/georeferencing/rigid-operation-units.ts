import { attributeValue } from '../../formats/ifc/simple-value.ts';
import * as say from '../../messages/georeferencing.ts';
import { defineRule, finding } from '../rule.ts';

/** A shift is in lengths on a projected map and in angles on the globe. */
export const rigidOperationUnits = defineRule({
  name: 'rigid-operation-units',
  title: say.titles.rigidOperation,
  appliesTo: (model) => model.all('IfcRigidOperation'),
  *check(operation) {
    const types = ['FirstCoordinate', 'SecondCoordinate'].map(
      (name) => attributeValue(operation, name)?.type.name ?? '$',
    );
    const allAre = (measure: string): boolean => types.every((type) => type === measure);
    if (!allAre('IfcLengthMeasure') && !allAre('IfcPlaneAngleMeasure'))
      yield finding(operation, say.wrongShiftTypes(types));
  },
});
