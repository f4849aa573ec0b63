import { remember } from '../collections.ts';
import type { Instance } from '../formats/ifc/instance.ts';
import { materialNames, materialsOf } from '../formats/ifc/materials.ts';
import type { IfcModel } from '../formats/ifc/model.ts';
import { frameOf } from '../formats/ifc/placement.ts';
import { type Property, propertiesIn, propertySetDefinitionsOf } from '../formats/ifc/properties.ts';
import { containerOf, parentsOf, representationsOf, wholeOf } from '../formats/ifc/structure.ts';
import { typeOf } from '../formats/ifc/typing.ts';
import { ContentHashes, rounded } from './content-hash.ts';
import { hashOf, hashOfSet } from './hash.ts';

/** A product with its fingerprints. None of them depends on a `#id` or on another object's GlobalId. */
export interface Element {
  readonly id: string;
  readonly class: string;
  readonly isOpening: boolean;
  readonly name?: string;
  readonly tag?: string;
  /** The origin of its placement in the model's world, in metres. */
  readonly origin?: readonly number[];
  // Hashes. The first three are missing where the element has no such thing.
  readonly placement?: number;
  readonly shape?: number;
  /** The named element of which it is a part. */
  readonly whole?: number;
  readonly attributes: number;
  readonly properties: number;
  readonly type: number;
  readonly material: number;
  readonly container: number;
}

export interface Inventory {
  readonly exporter: string;
  readonly elements: readonly Element[];
}

/** Of several products with one GlobalId, which another rule rejects, the first stands for it. */
export function inventoryOf(model: IfcModel): Inventory {
  const fingerprints = new Fingerprints(model);
  const elements = new Map<string, Element>();
  for (const product of model.each('IfcProduct')) {
    const id = product.globalId;
    if (id && !elements.has(id)) elements.set(id, fingerprints.of(product, id));
  }
  const { originatingSystem, preprocessor } = model.header;
  const applications = model.all('IfcApplication').map((application) => application.text('ApplicationFullName'));
  return {
    exporter: [originatingSystem, preprocessor, applications[0]].filter(Boolean).join('; '),
    elements: [...elements.values()],
  };
}

class Fingerprints {
  private readonly contents: ContentHashes;
  private readonly propertyHashes = new Map<number, [key: number, hash: number][]>();

  constructor(model: IfcModel) {
    this.contents = new ContentHashes(model);
  }

  of(product: Instance, id: string): Element {
    const shapes = representationsOf(product).map((representation) => this.contents.of(representation));
    const whole = wholeOf(product);
    return {
      id,
      class: product.entity.name,
      isOpening: product.isA('IfcFeatureElementSubtraction'),
      name: product.name || undefined,
      tag: product.text('Tag') || undefined,
      ...this.placement(product),
      shape: shapes.length > 0 ? hashOfSet(shapes) : undefined,
      whole: whole?.name ? classAndName(whole) : undefined,
      attributes: this.attributes(product),
      properties: this.properties(product),
      type: classAndName(typeOf(product)),
      material: hashOf(materialNames(materialsOf(product)).sort()),
      container: classAndName(containerOf(product) ?? parentsOf(product, 'aggregation')[0]),
    };
  }

  private placement(product: Instance): Pick<Element, 'origin' | 'placement'> {
    const placement = product.one('ObjectPlacement');
    if (!placement) return {};
    const { origin, x, z, anchor } = frameOf(placement);
    const hash = hashOf([...[...origin, ...x, ...z].map(rounded), anchor ? this.contents.of(anchor) : 0]);
    return { placement: hash, origin: anchor ? undefined : origin };
  }

  /** Its plain values by name, so that a change of class alone changes no attribute. */
  private attributes(product: Instance): number {
    const values = product.values();
    return hashOfSet(
      product.entity.attributes.flatMap(({ name, position, type }) => {
        const isPlain = type.kind === 'primitive' || type.kind === 'enumeration';
        const value = values[position];
        return isPlain && name !== 'GlobalId' && value !== undefined && value !== ''
          ? hashOf([name, this.contents.ofValue(value, type)])
          : [];
      }),
    );
  }

  private properties(product: Instance): number {
    const effective = propertySetDefinitionsOf(product)
      .flat()
      .flatMap((definition) =>
        remember(this.propertyHashes, definition.row, () => {
          const set = hashOf([definition.name ?? '']);
          return propertiesIn(definition).map((property) => keyAndHash(set, property));
        }),
      );
    return hashOfSet([...new Map(effective).values()]);
  }
}

const classAndName = (instance: Instance | undefined): number =>
  hashOf([instance?.entity.name ?? '', instance?.name ?? '']);

/** The key says which property it is, so that an occurrence's value can replace its type's. */
function keyAndHash(owner: number, { name, values, parts = [] }: Property): [key: number, hash: number] {
  const key = hashOf([owner, name]);
  const contents = values.map(({ value }) =>
    typeof value === 'number' ? Number(value.toPrecision(9)) : String(value),
  );
  return [key, hashOf([key, ...contents, hashOfSet(parts.map((part) => keyAndHash(key, part)[1]))])];
}
