import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { S3Client } from '@aws-sdk/client-s3';
import S3rver from 's3rver';
import { onTestFinished } from 'vitest';
import { startLocalTable } from '../../shared/storage/local-table.ts';
import { folderWith } from './files.ts';

export const CREDENTIALS = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };

export const clientSettings = (endpoint) => ({
  endpoint,
  region: 'eu-central-1',
  credentials: CREDENTIALS,
  maxAttempts: 1,
});

export async function startS3(...buckets) {
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: folderWith()(),
    configureBuckets: buckets.map((name) => ({ name })),
  });
  const { port } = await server.run();
  const endpoint = `http://127.0.0.1:${port}`;
  const client = new S3Client(clientSettings(endpoint));
  onTestFinished(() => {
    server.httpServer.closeAllConnections();
    return server.close();
  });
  return { client, endpoint };
}

export async function startTable() {
  const local = await startLocalTable();
  onTestFinished(local.close);
  return local;
}

/** A server on loopback that records each request, and answers with what `answer` returns for it. */
export async function startRecorder(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const recorded = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body: (await buffer(request)).toString(),
    };
    requests.push(recorded);
    const { status = 200, body = '' } = answer(recorded);
    response.writeHead(status).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { endpoint: `http://127.0.0.1:${server.address().port}`, requests };
}
