import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseExpress } from '../../scripts/express.ts';
import { check } from '../../shared/index.ts';
import { packageFile } from '../../shared/package-files.ts';
import { corpus, corpusFiles } from './corpus.ts';

const express = Object.fromEntries(
  corpusFiles('express', '.exp')
    .map((name) => readFileSync(corpus('express', name), 'latin1'))
    .map((text) => [/^SCHEMA (\w+)/m.exec(text)[1], text]),
);

it.each(Object.keys(express))('the committed table of %s is what its EXPRESS file gives', (name) => {
  const committed = JSON.parse(readFileSync(packageFile('shared/formats/ifc/generated', `${name}.json`), 'utf8'));
  expect(committed).toEqual(parseExpress(express[name]));
  expect(Object.keys(committed.entities)).toHaveLength(express[name].match(/^ENTITY /gm).length);
  expect(Object.keys(committed.types)).toHaveLength(express[name].match(/^TYPE /gm).length);
});

/** An attribute's declaration, looked up in the EXPRESS text itself rather than in our tables. */
function declarationOf(schema, entity, attribute) {
  const [body] = new RegExp(`^ENTITY ${entity}\\b[^]*?END_ENTITY`, 'm').exec(schema);
  return (
    new RegExp(`^\\s*${attribute} : (.*);`, 'm').exec(body)?.[1] ??
    declarationOf(schema, /SUBTYPE OF \((\w+)\)/.exec(body)[1], attribute)
  );
}

describe.each(['models', 'revisions'].flatMap((folder) => corpusFiles(folder, '.ifc').map((name) => [name, folder])))(
  '%s',
  (name, folder) => {
    it('is accepted, and the EXPRESS file confirms each finding on its schema', async () => {
      const { verdict, files, findings } = await check({ files: [corpus(folder, name)] });
      expect(verdict).toBe('accepted');

      const lines = readFileSync(corpus(folder, name), 'latin1').split(/\r?\n/);
      for (const { rule, message, line } of findings.filter(
        (finding) => finding.rule.startsWith('schema/') && finding.line,
      )) {
        const [, id, entity, attribute] = /^(#\d+) (\w+).*: (\w+) (?:is required|has 0 items)/.exec(message);
        const declaration = declarationOf(express[files[0].schema], entity, attribute);
        expect(lines[line - 1]).toMatch(
          new RegExp(`^${id}\\s*=\\s*${entity.toUpperCase()}\\b.*${rule === 'schema/required' ? '\\$' : '\\(\\)'}`),
        );
        expect(declaration).toMatch(rule === 'schema/required' ? /^(?!OPTIONAL)/ : /(SET|LIST) \[1:/);
      }
    });
  },
);
