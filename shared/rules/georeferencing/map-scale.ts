import { epsgCodes, epsgUnitInMetres, namesEpsgCode } from '../../formats/epsg/epsg.ts';
import { type MapConversion, mapConversionsOf } from '../../formats/ifc/georeferencing.ts';
import { metresPerUnit } from '../../formats/ifc/units.ts';
import * as say from '../../messages/georeferencing.ts';
import type { Text } from '../../messages/text.ts';
import { notChecked, Tally } from '../outcome.ts';
import { defineModelRule, finding } from '../rule.ts';

/** Surveyors fold the projection's own scale, such as UTM's 0.9996, into a scale that they state. */
const PROJECTION_SCALE_TOLERANCE = 1e-3;

/** A millimetre model on a metre map with a scale of 1 is a thousand times too large. */
export const mapScale = defineModelRule({ name: 'map-scale', title: say.titles.mapScale }, (model) => {
  const tally = new Tally();
  let doubt: Text | undefined;
  for (const conversion of mapConversionsOf(model)) {
    const { instance, scale } = conversion;
    const expected = Number((metresPerUnit(model) / (mapUnitOf(conversion) ?? Number.NaN)).toPrecision(12));
    const fits = (value: number): boolean =>
      Math.abs(scale / value - 1) <= (scale === 1 ? 1e-9 : PROJECTION_SCALE_TOLERANCE);

    if (Number.isNaN(expected)) doubt = say.unknownMapUnit;
    else if (fits(expected)) tally.record([]);
    // The standard means map units per model unit, but buildingSMART's own passing examples state the reciprocal.
    else if (fits(1 / expected)) doubt = say.reciprocalScale(expected, scale);
    else tally.record([finding(instance, say.wrongScale(expected, scale))]);
  }
  const outcome = tally.outcome();
  return doubt && outcome.failed === 0 ? notChecked(doubt) : outcome;
});

const mapUnitOf = ({ mapUnitInMetres, crsName }: MapConversion): number | undefined =>
  mapUnitInMetres ?? (namesEpsgCode(crsName) ? epsgUnitInMetres(epsgCodes(crsName)[0] ?? 0) : undefined);
