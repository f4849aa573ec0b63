import { cachedPer } from '../../collections.ts';
import type { Instance } from '../../formats/ifc/instance.ts';
import type { IfcModel } from '../../formats/ifc/model.ts';
import * as say from '../../messages/identity.ts';
import type { Breach } from '../outcome.ts';
import { defineRule, finding } from '../rule.ts';

/** Topics, tender items and invoices point at an element by its GlobalId. */
export const uniqueProductIds = defineRule({
  name: 'unique-product-ids',
  title: say.titles.uniqueProducts,
  appliesTo: (model) => model.each('IfcProduct'),
  check: (product) => (product.globalId ? repeatedId(product) : [finding(product, say.missing)]),
});

/** Nothing is billed by a relationship or a property set, and exporters often repeat their ids. */
export const uniqueOtherIds = defineRule({
  name: 'unique-other-ids',
  title: say.titles.uniqueOthers,
  appliesTo: otherObjects,
  check: repeatedId,
});

function otherObjects(model: IfcModel): Iterable<Instance> {
  return model.instancesOf(
    model.entities.filter(({ lineage }) => lineage.has('IfcRoot') && !lineage.has('IfcProduct')),
  );
}

function repeatedId(object: Instance): Breach[] {
  const first = firstHolders(object.model).get(object.row);
  return first ? [finding(object, say.duplicate(object.globalId ?? '', first))] : [];
}

/** For each object that repeats a GlobalId, the one that had it first. Products come before all others. */
const firstHolders = cachedPer((model: IfcModel) => {
  const rowByGlobalId = new Map<string, number>();
  const holders = new Map<number, Instance | undefined>();
  for (const objects of [model.each('IfcProduct'), otherObjects(model)]) {
    for (const { globalId, row } of objects) {
      if (!globalId) continue;
      const first = rowByGlobalId.get(globalId);
      if (first === undefined) rowByGlobalId.set(globalId, row);
      else holders.set(row, model.atRow(first));
    }
  }
  return holders;
});
