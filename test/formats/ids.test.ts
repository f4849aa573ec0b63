import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from 'xspattern';
import { compilePattern } from '../../shared/formats/ids/pattern.ts';
import { readIds } from '../../shared/formats/ids/read.ts';
import { idsProblem } from '../../shared/messages/ids-problems.ts';
import { entity, facet, idsText, pattern, restriction } from '../support/ids.ts';

const WALLS = entity('IFCWALL');
const property = (value, attributes) => facet('property', { propertySet: 'P', baseName: 'a', value }, attributes);
const problemsIn = (xml) =>
  readIds(Buffer.from(xml)).then(
    () => [],
    ({ problems }) => problems.map((problem) => idsProblem(problem).en),
  );

describe('a faulty IDS is refused with the place and the cause', () => {
  it.each([
    [idsText(entity('IFCWAL')), 'line 4: IFC has no class "IFCWAL"'],
    [idsText(entity('IfcWall')), 'line 4: "IfcWall" must be written in upper case'],
    [idsText(WALLS + entity('IFCSLAB')), 'line 4: <applicability> has more than one <entity>'],
    [idsText(WALLS, property(restriction(['minInclusive', 5], ['maxInclusive', 2]))), 'minimum is greater'],
    [idsText(WALLS, property(restriction(['minInclusive', 5], ['minInclusive', 2]))), 'more than one <minInclusive>'],
    [idsText(WALLS, property(restriction(['minInclusive', 5]), 'dataType="IFCLABEL"')), 'numeric bounds apply'],
    [idsText(WALLS, property('1', 'dataType="IFCVALUE"')), 'no data type "IFCVALUE"'],
    [idsText(''), 'line 4: <applicability> is empty'],
    [idsText(WALLS, '<proprety/>'), 'line 5: IDS 1.0 has no <proprety> in <requirements>'],
    [idsText(WALLS, property('1', 'datatype="IFCREAL"')), 'line 5: IDS 1.0 has no datatype in <property>'],
    [idsText(WALLS, property('1', 'dataType="IFCSTRING"')), 'line 5: IFC has no data type "IFCSTRING"'],
    [
      idsText(WALLS, property('1', 'cardinality="mandatory"')),
      'line 5: cardinality must be required, optional or prohibited',
    ],
    [idsText(WALLS, property('42,5', 'dataType="IFCREAL"')), 'line 5: "42,5" is not a value of type IFCREAL'],
    [idsText(WALLS, property('TRUE', 'dataType="IFCBOOLEAN"')), 'line 5: "TRUE" is not a value of type IFCBOOLEAN'],
    [idsText(WALLS, property(pattern('\\d+'), 'dataType="IFCINTEGER"')), 'line 5: patterns and lengths apply to text'],
    [idsText(WALLS, property(pattern('[a-'))), 'line 5: "[a-" is not an XML Schema pattern'],
    [idsText(WALLS, property(pattern('(?:a)'))), 'is not an XML Schema pattern'],
    [idsText(WALLS, property(pattern('(a{1000}){1000}'))), 'too large'],
    [idsText(WALLS, property(restriction(['minInclusive', '0,5']))), 'line 5: "0,5" is not a value'],
    [idsText(WALLS, property(restriction(['totalDigits', '3']))), 'line 5: IDS 1.0 has no <totalDigits>'],
    [idsText(WALLS, facet('property', { propertySet: 'P' })), 'line 5: <property> lacks <baseName>'],
    [idsText(WALLS, '<attribute><name>Name</name></attribute>'), 'line 5: <name> lacks <simpleValue>'],
    [idsText(WALLS, facet('attribute', { name: 'Nmae' })), 'line 5: no IFC class has an explicit attribute "Nmae"'],
    [idsText(WALLS, facet('partOf', { entity: WALLS }, 'relation="IFCRELSPACEBOUNDARY"')), 'line 5: relation must be'],
    [
      idsText(WALLS, facet('material'), 'minOccurs="0" maxOccurs="0"'),
      'line 3: a prohibited specification cannot have requirements',
    ],
    [idsText(WALLS, '', 'maxOccurs="0"'), 'line 4: maxOccurs="0" needs minOccurs="0"'],
    [idsText(WALLS).replace('IFC4', 'IFC5'), 'line 3: ifcVersion must be'],
    [idsText(WALLS, '<material>'), 'line 5: not well-formed XML'],
    [idsText(WALLS).replace('/IDS"', '/other"'), 'line 2: the root element is not <ids>'],
    [
      idsText(entity('&x;')).replace('<ids ', '<!DOCTYPE ids [<!ENTITY x "IFCWALL">]><ids '),
      'line 4: not well-formed XML: undefined entity',
    ],
    ['', 'line 1: not well-formed XML'],
  ])('case %#', async (xml, problem) => {
    expect(await problemsIn(xml)).toEqual([expect.stringContaining(problem)]);
  });

  it('with all its problems at once', async () => {
    expect(await problemsIn(idsText(entity('IFCWAL'), '<proprety/>'))).toHaveLength(2);
  });
});

