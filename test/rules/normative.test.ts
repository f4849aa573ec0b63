import { describe, expect, it } from 'vitest';
import { builtInProfile } from '../../shared/project/profile.ts';
import { failedIds, findingsOf, id, modelOfBoxes, modelText, reportFor, ruleOf, typed } from '../support/models.ts';

// Each example builds a model that is `good`, or that differs from the good one in what the rule is about.

const edited =
  (pattern, good, bad, options = {}) =>
  async (isGood) =>
    (await modelText(undefined, options)).replace(pattern, isGood ? good : bad);
const built =
  (fill, options = {}) =>
  (isGood) =>
    modelText((building, writer) => fill(isGood, building, writer), options);
const CRS = /IFCPROJECTEDCRS\(.*\)/;

const withUnit = (good, bad) => async (isGood) => {
  const [name, factor, base = 'RADIAN'] = isGood ? good : bad;
  const text = await modelText((_, writer) => {
    const ConversionFactor = writer.add('IfcMeasureWithUnit', {
      ValueComponent: typed('IfcReal', factor),
      UnitComponent: writer.add('IfcSIUnit', { UnitType: 'PLANEANGLEUNIT', Name: base }),
    });
    writer.add('IfcConversionBasedUnit', { UnitType: 'PLANEANGLEUNIT', Name: name, ConversionFactor });
  });
  return text.replace('IFCUNITASSIGNMENT((', `$&${/#\d+(?==IFCCONVERSIONBASEDUNIT)/.exec(text)},`);
};
const DEGREE = ['DEGREE', 0.0174532925199433];

const aggregate = (building, whole, part) =>
  building.rooted('IfcRelAggregates', { RelatingObject: whole, RelatedObjects: [part] });
const contain = (building, element) =>
  building.rooted('IfcRelContainedInSpatialStructure', {
    RelatedElements: [element],
    RelatingStructure: building.storey,
  });

const containedPart = built((isGood, building) => {
  const part = building.rooted('IfcBeam');
  aggregate(building, building.addBox({ class: 'IfcElementAssembly' }), part);
  if (!isGood) contain(building, part);
});
const uncontained = (className) =>
  built((isGood, building) => (isGood ? contain(building, building.rooted(className)) : building.rooted(className)));

const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const TETRAHEDRON = [
  [1, 3, 2],
  [1, 2, 4],
  [2, 3, 4],
  [3, 1, 4],
];
const faceSet = (badFaces) =>
  built((isGood, building, writer) => {
    const item = writer.add('IfcTriangulatedFaceSet', {
      Coordinates: writer.add('IfcCartesianPointList3D', { CoordList: CORNERS }),
      Closed: true,
      CoordIndex: isGood ? TETRAHEDRON : badFaces,
    });
    contain(
      building,
      building.rooted('IfcWall', { GlobalId: id('wall'), Representation: building.shape('Tessellation', item) }),
    );
  });
const space = (badShape) =>
  built((isGood, building) => {
    const type = isGood ? 'SweptSolid' : badShape;
    aggregate(
      building,
      building.storey,
      building.rooted('IfcSpace', { Representation: type && building.shape(type, building.solid([4, 4, 3])) }),
    );
  });

