import { sha256 } from '../sha256.ts';
import type { Key, Table } from './table.ts';

/** What the local service last took from one path of its inbox. It stands in for the versions of a bucket. */
export interface Taken {
  readonly key: string;
  /** Counts the uploads under this key. */
  readonly version: number;
  /** The file as it was then. Missing once the file has been removed. */
  readonly file?: { readonly stamp: string; readonly modified: number; readonly sha256: string };
  readonly unassigned?: boolean;
}

const keyOf = (key: string): Key => ({ pk: 'inbox', sk: sha256(key) });

export class InboxMemory {
  private constructor(
    private readonly table: Table,
    readonly taken: Map<string, Taken>,
  ) {}

  static async open(table: Table): Promise<InboxMemory> {
    const records = await table.query<Taken>({ partition: 'inbox' });
    return new InboxMemory(table, new Map(records.map((record) => [record.key, record])));
  }

  async note(taken: Taken): Promise<void> {
    await this.table.put({ ...taken, ...keyOf(taken.key) });
    this.taken.set(taken.key, taken);
  }
}
