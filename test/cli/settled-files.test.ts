import { utimesSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { SettledFiles } from '../../cli/local/settled-files.ts';
import { eventually } from '../support/command.ts';
import { folderWith, write } from '../support/files.ts';

const WHOLE = 'END-ISO-10303-21;';

async function watching(path, onFile = () => {}) {
  const [reported, errors] = [[], []];
  const watcher = {
    async onFile(file) {
      onFile(file);
      reported.push(file.key);
    },
    async onListing() {},
    onError: (key) => errors.push(key),
  };
  onTestFinished(await new SettledFiles(path(), { completeMilliseconds: 50, otherMilliseconds: 600 }, watcher).start());
  return { reported, errors };
}

it('reports every file of a steady stream, also in folders that are new', async () => {
  const path = folderWith();
  const { reported } = await watching(path);
  const keys = Array.from({ length: 300 }, (_, n) => `${n % 30}/member/${n}.ifc`);
  for (const key of keys) {
    write(path(key), WHOLE);
    await setTimeout(2);
  }
  await eventually(() => expect(new Set(reported)).toEqual(new Set(keys)));
});

it('lets no file overtake an older one beside it', async () => {
  const path = folderWith({ 'b.ifc': 'cut off', 'a.ifc': WHOLE });
  utimesSync(path('b.ifc'), 1000, 1000);
  const { reported } = await watching(path);
  await eventually(() => expect(reported).toEqual(['b.ifc', 'a.ifc']));
});

it('goes on past a file that cannot be taken', async () => {
  const path = folderWith({ 'a.ifc': WHOLE, 'b.ifc': WHOLE });
  const { reported, errors } = await watching(path, ({ key }) => {
    if (key === 'a.ifc') throw new Error('locked');
  });
  await eventually(() => expect(reported).toEqual(['b.ifc']));
  expect(errors[0]).toBe('a.ifc');
});

it.runIf(process.platform === 'linux')('reports a file whose name is not UTF-8', async () => {
  const path = folderWith();
  writeFileSync(Buffer.concat([Buffer.from(`${path()}/`), Buffer.from('Brücke.ifc', 'latin1')]), WHOLE);
  const { reported } = await watching(path);
  await eventually(() => expect(reported).toEqual(['Brücke.ifc']));
});
