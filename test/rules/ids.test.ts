import { describe, expect, it } from 'vitest';
import { entity, facet, idsText, pattern, restriction } from '../support/ids.ts';
import { findingsOf, id, modelOfBoxes, modelText, reportFor, ruleOf, typed } from '../support/models.ts';

const RULE = 'ids/a.ids/1';
const WALLS = entity('IFCWALL');
const OPTIONAL = 'cardinality="optional"';
const PROHIBITED = 'cardinality="prohibited"';

const property = (baseName, value = undefined, attributes = '', propertySet = 'P') =>
  facet('property', { propertySet, baseName, ...(value && { value }) }, attributes);
const partOf = (name, relation = undefined) =>
  facet('partOf', { entity: entity(name) }, relation && `relation="${relation}"`);
const outcome = async (model, ...ids) => ruleOf(await reportFor(model, { ids: idsText(...ids) }), RULE);

const model = await modelText(
  (building, writer) => {
    const mm = (value) => typed('IfcLengthMeasure', value);
    const wall = building.addBox({
      id: id('wall'),
      name: 'Außenwand',
      properties: {
        P: {
          Dicke: mm(700),
          Lagen: typed('IfcInteger', 3),
          Tragend: typed('IfcBoolean', false),
          Klasse: typed('IfcLabel', 'F90'),
          Falsch: typed('IfcReal', 'abc'),
          Dauer: typed('IfcDuration', 'PT36H'),
          Ort: typed('IfcLabel', 'Süd'.normalize('NFD')),
          Leer: typed('IfcLabel', ''),
          Seit: typed('IfcDate', '2026-03-01'),
        },
        Q: { Los: typed('IfcLabel', '1') },
      },
    });
    for (const lot of ['1', '2']) {
      const RelatingPropertyDefinition = building.propertySet('Doppelt', { Los: typed('IfcLabel', lot) });
      building.rooted('IfcRelDefinesByProperties', { RelatedObjects: [wall], RelatingPropertyDefinition });
    }
    const HasProperties = [
      writer.add('IfcPropertyListValue', { Name: 'Liste', ListValues: [mm(1000), mm(6000)] }),
      writer.add('IfcPropertyBoundedValue', { Name: 'Bis', UpperBoundValue: mm(4000) }),
    ];
    const type = building.rooted('IfcWallType', {
      PredefinedType: 'USERDEFINED',
      ElementType: 'Gabione',
      HasPropertySets: [building.rooted('IfcPropertySet', { Name: 'P', HasProperties })],
    });
    building.rooted('IfcRelDefinesByType', { RelatedObjects: [wall], RelatingType: type });
    building.rooted('IfcRelAssociatesMaterial', {
      RelatedObjects: [type],
      RelatingMaterial: writer.add('IfcMaterial', { Name: 'Basalt' }),
    });
    const reference = writer.add('IfcClassificationReference', {
      Identification: '331',
      ReferencedSource: writer.add('IfcClassification', { Name: 'DIN 276' }),
    });
    building.rooted('IfcRelAssociatesClassification', { RelatedObjects: [wall], RelatingClassification: reference });

    const [opening, door, part] = ['IfcOpeningElement', 'IfcDoor', 'IfcBuildingElementPart'].map((name) =>
      building.rooted(name),
    );
    building.rooted('IfcRelVoidsElement', { RelatingBuildingElement: wall, RelatedOpeningElement: opening });
    building.rooted('IfcRelFillsElement', { RelatingOpeningElement: opening, RelatedBuildingElement: door });
    building.rooted('IfcRelAggregates', { RelatingObject: wall, RelatedObjects: [part] });
    building.rooted('IfcBuildingStorey', { Name: 'OG', Elevation: 3200 });
  },
  { millimetres: true },
);

