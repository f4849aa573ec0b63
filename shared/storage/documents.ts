import { gunzipSync, gzipSync } from 'node:zlib';
import type { FileStore } from './file-store.ts';
import { inCurrentFormat, versioned } from './format-version.ts';

export class MissingFileError extends Error {
  override readonly name = 'MissingFileError';

  constructor(readonly key: string) {
    super(`The archive has no ${key}.`);
  }
}

export async function requireFile(store: FileStore, key: string): Promise<Buffer> {
  const bytes = await store.get(key);
  if (!bytes) throw new MissingFileError(key);
  return bytes;
}

/** What one stage leaves for the next: gzipped JSON with a format version. */
export const putDocument = (store: FileStore, key: string, content: object): Promise<void> =>
  store.put(key, gzipSync(JSON.stringify(versioned(content))));

export async function getDocument<Content>(store: FileStore, key: string): Promise<Content> {
  return inCurrentFormat(JSON.parse(gunzipSync(await requireFile(store, key)).toString()), key);
}
