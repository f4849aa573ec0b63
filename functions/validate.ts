import { validate } from '../shared/pipeline/validate.ts';
import { stageHandler } from './lambda.ts';

export const handler = stageHandler(validate);
