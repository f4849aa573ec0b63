import { describe, expect, it } from 'vitest';
import {
  failedIds,
  findingsOf,
  id,
  modelFrom,
  modelOfBoxes,
  reportFor,
  ruleOf,
  stepText,
  withInstances,
} from '../support/models.ts';

const ID = id('x');
const schemaFindings = (report) => report.findings.filter(({ rule }) => /^(schema|step)\//.test(rule));

describe('an instance that breaks its schema', () => {
  it.each([
    ['schema/entity', 'IFCWAND($)', 'IFC4 has no such class'],
    ['schema/entity', `IFCCOURSE('${ID}',$,$,$,$,$,$,$,$)`, 'IFC4 has no such class'],
    ['schema/entity', 'IFCREPRESENTATIONITEM()', 'abstract'],
    ['schema/attribute-count', "IFCMATERIAL('a',$)", 'Has 2 attributes; IFC4 declares 3'],
    ['schema/attribute-count', "IFCMATERIAL(#1,'a',$,$)", 'Has 4 attributes'],
    ['schema/required', 'IFCMATERIAL($,$,$)', 'Name is required'],
    ['schema/type', 'IFCMATERIAL(7,$,$)', 'Name must be IfcLabel, but is 7'],
    ['schema/type', "IFCMATERIAL(IFCLABEL('a'),$,$)", "but is IFCLABEL('a')"],
    ['schema/type', 'IFCMATERIAL(*,$,$)', 'but is *'],
    ['schema/type', 'IFCPOLYLINE(#1)', 'Points must be LIST OF IfcCartesianPoint'],
    ['schema/type', 'IFCPOLYLINE((#1,$))', 'but is $'],
    ['schema/type', 'IFCVECTOR(#1,1.)', 'Orientation must be IfcDirection, but is #1 (IfcCartesianPoint)'],
    ['schema/type', 'IFCDIMENSIONALEXPONENTS(1.5,0,0,0,0,0,0)', 'must be INTEGER'],
    ['schema/type', 'IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.)', 'Dimensions must be *'],
    ['schema/type', "IFCPROPERTYSINGLEVALUE('a',$,IFCBOOLEAN(.U.),$)", 'must be IfcBoolean'],
    ['schema/type', "IFCPROPERTYSINGLEVALUE('a',$,IFCREAL('1,5'),$)", 'must be IfcReal'],
    ['schema/select', "IFCPROPERTYSINGLEVALUE('a',$,'b',$)", 'NominalValue must be IfcValue'],
    ['schema/select', "IFCPROPERTYSINGLEVALUE('a',$,IFCSTRING('b'),$)", "but is IFCSTRING('b')"],
    ['schema/select', "IFCPROPERTYSINGLEVALUE('a',$,$,#1)", 'Unit must be IfcUnit'],
    ['schema/enumeration', 'IFCSIUNIT(*,.LENGTHUNIT.,$,.METER.)', 'Name must be IfcSIUnitName, but is .METER.'],
    ['schema/list-size', 'IFCCARTESIANPOINT((0.,0.,0.,0.))', 'has 4 items; allowed: 1 to 3'],
    ['schema/list-size', 'IFCPOLYLINE((#1))', 'at least 2'],
    ['schema/list-size', 'IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,1.)))', 'exactly 3'],
    ['schema/string-length', `IFCMATERIAL('${'a'.repeat(256)}',$,$)`, 'has 256 characters'],
    ['step/dangling-reference', 'IFCPOLYLINE((#1,#404))', '#404'],
  ])('gets one finding of %s: %#', async (rule, instance, cause) => {
    const findings = schemaFindings(await reportFor(stepText(['#1=IFCCARTESIANPOINT((0.,0.));', `#2=${instance};`])));
    expect(findings).toMatchObject([{ rule, line: 9, severity: rule.startsWith('step') ? 'error' : 'warning' }]);
    expect(findings[0].message).toMatch(/^#2 /);
    expect(findings[0].message).toContain(cause);
  });

  it('causes no findings in those that refer to it', async () => {
    const report = await reportFor(stepText(['#1=IFCPUNKT((0.,0.));', '#2=IFCPOLYLINE((#1,#1));']));
    expect(schemaFindings(report)).toMatchObject([{ rule: 'schema/entity' }]);
  });
});

it.each([
  `IFCMATERIAL('${'\\X2\\00FC\\X0\\'.repeat(255)}',$,$)`,
  "IFCPROPERTYSINGLEVALUE('a',$,IFCLOGICAL(.U.),$)",
  "IFCPROPERTYSINGLEVALUE('a',$,IFCCOMPLEXNUMBER((1.,2.)),$)",
  "IFCPROPERTYSINGLEVALUE('a',$,IFCCOUNTMEASURE(2),$)",
  'IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)',
])('finds nothing in a sound instance: %#', async (instance) => {
  expect(schemaFindings(await reportFor(stepText(`#1=${instance};`)))).toEqual([]);
});

it.each(['IFC2X3', 'IFC4', 'IFC4X3_ADD2'])('finds nothing in a sound %s model', async (schema) => {
  const report = await reportFor(await modelOfBoxes([{ name: 'Wand' }], { schema }));
  expect(report.findings).toEqual([]);
  expect(report.rules.filter(({ status }) => status === 'not-checked')).toEqual([]);
});

describe('a draft schema', () => {
  const draft = async (identifier, ...instances) =>
    withInstances(
      await modelOfBoxes([]),
      '#900=IFCPRESENTATIONSTYLEASSIGNMENT((#1));',
      '#901=IFCDIRECTION((1.,0.),$);',
      ...instances,
    ).replace('IFC4X3_ADD2', identifier);

  it.each(['IFC4X3', 'IFC4X3_RC1', 'IFC4X3_RC4', 'IFC4X3_ADD1', 'IFC4X1'])(
    '%s gives one finding, and leaves the declarations unchecked',
    async (identifier) => {
      const report = await reportFor(await draft(identifier));
      expect(report.findings).toMatchObject([
        { rule: 'bsi/IFC101', line: 5, message: expect.stringContaining('read as IFC4X3_ADD2') },
      ]);
      expect(ruleOf(report, 'schema/attribute-count').status).toBe('not-checked');
      expect(report.verdict).toBe('accepted');
    },
  );

  it('is still searched for dangling references', async () => {
    const report = await reportFor(await draft('IFC4X3_RC2', '#902=IFCUNKNOWN((IFCX(#404)));'));
    expect(failedIds(report)).toContain('step/dangling-reference');
  });

  it('has its unknown products counted as products', async () => {
    const plant = (number) => `#${number}=IFCPLANT('${ID}',$,'Eiche',$,$,#950,$,$);`;
    const text = await draft('IFC4X3_RC3', '#950=IFCLOCALPLACEMENT($,#2);', plant(951), plant(952));
    expect((await modelFrom(text)).count('IfcProduct')).toBe(5);
    expect(findingsOf(await reportFor(text), 'identity/unique')).toMatchObject([{ elements: [ID] }]);
  });
});