it.each([
  ['with a mark and CRLF', (xml) => `\ufeff${xml.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
  ['as Windows-1252', (xml) => Buffer.from(xml.replace('UTF-8', 'windows-1252'), 'latin1')],
  ['with a prefix', (xml) => xml.replace(/<(\/?)(?=[a-zA-Z]+[ >])/g, '<$1ids:').replace('xmlns=', 'xmlns:ids=')],
  ['with references and CDATA', (xml) => xml.replace('ä', '&#228;').replace('IFCWALL', '<![CDATA[IFCWALL]]>')],
  ['with a value on a line of its own', (xml) => xml.replace('IFCWALL', '\n    IFCWALL\n  ')],
])('reads an IDS saved %s', async (_, save) => {
  const xml = idsText(WALLS);
  expect(await readIds(Buffer.from(save(xml)))).toEqual(await readIds(Buffer.from(xml)));
});

it('takes a class from another schema than the one that the specification names', async () => {
  expect(await problemsIn(idsText(entity('IFCCOURSE')))).toEqual([]);
});

describe('a pattern has the meaning that XML Schema gives it', () => {
  it.each([
    ['Wand', 'Außenwand Wand', false],
    ['a|b', 'ab', false],
    ['^a$', 'a', false],
    ['^a$', '^a$', true],
    ['[a-z-[aeiou]]+', 'xyz', true],
    ['[a-z-[aeiou]]+', 'xaz', false],
    ['\\w+', 'Tür', true],
    ['\\w+', 'a_b', false],
    ['\\i\\c*', 'a-1', true],
    ['\\p{IsBasicLatin}+', 'Tür', false],
    ['\\p{Lu}\\d{2,3}', 'Ä12', true],
    ['.', '😀', true],
    ['.', '\n', false],
    ['\\d+\\/\\d+', '30/37', true],
    ['(a*)*', 'aaa', true],
    ['.{0,6000}', 'a'.repeat(6000), true],
    ['.{1,255}', 'a'.repeat(256), false],
    // A backtracking engine would never return from this one.
    ['(a+)+b', 'a'.repeat(200), false],
  ])('case %#: %s', (source, text, matches) => {
    expect(compilePattern(source).test(text)).toBe(matches);
  });
});

it("agrees with xspattern's own matcher on which patterns are valid, and on what they match", () => {
  const pieces = [
    'a',
    'b',
    '.',
    '[ab]',
    '[^a]',
    '[a-c-[b]]',
    '\\]',
    '(',
    '(',
    ')',
    ')',
    '|',
    '?',
    '*',
    '+',
    '{2}',
    '{0,2}',
    '{1,}',
    '{0}',
    ']',
  ];
  const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));
  const texts = ['', 'a', 'b', 'c', ']', 'aa', 'ab', 'ba', 'aab', 'abab', 'aaaa'];
  const referenceFor = (source) => {
    try {
      const matches = compile(source);
      return texts.map((text) => matches(text));
    } catch {
      return 'pattern';
    }
  };
  fc.assert(
    fc.property(sources, (source) => {
      const compiled = compilePattern(source);
      expect(compiled.kind ?? texts.map(compiled.test)).toEqual(referenceFor(source));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
