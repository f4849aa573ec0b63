import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { ConfigurationError, check } from '../../shared/index.ts';
import { corpus, corpusFiles } from './corpus.ts';

const cases = corpusFiles('ids/testcases', '.ids');
const ALLOWED = { pass: ['accepted'], fail: ['rejected'], invalid: ['rejected', 'refused'] };

async function outcomeOf(name) {
  const ids = corpus('ids/testcases', name);
  try {
    const { verdict, findings } = await check({ files: [ids.replace(/ids$/, 'ifc')], ids: [ids] });
    // A rejection counts only if the specification caused it.
    return findings.every(({ rule, severity }) => severity !== 'error' || rule.startsWith('ids/'))
      ? verdict
      : 'rejected by another rule';
  } catch (error) {
    if (error instanceof ConfigurationError) return 'refused';
    throw error;
  }
}

it("gets all of buildingSMART's IDS test cases right", async () => {
  const wrong = [];
  for (const name of cases) {
    const outcome = await outcomeOf(name);
    if (!ALLOWED[basename(name).split('-')[0]].includes(outcome)) wrong.push(`${name}: ${outcome}`);
  }
  process.stdout.write(`IDS cases: ${cases.length - wrong.length} of ${cases.length} right\n`);
  expect(wrong).toEqual([]);
  expect(cases.length).toBeGreaterThanOrEqual(318);
});

it('finds the 57 spaces of Office_A whose names match a pattern', async () => {
  const { rules } = await check({
    files: [corpus('models/Office_A_20110811.ifc')],
    ids: [corpus('ids/five-specifications.ids')],
  });
  const { checked, failed } = rules.find(({ id }) => id === 'ids/five-specifications.ids/3');
  expect(checked - failed).toBe(57);
});
