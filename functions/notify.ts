import { notify } from '../shared/pipeline/notify.ts';
import { stageHandler } from './lambda.ts';

export const handler = stageHandler(notify);
