import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { describe, expect, it, vi } from 'vitest';
import { LedgerStore } from '../../shared/storage/ledger-store.ts';
import { Revisions } from '../../shared/storage/revisions.ts';
import { Table } from '../../shared/storage/table.ts';
import { id } from '../support/models.ts';
import { clientSettings, startRecorder, startTable } from '../support/servers.ts';

const MODEL = { project: 'a14', modelId: 'm' };

describe('the table', () => {
  it('follows the pages of a large answer', async () => {
    const { table } = await startTable();
    await table.putAll(Array.from({ length: 30 }, (_, n) => ({ pk: 'p', sk: String(n), text: 'x'.repeat(100_000) })));
    expect(await table.query({ partition: 'p' })).toHaveLength(30);
  });

  it('sends unprocessed items again', async () => {
    const { endpoint, requests } = await startRecorder(({ body }) => {
      const [, ...rest] = JSON.parse(body).RequestItems.table;
      return { body: JSON.stringify({ UnprocessedItems: { table: rest } }) };
    });
    await new Table(new DynamoDBClient(clientSettings(endpoint)), 'table').putAll(
      ['a', 'b', 'c'].map((sk) => ({ pk: 'p', sk })),
    );
    expect(requests.map(({ body }) => JSON.parse(body).RequestItems.table[0].PutRequest.Item.sk.S)).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  it('refuses a record of a later format', async () => {
    const { table } = await startTable();
    await table.put({ pk: 'p', sk: 's', formatVersion: 2 });
    await expect(table.get({ pk: 'p', sk: 's' })).rejects.toThrow('Upgrade bimgate');
  });
});

it('numbers racing uploads, each announced twice, once each and without a gap', async () => {
  const revisions = new Revisions((await startTable()).table);
  const uploads = Array.from({ length: 12 }, (_, n) => ({
    ...MODEL,
    model: 'M',
    uploadId: `u${n}`,
    sha256: `s${n}`,
    receivedAt: `2026-03-${30 - n}`,
  }));
  await Promise.all([...uploads, ...uploads].map((upload) => revisions.append(upload)));

  const { items } = await revisions.ofProject('a14', 100);
  expect(items.map(({ number }) => number)).toEqual(uploads.map((_, n) => 12 - n));
  expect(new Set(items.map(({ uploadId }) => uploadId)).size).toBe(12);
});

describe('the ledger', () => {
  const at = (number) => ({ ...MODEL, number });
  const entries = (count, event) => Array.from({ length: count }, (_, n) => ({ id: id(String(n)), event }));

  it('shows nothing of a revision until all of it is written', async () => {
    const { table } = await startTable();
    const ledger = new LedgerStore(table);
    await ledger.enter(at(1), entries(1000, 'added'), undefined);
    const before = await ledger.before(at(2));

    vi.spyOn(table, 'create').mockRejectedValueOnce(new Error('lost the connection'));
    await expect(ledger.enter(at(2), entries(1000, 'deleted'), before)).rejects.toThrow('lost the connection');
    expect(await ledger.before(at(3))).toEqual(before);
    expect(await ledger.history(MODEL, id('7'))).toHaveLength(1);

    await ledger.enter(at(2), entries(1000, 'deleted'), before);
    expect((await ledger.before(at(3))).entries.get(id('7'))).toMatchObject({ event: 'deleted', revision: 2 });
    expect(await ledger.before(at(2))).toEqual(before);
  });

  it("reads one page for each revision to tell an element's history", async () => {
    const { table } = await startTable();
    const ledger = new LedgerStore(table);
    for (const [n, event] of ['added', 'changed', 'deleted'].entries())
      await ledger.enter(at(n + 1), entries(5000, event), await ledger.before(at(n + 1)));

    const get = vi.spyOn(table, 'get');
    expect((await ledger.history(MODEL, id('4321'))).map(({ event, revision }) => [revision, event])).toEqual([
      [1, 'added'],
      [2, 'changed'],
      [3, 'deleted'],
    ]);
    expect(get).toHaveBeenCalledTimes(3);
    for (const { value } of get.mock.settledResults) expect(value.entries.length).toBeLessThan(16_000);
  });
});
