import { readFile } from 'node:fs/promises';
import { ingest } from '../../shared/pipeline/ingest.ts';
import type { Services } from '../../shared/pipeline/services.ts';
import { sha256 } from '../../shared/sha256.ts';
import type { InboxMemory } from '../../shared/storage/inbox-memory.ts';
import { type SettledFile, stampOf } from './settled-files.ts';

/** Does for a folder what a bucket's events do: each writing of a file is one upload. The file stays where it is. */
export async function takeFromInbox(
  { key, path, stamp, isInitial }: SettledFile,
  memory: InboxMemory,
  services: Services,
): Promise<void> {
  const last = memory.taken.get(key);
  if (stamp === undefined) {
    if (last?.file) await memory.note({ ...last, file: undefined });
    return;
  }
  // The project may have come with this start, so an unassigned file gets another try.
  const isDone = !(isInitial && last?.unassigned);
  if (last?.file?.stamp === stamp && isDone) return;

  const bytes = await readFile(path);
  // Written to meanwhile: the watcher reports it again.
  if ((await stampOf(path)).stamp !== stamp) return;

  // Restoring a data folder from a backup gives old files new times. They must not become new revisions.
  const file = { stamp, sha256: sha256(bytes) };
  const isSameUpload = isInitial && last?.file?.sha256 === file.sha256;
  const version = (last?.version ?? 0) + (isSameUpload ? 0 : 1);
  const id = `${key}\n${version}\n${file.sha256}`;
  const outcome = isSameUpload && isDone ? 'assigned' : await ingest({ id, key, read: async () => bytes }, services);

  if (outcome === 'assigned' && last?.unassigned) await services.unassigned.remove(id);
  await memory.note({ key, version, file, unassigned: outcome === 'unassigned' });
}
