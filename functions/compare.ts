import { compare } from '../shared/pipeline/compare.ts';
import { stageHandler } from './lambda.ts';

export const handler = stageHandler(compare);
