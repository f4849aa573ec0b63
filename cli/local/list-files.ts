import { readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { errorCode } from '../../shared/errors.ts';
import { decodeNarrow } from '../../shared/formats/text.ts';

export interface ListedFile {
  /** Its path below the folder, with `/`. */
  readonly key: string;
  /** Bytes, because a name that came out of a Windows zip need not be UTF-8. */
  readonly path: Buffer;
  readonly modified: number;
  /** Changes whenever the file is written or replaced, and also when only its permissions change. */
  readonly stamp: string;
}

/** Deeper than any upload key, and the end of a circle of links. */
const MAX_DEPTH = 8;

export async function listFiles(
  path: Buffer,
  onError: (key: string, error: unknown) => void,
  segments: readonly string[] = [],
): Promise<ListedFile[]> {
  const key = segments.join('/');
  try {
    const status = await stat(path);
    if (status.isFile()) return [{ key, path, modified: status.mtimeMs, stamp: stampOf(status) }];
    if (!status.isDirectory() || segments.length > MAX_DEPTH) return [];
    const names = await readdir(path, { encoding: 'buffer' });
    const below = names.map((name) =>
      listFiles(Buffer.concat([path, Buffer.from(sep), name]), onError, [...segments, decodeNarrow(name)]),
    );
    return (await Promise.all(below)).flat();
  } catch (error) {
    // Files come and go. If the folder itself is gone, a drive is unmounted, and its files have not been removed.
    if (errorCode(error) !== 'ENOENT' || segments.length === 0) onError(key, error);
    return [];
  }
}

export const stampOf = ({ size, mtimeMs, ctimeMs }: { size: number; mtimeMs: number; ctimeMs: number }): string =>
  `${size} ${mtimeMs} ${ctimeMs}`;
