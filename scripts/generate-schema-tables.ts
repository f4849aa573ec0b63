// Usage: npm run generate:schemas -- FOLDER_WITH_EXP_FILES
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseExpress } from './express.ts';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Name the folder that holds the EXPRESS files.');

/** One declaration a line keeps the file small and its changes readable. */
const oneALine = (declarations: object): string =>
  Object.entries(declarations)
    .map(([name, declaration]) => `"${name}":${JSON.stringify(declaration)}`)
    .join(',\n');

for (const file of readdirSync(folder).filter((name) => name.endsWith('.exp'))) {
  const { name, types, entities } = parseExpress(readFileSync(join(folder, file), 'latin1'));
  const target = new URL(`../shared/formats/ifc/generated/${name}.json`, import.meta.url);
  writeFileSync(target, `{"name":"${name}","types":{\n${oneALine(types)}\n},"entities":{\n${oneALine(entities)}\n}}\n`);
  console.log(`${name}: ${Object.keys(entities).length} entities, ${Object.keys(types).length} types`);
}
