import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path below the folder that holds `catalogs/`, which lies above the source, the build and each Lambda bundle alike. */
export function packageFile(...segments: string[]): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    if (existsSync(join(folder, 'catalogs', 'profile.schema.json'))) return join(folder, ...segments);
    if (folder === dirname(folder)) throw new Error('bimgate is installed without its catalogs folder.');
  }
}
