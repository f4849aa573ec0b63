import { edgeUsesOf, isFaceted, productsShapedBy } from '../../formats/ifc/shells.ts';
import * as say from '../../messages/geometry.ts';
import { defineRule, finding } from '../rule.ts';

/** Only a shell whose faces meet in pairs, running opposite ways, encloses a volume. */
export const closedShells = defineRule({
  name: 'closed-shells',
  title: say.titles.closedShells,
  *appliesTo(model) {
    // buildingSMART's examples hold advanced B-reps to be outside this rule.
    for (const shell of model.each('IfcClosedShell')) if (isFaceted(shell)) yield shell;
    for (const faceSet of model.each('IfcTessellatedFaceSet')) if (faceSet.enumeration('Closed') === 'T') yield faceSet;
  },
  *check(shell) {
    const edges = edgeUsesOf(shell);
    const unpaired = edges.filter(({ forward, backward }) => forward + backward !== 2).length;
    const oneWay = edges.filter(({ forward, backward }) => forward !== backward).length;

    if (unpaired > 0) yield finding(shell, say.edgesNotUsedTwice(unpaired), productsShapedBy(shell));
    else if (oneWay > 0) yield finding(shell, say.edgesUsedOneWay(oneWay), productsShapedBy(shell));
  },
});
