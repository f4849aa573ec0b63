import { assignedUnits, conversionOf } from '../../formats/ifc/units.ts';
import * as say from '../../messages/project.ts';
import { defineRule, finding } from '../rule.ts';

/** The units that IFC recommends, by unit type, with their factors to metre, kilogram and the other SI units. */
const STANDARD_UNITS: Record<string, Record<string, number>> = {
  LENGTHUNIT: { inch: 0.0254, foot: 0.3048, 'us survey foot': 1200 / 3937, yard: 0.9144, mile: 1609.344 },
  AREAUNIT: {
    'square inch': 0.0254 ** 2,
    'square foot': 0.3048 ** 2,
    'square yard': 0.9144 ** 2,
    acre: 4046.873,
    'square mile': 1609.344 ** 2,
  },
  VOLUMEUNIT: {
    'cubic inch': 0.0254 ** 3,
    'cubic foot': 0.3048 ** 3,
    'cubic yard': 0.9144 ** 3,
    litre: 1e-3,
    'fluid ounce uk': 2.84130625e-5,
    'fluid ounce us': 2.957353e-5,
    'pint uk': 5.68e-4,
    'pint us': 4.731765e-4,
    'gallon uk': 4.546e-3,
    'gallon us': 3.785412e-3,
  },
  PLANEANGLEUNIT: { degree: Math.PI / 180 },
  MASSUNIT: { ounce: 0.028349523125, pound: 0.45359237, 'ton uk': 1016.0469088, 'ton us': 907.18474 },
  FORCEUNIT: { lbf: 4.4482216153, kip: 4448.2216153 },
  PRESSUREUNIT: { psi: 6894.7572932, ksi: 6894757.2932 },
  TIMEUNIT: { minute: 60, hour: 3600, day: 86400 },
  ENERGYUNIT: { btu: 1055.056 },
};

/** Geometry depends on these, so their names must come from the table. Other types may have units of their own. */
const BASE_UNITS: Record<string, string> = {
  LENGTHUNIT: 'METRE',
  AREAUNIT: 'SQUARE_METRE',
  VOLUMEUNIT: 'CUBIC_METRE',
  PLANEANGLEUNIT: 'RADIAN',
};

/** Tight enough to tell the foot from the survey foot. */
const RELATIVE_TOLERANCE = 1e-6;

/** A unit with a wrong factor makes every quantity wrong. */
export const conversionBasedUnits = defineRule({
  name: 'conversion-based-units',
  title: say.titles.conversionBasedUnits,
  appliesTo: (model) => assignedUnits(model).filter((unit) => unit.isA('IfcConversionBasedUnit')),
  *check(unit) {
    const unitType = unit.enumeration('UnitType') ?? '';
    const baseName = BASE_UNITS[unitType];
    const expected = new Map(Object.entries(STANDARD_UNITS[unitType] ?? {})).get(unit.name?.toLowerCase() ?? '');
    const base = unit.one('ConversionFactor')?.one('UnitComponent');
    const { factor } = conversionOf(unit);

    if (baseName && expected === undefined) yield finding(unit, say.unknownUnitName);
    if (!base?.isA('IfcSIUnit') || (baseName && base.enumeration('Name') !== baseName)) {
      yield finding(unit, say.wrongBaseUnit(baseName));
    } else if (expected !== undefined && Math.abs(factor / expected - 1) > RELATIVE_TOLERANCE) {
      yield finding(unit, say.wrongFactor(Number(expected.toPrecision(12)), Number(factor.toPrecision(12))));
    }
  },
});
