import { join } from 'node:path';

export type Folders = Readonly<Record<'inbox' | 'outbox' | 'archive' | 'table' | 'lock', string>>;

export const foldersIn = (data: string): Folders => ({
  inbox: join(data, 'inbox'),
  outbox: join(data, 'outbox'),
  archive: join(data, 'archive'),
  table: join(data, 'table'),
  lock: join(data, 'lock'),
});
