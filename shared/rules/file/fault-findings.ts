import type { IfcModel } from '../../formats/ifc/model.ts';
import type { FaultLog, Place } from '../../formats/step/faults.ts';
import { about, label } from '../../messages/engine.ts';
import { type Text, verbatim } from '../../messages/text.ts';
import { type Finding, globalIdsOf, type Outcome, outcomeOf, withRemainder } from '../outcome.ts';

export function findingAt(model: IfcModel, { id, offset }: Place, message: Text): Finding {
  const instance = id === undefined ? undefined : model.byId(id);
  return {
    message: id === undefined ? message : about(instance ? label(instance) : verbatim(`#${id}`), message),
    elements: globalIdsOf([instance]),
    line: model.file.lines.at(offset),
  };
}

/** What the reader noted on its way through all instances, as a rule's outcome. */
export function outcomeOfFaults<Fault extends Place>(
  model: IfcModel,
  log: FaultLog<Fault>,
  describe: (fault: Fault) => Text,
): Outcome {
  const listed = log.listed.map((fault) => findingAt(model, fault, describe(fault)));
  return outcomeOf(model.file.instances.size, log.places, withRemainder(listed, log.total));
}
