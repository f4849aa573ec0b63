import { groupBy, sum } from '../../collections.ts';
import { FaultLog } from '../../formats/step/faults.ts';
import { type Comparison, hasLostId } from '../../identity/compare.ts';
import type { Element } from '../../identity/inventory.ts';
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

function lossByClass({ survivors, added, exporter }: Comparison, openings: boolean): Outcome {
  const isSubject = ({ isOpening }: Element): boolean => isOpening === openings;
  const delivered = [...survivors.map(({ now }) => now), ...added].filter(isSubject);
  const deliveredByClass = groupBy(delivered, (element) => element.class);
  const lost = survivors.filter((survivor) => hasLostId(survivor) && isSubject(survivor.now));

  const findings = [...groupBy(lost, ({ now }) => now.class)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([className, losses], n) => {
      const pairs = losses.map(({ before, now }) => ({ old: before.recordId, new: now.id }));
      const loss = say.lost({ className, ofClass: deliveredByClass.get(className)?.length ?? 0, pairs });
      return {
        message: joined([loss, n === 0 ? say.cureFor(exporter) : undefined]),
        elements: pairs.map((pair) => pair.new),
      };
    });
  return outcomeOf(delivered.length, lost.length, findings);
}
