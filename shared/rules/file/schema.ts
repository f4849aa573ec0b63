import { conformanceOf, type Violation } from '../../formats/ifc/conformance.ts';
import { because } from '../../messages/engine.ts';
import * as say from '../../messages/schema.ts';
import { notChecked } from '../outcome.ts';
import { defineModelRule, type FileRule } from '../rule.ts';
import { outcomeOfFaults } from './fault-findings.ts';

/** One rule for each way of breaking the schema, so that a project can weigh them one by one. */
export const schemaRules: FileRule[] = (Object.keys(say.titles) as Violation['kind'][]).map((kind) =>
  defineModelRule({ name: `schema-${kind}`, title: say.titles[kind] }, (model) =>
    model.isDraft && kind !== 'reference'
      ? notChecked(because.draft)
      : outcomeOfFaults(model, conformanceOf(model).faults(kind), (fault) => say.violation(fault, model.schema.name)),
  ),
);