describe('a requirement on the wall', () => {
  it.each([
    ['a predefined type', entity('IFCWALL', 'Gabione'), entity('IFCWALL', 'SHEAR')],
    ['a class, with no inheritance', entity(pattern('IFC(WALL|SLAB)')), entity('IFCELEMENT')],
    [
      'an attribute',
      facet('attribute', { name: 'Name', value: 'Außenwand' }),
      facet('attribute', { name: 'Name', value: 'außenwand' }),
    ],
    [
      'an optional attribute',
      facet('attribute', { name: 'Tag', value: 'x' }, OPTIONAL),
      facet('attribute', { name: 'Name', value: 'x' }, OPTIONAL),
    ],
    [
      'a prohibited attribute',
      facet('attribute', { name: 'Tag' }, PROHIBITED),
      facet('attribute', { name: 'Name' }, PROHIBITED),
    ],
    [
      'a length in characters',
      facet('attribute', { name: 'Name', value: restriction(['length', 9]) }),
      facet('attribute', { name: 'Name', value: restriction(['maxLength', 8]) }),
    ],
    ['a measure in SI units', property('Dicke', '0.7'), property('Dicke', '700')],
    ['a number within the tolerance', property('Dicke', '0.7000016'), property('Dicke', '0.7000018')],
    [
      'a bound, which is exact',
      property('Dicke', restriction(['maxInclusive', 0.7])),
      property('Dicke', restriction(['maxExclusive', 0.7])),
    ],
    [
      'a data type',
      property('Dicke', undefined, 'dataType="IFCLENGTHMEASURE"'),
      property('Dicke', undefined, 'dataType="IFCREAL"'),
    ],
    ['an integer', property('Lagen', '3'), property('Lagen', '3.0')],
    ['a truth value', property('Tragend', 'false'), property('Tragend', 'true')],
    [
      'an enumeration',
      property('Klasse', restriction(['enumeration', 'F30'], ['enumeration', 'F90'])),
      property('Klasse', restriction(['enumeration', 'F30'])),
    ],
    ['a pattern', property('Klasse', pattern('F\\d+')), property('Klasse', pattern('F\\d'))],
    [
      'a range of dates',
      property('Seit', restriction(['minInclusive', '2026-03-01'])),
      property('Seit', restriction(['minExclusive', '2026-03-01'])),
    ],
    ['an empty property', property('Leer', 'x', OPTIONAL), property('Leer')],
    ['an optional property', property('Fehlt', 'x', OPTIONAL), property('Klasse', 'x', OPTIONAL)],
    ['a prohibited value', property('Klasse', 'F30', PROHIBITED), property('Klasse', 'F90', PROHIBITED)],
    [
      'a property that is prohibited in any set',
      property('Fehlt', undefined, PROHIBITED, pattern('.*')),
      property('Los', undefined, PROHIBITED, pattern('.*')),
    ],
    [
      'a property in every matching set',
      property('Los', undefined, '', pattern('Q.*')),
      property('Los', undefined, '', pattern('[PQ]')),
    ],
    ['one value of a list', property('Liste', '6'), property('Liste', '2')],
    [
      'a range for all values of a list',
      property('Liste', restriction(['maxInclusive', 6])),
      property('Liste', restriction(['maxInclusive', 5])),
    ],
    [
      'a range for a value that is open below',
      property('Bis', restriction(['maxInclusive', 5])),
      property('Bis', restriction(['minInclusive', 2], ['maxInclusive', 5])),
    ],
    [
      'a range that no value of a list may be in',
      property('Liste', restriction(['minInclusive', 7]), PROHIBITED),
      property('Liste', restriction(['minInclusive', 5]), PROHIBITED),
    ],
    [
      'a property that is there twice',
      property('Los', pattern('[12]'), '', 'Doppelt'),
      property('Los', '2', '', 'Doppelt'),
    ],
    ['a value that is not of its type', property('Dicke'), property('Falsch', undefined, 'dataType="IFCREAL"')],
    [
      'a range of durations',
      property('Dauer', restriction(['maxInclusive', 'P1DT12H'])),
      property('Dauer', restriction(['maxInclusive', 'P1D'])),
    ],
    ['an umlaut in two parts', property('Ort', 'Süd'), property('Ort', 'Sud')],
    [
      'a classification',
      facet('classification', { value: '331', system: 'DIN 276' }),
      facet('classification', { value: '331', system: 'eBKP' }),
    ],
    ['a material', facet('material', { value: 'Basalt' }), facet('material', { value: 'Beton' })],
    [
      'a container',
      partOf('IFCBUILDINGSTOREY', 'IFCRELCONTAINEDINSPATIALSTRUCTURE'),
      partOf('IFCBUILDINGSTOREY', 'IFCRELAGGREGATES'),
    ],
    ['a whole through any relations', partOf('IFCSITE'), partOf('IFCSPACE')],
  ])('tells right from wrong for %s', async (_, met, unmet) => {
    expect(await outcome(model, WALLS, met)).toMatchObject({ status: 'passed', checked: 1, failed: 0 });
    expect(await outcome(model, WALLS, unmet)).toMatchObject({ status: 'failed', checked: 1, failed: 1 });
  });

  it('says what was required and what was found, with the instructions', async () => {
    const ids = idsText(
      WALLS,
      property('Dicke', restriction(['minInclusive', 0.8]), 'dataType="IFCLENGTHMEASURE" instructions="Siehe AIA 4.2"'),
    );
    const [english, german] = await Promise.all(['en', 'de'].map((language) => reportFor(model, { ids, language })));
    expect(english.verdict).toBe('rejected');
    expect(findingsOf(english, RULE)).toMatchObject([{ severity: 'error', elements: [id('wall')] }]);
    expect(findingsOf(english, RULE)[0].message).toMatch(
      /Required: property "Dicke" in "P" of type IFCLENGTHMEASURE with value ≥ 0.8. Found: P.Dicke = 0.7 .*Instructions: Siehe AIA 4.2$/,
    );
    expect(findingsOf(german, RULE)[0].message).toMatch(/Gefordert: Merkmal „Dicke“.*Gefunden: P.Dicke = 0.7/);
  });
});

