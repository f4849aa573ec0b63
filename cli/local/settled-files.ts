import { open, stat } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch } from 'chokidar';
import { errorCode } from '../../shared/errors.ts';
import { isByProduct } from '../../shared/formats/delivery.ts';

export interface Patience {
  /** How long a file must stay as it is, if it ends as an IFC file or a zip does. */
  readonly completeMilliseconds: number;
  /** The same for any other file, which may be a copy that has stalled. */
  readonly otherMilliseconds: number;
}

export interface SettledFile {
  /** Its path below the folder, with `/`. */
  readonly key: string;
  readonly path: string;
  /** Changes whenever the file is written. Missing if the file is gone. */
  readonly stamp?: string;
  /** It lay there when watching began. */
  readonly isInitial: boolean;
}

export interface Watcher {
  /** Throwing leaves the file in line for another try. */
  onFile(file: SettledFile): Promise<void>;
  onError(key: string, error: unknown): void;
}

interface Candidate {
  isInitial: boolean;
  stamp?: string;
  modified: number;
  dueAt: number;
}

const SWEEP_MILLISECONDS = 100;
const RETRY_MILLISECONDS = 5000;

/** Reports each file in a folder tree once it has stopped changing, one at a time, the oldest first. */
export class SettledFiles {
  private readonly candidates = new Map<string, Candidate>();
  private isWatching = true;

  constructor(
    private readonly folder: string,
    private readonly patience: Patience,
    private readonly watcher: Watcher,
  ) {}

  /** Resolves, once the folder has been listed, to the function that stops watching. */
  async start(knownKeys: Iterable<string>): Promise<() => Promise<void>> {
    let isInitial = true;
    const consider = (key: string): void => {
      if (!isByProduct(key)) this.candidates.set(key, { isInitial, modified: 0, dueAt: 0 });
    };
    for (const key of knownKeys) consider(key);
    const events = watch(this.folder, { atomic: false })
      .on('all', (event, path) => event.endsWith('Dir') || consider(relative(this.folder, path).replaceAll(sep, '/')))
      .on('error', (error) => this.watcher.onError(this.folder, error));
    await new Promise<void>((resolve) => events.once('ready', resolve));
    isInitial = false;

    const sweeping = (async () => {
      for (; this.isWatching; await setTimeout(SWEEP_MILLISECONDS)) await this.sweep();
    })();
    return async () => {
      this.isWatching = false;
      await Promise.all([events.close(), sweeping]);
    };
  }

  private async sweep(): Promise<void> {
    // Events go on arriving. A file that comes in now has not been looked at, and waits for the next sweep.
    const batch = [...this.candidates];
    for (const [key, candidate] of batch) await this.trying(key, candidate, () => this.refresh(key, candidate));

    const waitingFolders = new Set<string>();
    const inOrder = batch.sort(
      ([a, first], [b, second]) => first.modified - second.modified || a.localeCompare(b, 'en', { numeric: true }),
    );
    for (const [key, candidate] of inOrder) {
      // A file does not overtake an older one beside it, which may be the revision before.
      if (candidate.dueAt > Date.now() || waitingFolders.has(dirname(key))) waitingFolders.add(dirname(key));
      else if (this.isWatching) await this.trying(key, candidate, () => this.report(key, candidate));
    }
  }

  private async refresh(key: string, candidate: Candidate): Promise<void> {
    const path = join(this.folder, key);
    const { stamp, modified } = await stampOf(path);
    if (stamp === candidate.stamp) return;
    const { completeMilliseconds, otherMilliseconds } = this.patience;
    const wait = stamp === undefined ? 0 : (await looksComplete(path)) ? completeMilliseconds : otherMilliseconds;
    Object.assign(candidate, { stamp, modified, dueAt: Date.now() + wait });
  }

  private async report(key: string, candidate: Candidate): Promise<void> {
    const { stamp, isInitial } = candidate;
    const path = join(this.folder, key);
    await this.watcher.onFile({ key, path, stamp, isInitial });
    const isUnchanged = (await stampOf(path)).stamp === stamp;
    if (isUnchanged && this.candidates.get(key) === candidate) this.candidates.delete(key);
  }

  /** A file that keeps failing goes to the back, so that it holds up no other. */
  private async trying(key: string, candidate: Candidate, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      if (candidate.dueAt <= Date.now()) {
        this.watcher.onError(key, error);
        Object.assign(candidate, { modified: Number.MAX_SAFE_INTEGER, dueAt: Date.now() + RETRY_MILLISECONDS });
      }
    }
  }
}

export async function stampOf(path: string): Promise<{ stamp?: string; modified: number }> {
  try {
    const status = await stat(path);
    return { stamp: status.isFile() ? `${status.size} ${status.mtimeMs}` : undefined, modified: status.mtimeMs };
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return { modified: 0 };
    throw error;
  }
}

async function looksComplete(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const length = 1024;
    const { buffer } = await file.read(Buffer.alloc(length), 0, length, Math.max((await file.stat()).size - length, 0));
    // Dropping the zero bytes lets this read UTF-16 too.
    return /END-ISO-10303-21\s*;/i.test(buffer.toString('latin1').replaceAll('\0', '')) || buffer.includes(ZIP_END);
  } finally {
    await file.close();
  }
}

const ZIP_END = Buffer.from('504b0506', 'hex');
