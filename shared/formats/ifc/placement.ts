import { cachedPer } from '../../collections.ts';
import { asNumbers } from '../step/values.ts';
import { reachableFrom } from './graph.ts';
import type { Instance } from './instance.ts';
import type { IfcModel } from './model.ts';
import { metresPerUnit } from './units.ts';

export type Vector = readonly [x: number, y: number, z: number];

/** A right-handed coordinate system: its origin in metres, and its unit X and Z axes. */
export interface Frame {
  readonly origin: Vector;
  readonly x: Vector;
  readonly z: Vector;
  /** The grid or linear placement that the frame is relative to, if it is not relative to the world. */
  readonly anchor?: Instance;
}

const WORLD: Frame = { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] };

const framesByRow = cachedPer((_: IfcModel) => new Map<number, Frame>());

/** Composes a chain of local placements. */
export function frameOf(placement: Instance): Frame {
  const known = framesByRow(placement.model);
  const outwards = (inner: Instance): Instance[] =>
    inner.isA('IfcLocalPlacement') && !known.has(inner.row) ? inner.many('PlacementRelTo') : [];

  let frame = WORLD;
  for (const link of [placement, ...reachableFrom(placement, outwards)].reverse()) {
    frame =
      known.get(link.row) ??
      (link.isA('IfcLocalPlacement')
        ? compose(frame, localFrame(link.one('RelativePlacement')))
        : { ...WORLD, anchor: link });
    known.set(link.row, frame);
  }
  return frame;
}

/** An IfcAxis2Placement2D or 3D, with the defaults of the schema for what it leaves out. */
export function localFrame(axes: Instance | undefined): Frame {
  if (!axes) return WORLD;
  const read = (attribute: string, list: string): Vector => {
    const [x = 0, y = 0, z = 0] = asNumbers(axes.one(attribute)?.get(list));
    return [x, y, z];
  };
  const z = unit(read('Axis', 'DirectionRatios')) ?? WORLD.z;
  const acrossZ = (direction: Vector): Vector | undefined => unit(add(direction, scaled(z, -dot(direction, z))));
  const x = acrossZ(read('RefDirection', 'DirectionRatios')) ?? acrossZ(WORLD.x) ?? [0, 1, 0];
  return { origin: scaled(read('Location', 'Coordinates'), metresPerUnit(axes.model)), x, z };
}

function compose(outer: Frame, inner: Frame): Frame {
  const y = cross(outer.z, outer.x);
  const turned = ([a, b, c]: Vector): Vector => add(add(scaled(outer.x, a), scaled(y, b)), scaled(outer.z, c));
  return {
    origin: add(outer.origin, turned(inner.origin)),
    x: turned(inner.x),
    z: turned(inner.z),
    anchor: outer.anchor,
  };
}

const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const scaled = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function unit(vector: Vector): Vector | undefined {
  const length = Math.hypot(...vector);
  return length > 1e-9 && Number.isFinite(length) ? scaled(vector, 1 / length) : undefined;
}
