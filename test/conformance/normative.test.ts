import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect, it } from 'vitest';
import { check } from '../../shared/index.ts';
import { modelText, reportFor, ruleOf, stepText } from '../support/models.ts';
import { corpus, corpusFiles } from './corpus.ts';

const files = corpusFiles('normative', '.ifc');
const table = (name) =>
  readFileSync(corpus('normative/tables', name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(',').map((cell) => cell.trim()));

it("gets all of buildingSMART's files for the normative rules right", async () => {
  const wrong = [];
  for (const name of files) {
    const report = await check({ files: [corpus('normative', name)] });
    const { status } = ruleOf(report, `bsi/${dirname(name)}`);
    const wasRead = ['step/readable', 'step/complete'].every((rule) => ruleOf(report, rule).status === 'passed');
    if (!wasRead || (status === 'failed') !== basename(name).startsWith('fail-')) wrong.push(`${name}: ${status}`);
  }
  process.stdout.write(`Normative files: ${files.length - wrong.length} of ${files.length} right\n`);
  expect(wrong).toEqual([]);
  expect(files.length).toBeGreaterThanOrEqual(135);
});

it.each(table('valid_ConversionBasedUnits.csv'))(
  'takes the unit %s with the factor of the table, and with no other',
  async (name, type, factor, prefix, base) => {
    const statusWith = async (value) => {
      const instances = [
        "#1=IFCPROJECT('p',$,$,$,$,$,$,$,#2);",
        '#2=IFCUNITASSIGNMENT((#3));',
        `#3=IFCCONVERSIONBASEDUNIT($,.${type}.,'${name}',#4);`,
        `#4=IFCMEASUREWITHUNIT(IFCREAL(${value}),#5);`,
        `#5=IFCSIUNIT(*,.${type}.,${prefix ? `.${prefix}.` : '$'},.${base}.);`,
      ];
      return ruleOf(await reportFor(stepText(instances)), 'bsi/PJS001').status;
    };
    expect([await statusWith(factor), await statusWith(factor * 1.00001)]).toEqual(['passed', 'failed']);
  },
);

it.each(table('spatial_CompositionTable.csv'))('lets %s be part of %s', async (child, parent) => {
  const model = await modelText((building) => {
    const whole = parent === 'IfcProject' ? building.project : building.rooted(parent);
    building.rooted('IfcRelAggregates', {
      RelatingObject: whole,
      RelatedObjects: [building.rooted(child, { Name: 'child' })],
    });
  });
  expect(
    (await reportFor(model)).findings.filter(
      ({ rule, message }) => rule === 'bsi/SPS002' && message.includes('"child":'),
    ),
  ).toEqual([]);
});
