import { ingest } from '../shared/pipeline/ingest.ts';
import { uploadedObjects } from '../shared/pipeline/s3-event.ts';
import { awsBucket, setting } from '../shared/storage/aws.ts';
import { queueHandler } from './lambda.ts';

const uploads = awsBucket(setting('UPLOAD_BUCKET'));

export const handler = queueHandler(async ({ body }, services) => {
  for (const { id, key, versionId } of uploadedObjects(body)) {
    await ingest({ id, key, read: () => uploads.get(key, versionId) }, services);
  }
});
