import { sha256 } from '../sha256.ts';
import type { Key, Page, Table } from './table.ts';

export type UnassignedReason = 'bad-key' | 'unknown-project' | 'unknown-member' | 'viewer';

/** An upload that belongs to no model. Its bytes are in the archive like any other's. */
export interface UnassignedUpload {
  readonly key: string;
  readonly reason: UnassignedReason;
  readonly sha256: string;
  readonly bytes: number;
  readonly receivedAt: string;
}

const keyOf = (uploadId: string): Key => ({ pk: 'unassigned', sk: sha256(uploadId) });

export class UnassignedUploads {
  constructor(private readonly table: Table) {}

  async add(uploadId: string, upload: UnassignedUpload): Promise<void> {
    const key = keyOf(uploadId);
    await this.table.create({ ...upload, ...key, listedIn: 'unassigned', listedAt: `${upload.receivedAt}#${key.sk}` });
  }

  remove(uploadId: string): Promise<void> {
    return this.table.delete(keyOf(uploadId));
  }

  list(limit: number, next?: string): Promise<Page<UnassignedUpload>> {
    return this.table.list('unassigned', limit, next);
  }
}
