import { groupBy, sum } from '../../collections.ts';
import { FaultLog } from '../../formats/step/faults.ts';
import type { Comparison } from '../../identity/compare.ts';
import * as say from '../../messages/identity.ts';
import { joined } from '../../messages/text.ts';
import { type Outcome, outcomeOf, withRemainder } from '../outcome.ts';
import type { ComparisonRule } from '../rule.ts';

/** An element keeps its GlobalId until it is deleted, whatever else about it changes. */
export const permanentIds: ComparisonRule = {
  name: 'permanent-ids',
  title: say.titles.lost,
  stage: 'compare',
  run: (comparison) => lossByClass(comparison, false),
};

/** Exporters derive the ids of openings, and authors cannot always keep them. */
export const permanentOpeningIds: ComparisonRule = {
  name: 'permanent-opening-ids',
  title: say.titles.lostOpenings,
  stage: 'compare',
  run: (comparison) => lossByClass(comparison, true),
};

export const unambiguousElements: ComparisonRule = {
  name: 'unambiguous-elements',
  title: say.titles.ambiguous,
  stage: 'compare',
  run({ survivors, added, ambiguous }) {
    const findings = ambiguous.map(({ before, now }) => {
      const elements = now.map(({ id }) => id);
      return {
        message: say.ambiguous(
          before.map(({ recordId }) => recordId),
          elements,
        ),
        elements,
      };
    });
    const failed = sum(findings.map(({ elements }) => elements.length));
    const unlisted = findings.slice(FaultLog.LIMIT).flatMap(({ elements }) => elements);
    return outcomeOf(
      survivors.length + added.length + failed,
      failed,
      withRemainder(findings.slice(0, FaultLog.LIMIT), findings.length, unlisted),
    );
  },
};

function lossByClass({ survivors, exporter }: Comparison, openings: boolean): Outcome {
  const subjects = survivors.filter(({ now }) => now.isOpening === openings);
  const findings = [...groupBy(subjects, ({ now }) => now.class)]
    .map(([className, ofClass]) => ({
      className,
      ofClass: ofClass.length,
      pairs: ofClass
        .map(({ before, now }) => ({ old: before.recordId, new: now.id }))
        .filter((pair) => pair.old !== pair.new),
    }))
    .filter(({ pairs }) => pairs.length > 0)
    .sort((a, b) => b.pairs.length - a.pairs.length)
    .map((loss, n) => ({
      message: joined([say.lost(loss), n === 0 ? say.cureFor(exporter) : undefined]),
      elements: loss.pairs.map((pair) => pair.new),
    }));
  return outcomeOf(subjects.length, sum(findings.map(({ elements }) => elements.length)), findings);
}
