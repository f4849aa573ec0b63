import type { Instance } from '../../formats/ifc/instance.ts';
import { parentsOf } from '../../formats/ifc/structure.ts';
import * as say from '../../messages/spatial.ts';
import { defineRule, finding } from '../rule.ts';

const PARTS_OF_FACILITIES = {
  IfcBuilding: 'IfcBuildingStorey',
  IfcBridge: 'IfcBridgePart',
  IfcRoad: 'IfcRoadPart',
  IfcRailway: 'IfcRailwayPart',
  IfcMarineFacility: 'IfcMarinePart',
  IfcFacility: 'IfcFacilityPartCommon',
};

/** buildingSMART's spatial composition table: what each class may be a part of. */
const ALLOWED_PARENTS = new Map<string, string[]>([
  ['IfcSite', ['IfcProject', 'IfcSite']],
  ['IfcExternalSpatialElement', ['IfcProject', 'IfcSite', 'IfcExternalSpatialElement']],
  ['IfcSpace', ['IfcProject', 'IfcSite', 'IfcSpace', ...Object.entries(PARTS_OF_FACILITIES).flat()]],
  ['IfcAlignment', ['IfcProject']],
  ...Object.entries(PARTS_OF_FACILITIES).flatMap(([facility, part]): [string, string[]][] => [
    [facility, ['IfcProject', 'IfcSite', facility]],
    [part, [facility, part]],
  ]),
]);

export const spatialBreakdown = defineRule({
  name: 'spatial-breakdown',
  title: say.titles.breakdown,
  schemas: ['IFC4', 'IFC4X3_ADD2'],
  appliesTo: (model) => [...model.all('IfcProject'), ...model.all('IfcSpatialElement').filter(allowedParents)],
  *check(subject) {
    const allowed = allowedParents(subject);
    if (allowed) {
      const [parent] = parentsOf(subject, 'aggregation');
      const fits = parent && (!isJudgeable(parent) || allowed.some((name) => parent.isA(name)));
      if (!fits)
        yield finding(
          subject,
          say.wrongParent(
            allowed.filter((name) => subject.model.schema.entity(name)),
            parent,
          ),
        );
      return;
    }
    // A misplaced spatial element is reported in its own turn.
    const parts = subject.inverse('IsDecomposedBy').flatMap((relation) => relation.many('RelatedObjects'));
    for (const part of parts) if (isJudgeable(part) && !allowedParents(part)) yield finding(part, say.notForProject);
  },
});

function allowedParents({ entity }: Instance): string[] | undefined {
  return [...entity.lineage].map((name) => ALLOWED_PARENTS.get(name)).find(Boolean);
}

/** The table says nothing of classes that only a draft has, or that only a draft lets a file use. */
const isJudgeable = ({ entity }: Instance): boolean => entity.declared && !entity.abstract;