const EXAMPLES = [
  ['IFC101', 'a draft schema', edited('IFC4X3_ADD2', 'IFC4X3_ADD2', 'IFC4X3')],
  ['IFC101', 'two schemas', edited("'IFC4X3_ADD2'", "'IFC4X3_ADD2'", "'IFC4X3_ADD2','IFC4'")],
  ['PJS001', 'a rounded factor', withUnit(DEGREE, ['degree', 0.01745])],
  ['PJS001', 'a name of its own', withUnit(DEGREE, ['Grad', DEGREE[1]])],
  ['PJS001', 'the wrong base unit', withUnit(DEGREE, [...DEGREE, 'STERADIAN'])],
  [
    'PJS002',
    'a declared product',
    built((isGood, building) =>
      building.rooted('IfcRelDeclares', {
        RelatingContext: building.project,
        RelatedDefinitions: [isGood ? building.rooted('IfcGroup') : building.addBox()],
      }),
    ),
  ],
  ['PJS003', 'a first digit above 3', (isGood) => modelOfBoxes([{ id: `${isGood ? 3 : 4}${'$'.repeat(21)}` }])],
  ['PJS003', 'a UUID', (isGood) => modelOfBoxes([{ id: isGood ? id('a') : '0d3b7c1e-5a42-4c0b-9f6e' }])],
  ['PJS101', 'a second project', built((isGood, building) => isGood || building.rooted('IfcProject'))],
  ['PJS101', 'no project', edited('IFCPROJECT(', 'IFCPROJECT(', 'IFCPROJECTLIBRARY(')],
  [
    'GRF001',
    'two contexts in different places',
    async (isGood) => {
      const text = await modelText();
      const [context, conversion] = [
        /=IFCGEOMETRICREPRESENTATIONCONTEXT.*/.exec(text),
        /=IFCMAPCONVERSION.*/.exec(text),
      ];
      return text.replace(
        'DATA;',
        () =>
          `DATA;#900${context}#901${String(conversion)
            .replace(/#\d+/, '#900')
            .replace('52.', isGood ? '52.0' : '53.')}`,
      );
    },
  ],
  [
    'GRF003',
    'a building with no CRS',
    async (isGood) => (await modelText()).replace(/#\d+=IFC(PROJECTEDCRS|MAPCONVERSION).*\n/g, isGood ? '$&' : ''),
  ],
  ['GRF004', 'an unknown code', edited('EPSG:25832', 'EPSG:2056', 'EPSG:25899')],
  ['GRF004', 'an unknown height system', edited('EPSG:25832', 'EPSG:25832+7837', 'EPSG:25832+9')],
  [
    'GRF004',
    'a height datum as the geodetic one',
    edited(
      CRS,
      "IFCPROJECTEDCRS('EPSG:25832',$,'EPSG:6258','EPSG:1170',$,$,$)",
      "IFCPROJECTEDCRS('EPSG:25832',$,'EPSG:1170',$,$,$,$)",
    ),
  ],
  ['GRF005', 'millimetres at scale 1', edited(',0.001)', ',0.0009996)', ',$)', { millimetres: true })],
  ['GRF005', 'a map in feet', edited('EPSG:25832', 'EPSG:31467', 'EPSG:2277')],
  [
    'GRF006',
    'a name alone',
    edited(
      /#(\d+)=IFCPROJECTEDCRS\('.*?'(.*)/,
      "#$1=IFCPROJECTEDCRS('WKT'$2#900=IFCWELLKNOWNTEXT('PROJCRS[]',#$1);",
      "#$1=IFCPROJECTEDCRS('UTM 32'$2",
    ),
  ],
  [
    'GRF008',
    'a length with an angle',
    built((isGood, _, writer) =>
      writer.add('IfcRigidOperation', {
        FirstCoordinate: typed('IfcLengthMeasure', 1),
        SecondCoordinate: typed(isGood ? 'IfcLengthMeasure' : 'IfcPlaneAngleMeasure', 1),
      }),
    ),
  ],
  [
    'SPS001',
    'a second site',
    built((isGood, building) => isGood || building.rooted('IfcSite'), {
      schema: 'IFC2X3',
      view: 'CoordinationView_V2.0',
    }),
  ],
  [
    'SPS001',
    'a building beside the site',
    built((isGood, building) => isGood || aggregate(building, building.project, building.rooted('IfcBuilding')), {
      schema: 'IFC2X3',
      view: 'CoordinationView_V2.0',
    }),
  ],
  [
    'SPS002',
    'a storey directly in the project',
    built((isGood, building) =>
      aggregate(building, building.project, building.rooted(isGood ? 'IfcRoad' : 'IfcBuildingStorey')),
    ),
  ],
  [
    'SPS002',
    'a wall directly in the project',
    built((isGood, building) =>
      aggregate(building, building.project, building.rooted(isGood ? 'IfcAlignment' : 'IfcWall')),
    ),
  ],
  ['SPS003', 'a contained part', containedPart],
  ['SPS005', 'a contained part', containedPart],
  ['SPS005', 'a wall that is nowhere', uncontained('IfcWall')],
  ['SPS007', 'a contained part', containedPart],
  ['SPS007', 'a wall that is nowhere', uncontained('IfcWall')],
  ['SPS007', 'an annotation that is nowhere', uncontained('IfcAnnotation')],
  ['SPS007', 'a contained alignment', (isGood) => uncontained('IfcAlignment')(!isGood)],
  [
    'OJT001',
    'USERDEFINED with no name',
    built((isGood, building) =>
      building.rooted('IfcWallType', { PredefinedType: 'USERDEFINED', ElementType: isGood ? 'Gabione' : undefined }),
    ),
  ],
  [
    'OJT001',
    'a kind on both the type and the occurrence',
    built((isGood, building) => {
      const type = building.rooted('IfcWallType', { PredefinedType: isGood ? 'NOTDEFINED' : 'SHEAR' });
      building.rooted('IfcRelDefinesByType', {
        RelatingType: type,
        RelatedObjects: [building.rooted('IfcWall', { PredefinedType: 'SHEAR' })],
      });
    }),
  ],
  [
    'OJP001',
    'a part placed in the world',
    built(
      (isGood, building) => {
        const placement = building.placement([1, 0, 0]);
        const part = building.rooted('IfcStairFlight', {
          ObjectPlacement: building.placement([0, 0, 0], isGood ? placement : undefined),
        });
        aggregate(building, building.rooted('IfcStair', { ObjectPlacement: placement }), part);
      },
      { schema: 'IFC4' },
    ),
  ],
  [
    'GRP001',
    'a circle of three groups',
    built((isGood, building) => {
      const [a, b, c] = ['IfcGroup', 'IfcSystem', 'IfcZone'].map((name) => building.rooted(name));
      for (const [member, group] of [[a, b], [b, c], isGood ? [a, c] : [c, a]])
        building.rooted('IfcRelAssignsToGroup', { RelatedObjects: [member], RelatingGroup: group });
    }),
  ],
  ['GEM001', 'a missing face', faceSet(TETRAHEDRON.slice(1))],
  ['GEM001', 'a flipped face', faceSet([[1, 2, 3], ...TETRAHEDRON.slice(1)])],
  [
    'GEM001',
    'a bound with the wrong orientation',
    built((isGood, _, writer) => {
      const faces = [[1, 2, 3], ...TETRAHEDRON.slice(1)].map((corners, n) => {
        const Bound = writer.add('IfcPolyLoop', {
          Polygon: corners.map((corner) => writer.add('IfcCartesianPoint', { Coordinates: CORNERS[corner - 1] })),
        });
        return writer.add('IfcFace', {
          Bounds: [writer.add('IfcFaceOuterBound', { Bound, Orientation: n > 0 || !isGood })],
        });
      });
      writer.add('IfcClosedShell', { CfsFaces: faces });
    }),
  ],
  ['GEM002', 'no body', space(undefined)],
  ['GEM002', 'a CSG body', space('CSG')],
  ['GEM002', 'a Brep with no footprint', space('Brep')],
  ['GEM051', 'a context type of its own', edited("'Model'", "'Plan'", "'Design'")],
  ['GEM051', 'no context', edited(/(IFCPROJECT\(.*)(\(#\d+\))/, '$1$2', '$1$$')],
];

describe.each(EXAMPLES)('bsi/%s', (code, fault, example) => {
  it(`warns of ${fault}, and passes the same model without it`, async () => {
    expect(ruleOf(await reportFor(await example(true)), `bsi/${code}`).status).toBe('passed');

    const [english, german] = await Promise.all(
      ['en', 'de'].map(async (language) =>
        findingsOf(await reportFor(await example(false), { language }), `bsi/${code}`),
      ),
    );
    expect(english[0]).toMatchObject({ severity: 'warning', message: expect.not.stringMatching(/undefined|\[object/) });
    expect(german[0].message).not.toBe(english[0].message);
  });
});

it('has an example for every normative rule of the profile', () => {
  const normative = builtInProfile('ifc')
    .rules.map((rule) => rule.id)
    .filter((ruleId) => ruleId.startsWith('bsi/'));
  expect(new Set(EXAMPLES.map(([code]) => `bsi/${code}`))).toEqual(new Set(normative));
});

it('selects the element whose shell is open', async () => {
  const report = await reportFor(await faceSet(TETRAHEDRON.slice(1))(false));
  expect(findingsOf(report, 'bsi/GEM001')).toMatchObject([
    { elements: [id('wall')], message: expect.stringContaining('3 edges') },
  ]);
});

it('neither passes nor fails a map scale that is the reciprocal of the right one', async () => {
  const report = await reportFor((await modelText(undefined, { millimetres: true })).replace(',0.001)', ',1000.)'));
  expect(ruleOf(report, 'bsi/GRF005')).toMatchObject({
    status: 'not-checked',
    note: expect.stringContaining('reciprocal'),
  });
  expect(failedIds(report)).toEqual([]);
});
