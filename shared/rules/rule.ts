import type { Instance } from '../formats/ifc/instance.ts';
import type { IfcModel } from '../formats/ifc/model.ts';
import type { SchemaName } from '../formats/ifc/schemas.ts';
import type { Reading } from '../formats/read-model.ts';
import type { Comparison } from '../identity/compare.ts';
import { because, onlyFor } from '../messages/engine.ts';
import type { Text } from '../messages/text.ts';
import { type Breach, notApplicable, notChecked, type Outcome, Tally } from './outcome.ts';

interface RuleOn<Stage, Input> {
  /** What profiles call it. It names the subject, never a client. */
  readonly name: string;
  readonly title: Text;
  readonly stage: Stage;
  run(input: Input): Outcome;
}

export type FileRule = RuleOn<'validate', Reading>;
export type ComparisonRule = RuleOn<'compare', Comparison>;
export type Rule = FileRule | ComparisonRule;

interface Heading {
  readonly name: string;
  readonly title: Text;
}

interface Requirement<Subject> extends Heading {
  /** @default all schemas */
  readonly schemas?: readonly SchemaName[];
  appliesTo(model: IfcModel): Iterable<Subject>;
  check(subject: Subject, model: IfcModel): Iterable<Breach>;
}

/** A rule that holds for each of a model's subjects. */
export function defineRule<Subject>({ name, title, schemas, appliesTo, check }: Requirement<Subject>): FileRule {
  return defineModelRule({ name, title }, (model) => {
    if (schemas?.every((schema) => schema !== model.schema.name)) return notApplicable(onlyFor(schemas));
    const tally = new Tally();
    for (const subject of appliesTo(model)) tally.record(check(subject, model));
    return tally.outcome();
  });
}

/** A rule about a model's content. What it finds in a damaged file counts, but it never passes one. */
export function defineModelRule(heading: Heading, run: (model: IfcModel) => Outcome): FileRule {
  return defineFileRule(heading, (model) => {
    if (model.file.faults.cutOff) return notChecked(because.cutOff);
    const outcome = run(model);
    return outcome.status === 'failed' || model.file.isWhole ? outcome : notChecked(because.partlyRead);
  });
}

/** A rule about how a file is written, which runs on as much of it as there is. */
export function defineFileRule(heading: Heading, run: (model: IfcModel) => Outcome): FileRule {
  return { ...heading, stage: 'validate', run: ({ model }) => (model ? run(model) : notChecked(because.unreadable)) };
}

export const finding = (subject: Instance | undefined, message: Text, elements?: readonly Instance[]): Breach => ({
  subject,
  message,
  elements,
});