it.each([
  ['a door through its opening', entity('IFCDOOR'), partOf('IFCWALL', 'IFCRELVOIDSELEMENT IFCRELFILLSELEMENT')],
  [
    "a part in its whole's storey",
    entity('IFCBUILDINGELEMENTPART'),
    partOf('IFCBUILDINGSTOREY', 'IFCRELCONTAINEDINSPATIALSTRUCTURE'),
  ],
  [
    'an attribute in SI units',
    facet('attribute', { name: 'Elevation' }),
    facet('attribute', { name: 'Elevation', value: '3.2' }),
  ],
  ['an object by a property in any set, with no class', property('Los', '1', '', pattern('.*')), WALLS],
])('finds %s', async (_, applicability, requirement) => {
  expect(await outcome(model, applicability, requirement)).toMatchObject({ status: 'passed', checked: 1 });
});

it.each([
  ['required', 'minOccurs="1" maxOccurs="unbounded"', 'passed', 'failed'],
  ['required by default', '', 'passed', 'failed'],
  ['optional', 'minOccurs="0" maxOccurs="unbounded"', 'passed', 'not-applicable'],
  ['prohibited', 'minOccurs="0" maxOccurs="0"', 'failed', 'not-applicable'],
])('never passes a specification that is %s and applies to nothing', async (_, occurs, withWalls, without) => {
  expect((await outcome(model, WALLS, '', occurs)).status).toBe(withWalls);
  expect((await outcome(await modelOfBoxes([]), WALLS, '', occurs)).status).toBe(without);
});

it('knows the classes of IFC2X3 by their types', async () => {
  const old = await modelText(
    (building) => {
      for (const type of ['IfcAirTerminalType', 'IfcLampType']) {
        building.rooted('IfcRelDefinesByType', {
          RelatedObjects: [building.addBox({ class: 'IfcFlowTerminal' })],
          RelatingType: building.rooted(type, { PredefinedType: 'NOTDEFINED' }),
        });
      }
    },
    { schema: 'IFC2X3' },
  );
  expect(await outcome(old, entity('IFCAIRTERMINAL'))).toMatchObject({ checked: 1, failed: 0 });
  expect(await outcome(old, entity('IFCFLOWTERMINAL'), entity('IFCLAMP'))).toMatchObject({ checked: 2, failed: 1 });
});
