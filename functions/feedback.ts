import { feedback } from '../shared/pipeline/feedback.ts';
import { stageHandler } from './lambda.ts';

export const handler = stageHandler(feedback);
