import { dirname } from 'node:path';
import { ClassicLevel } from 'classic-level';
import { ConfigurationError, errorCode } from '../../shared/errors.ts';
import { folderInUse } from '../../shared/messages/terminal.ts';

/** An empty LevelDB, for its lock: the operating system releases that however the process ends, so it is never stale. */
export async function takeLock(folder: string): Promise<() => Promise<void>> {
  const lock = new ClassicLevel(folder);
  try {
    await lock.open();
  } catch (error) {
    const isHeld = error instanceof Error && errorCode(error.cause) === 'LEVEL_LOCKED';
    throw isHeld ? new ConfigurationError(folderInUse(dirname(folder)), [], { cause: error }) : error;
  }
  return () => lock.close();
}
