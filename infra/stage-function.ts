import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { packageFile } from '../shared/package-files.ts';
import { ATTEMPTS, type Stage } from '../shared/storage/queues.ts';

export interface StageFunctionProps {
  readonly stage: 'ingest' | Stage;
  readonly memorySize: number;
  readonly timeout: Duration;
  readonly environment: Record<string, string>;
}

/** One stage: its queue, its dead letters, and a function that may do nothing yet but read the queue and log. */
export class StageFunction extends Construct {
  readonly queue: Queue;
  readonly handler: LambdaFunction;

  constructor(scope: Construct, id: string, { stage, memorySize, timeout, environment }: StageFunctionProps) {
    super(scope, id);

    // S3 cannot deliver to a FIFO queue.
    const common = {
      fifo: stage === 'ingest' ? undefined : true,
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    };
    this.queue = new Queue(this, 'Queue', {
      ...common,
      visibilityTimeout: Duration.seconds(6 * timeout.toSeconds()),
      deadLetterQueue: { queue: new Queue(this, 'DeadLetters', common), maxReceiveCount: ATTEMPTS + 1 },
    });

    const logGroup = new LogGroup(this, 'Logs', {
      retention: RetentionDays.ONE_YEAR,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);

    this.handler = new LambdaFunction(this, 'Function', {
      description: `bimgate: ${stage}`,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(packageFile('dist', 'lambda', stage)),
      handler: 'index.handler',
      memorySize,
      timeout,
      environment,
      role,
      logGroup,
    });
    this.handler.addEventSource(new SqsEventSource(this.queue, { batchSize: 1 }));
  }
}
