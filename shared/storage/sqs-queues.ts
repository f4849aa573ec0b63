import { randomUUID } from 'node:crypto';
import { SendMessageCommand, type SQSClient } from '@aws-sdk/client-sqs';
import { versioned } from './format-version.ts';
import type { Queues, Stage } from './queues.ts';
import type { RevisionKey } from './revisions.ts';

export class SqsQueues implements Queues {
  constructor(
    private readonly client: SQSClient,
    private readonly urlOf: (stage: Stage) => string,
  ) {}

  async send(stage: Stage, { project, modelId, number }: RevisionKey): Promise<void> {
    await this.client.send(
      new SendMessageCommand({
        QueueUrl: this.urlOf(stage),
        MessageBody: JSON.stringify(versioned({ project, modelId, number })),
        MessageGroupId: `${project}/${modelId}`,
        // A repeat is harmless, and is sometimes meant: it wakes a revision that waited for its predecessor.
        MessageDeduplicationId: randomUUID(),
      }),
    );
  }
}
