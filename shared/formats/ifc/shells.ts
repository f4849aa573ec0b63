import { cachedPer, remember } from '../../collections.ts';
import { asList, asNumbers, type StepValue } from '../step/values.ts';
import { reachableFrom } from './graph.ts';
import type { Instance } from './instance.ts';
import type { IfcModel } from './model.ts';
import { representationsOf } from './structure.ts';

/** How often the faces of a shell run along one edge, each way. */
export interface EdgeUse {
  forward: number;
  backward: number;
}

/** Whether a shell's faces are flat polygons, rather than surfaces bounded by curves. */
export const isFaceted = (shell: Instance): boolean =>
  shell.many('CfsFaces')[0]?.many('Bounds')[0]?.one('Bound')?.isA('IfcPolyLoop') ?? false;

/** For a faceted IfcConnectedFaceSet or an IfcTessellatedFaceSet. */
export function edgeUsesOf(shell: Instance): EdgeUse[] {
  const edges = new EdgeCounter();
  if (shell.isA('IfcTessellatedFaceSet')) countIndexedFaces(shell, edges);
  else countBoundedFaces(shell, edges);
  return [...edges.uses.values()];
}

const MAX_CORNERS = 2 ** 26;

class EdgeCounter {
  readonly uses = new Map<number, EdgeUse>();
  private readonly corners = new Map<string, number>();

  /** Points in the same place are one corner: exporters repeat them, to give each face its own normals. */
  corner(coordinates: StepValue): number {
    return remember(this.corners, asNumbers(coordinates).join(), () => this.corners.size);
  }

  loop(corners: readonly number[]): void {
    corners.forEach((from, n) => {
      const to = corners[(n + 1) % corners.length] as number;
      const edge = Math.min(from, to) * MAX_CORNERS + Math.max(from, to);
      remember(this.uses, edge, () => ({ forward: 0, backward: 0 }))[from < to ? 'forward' : 'backward']++;
    });
  }
}

function countIndexedFaces(faceSet: Instance, edges: EdgeCounter): void {
  const points = asList(faceSet.one('Coordinates')?.get('CoordList'));
  const indirection = asNumbers(faceSet.get('PnIndex'));
  const corners = new Map<number, number>();
  const cornerAt = (index: number): number =>
    remember(corners, index, () => edges.corner(points[(indirection[index - 1] ?? index) - 1]));

  const polygons = faceSet
    .many('Faces')
    .flatMap((face) => [face.get('CoordIndex'), ...asList(face.get('InnerCoordIndices'))]);
  for (const loop of [...asList(faceSet.get('CoordIndex')), ...polygons]) edges.loop(asNumbers(loop).map(cornerAt));
}

function countBoundedFaces(shell: Instance, edges: EdgeCounter): void {
  const corners = new Map<number, number>();
  const cornerAt = (point: Instance): number =>
    remember(corners, point.row, () => edges.corner(point.get('Coordinates')));

  for (const bound of shell.many('CfsFaces').flatMap((face) => face.many('Bounds'))) {
    const polygon = bound.one('Bound')?.many('Polygon').map(cornerAt) ?? [];
    edges.loop(bound.enumeration('Orientation') === 'F' ? polygon.reverse() : polygon);
  }
}

/** The way down from a representation to the shells and face sets in it. */
const SHAPE_PARTS = [
  'Items',
  'MappingSource',
  'MappedRepresentation',
  'TreeRootExpression',
  'FirstOperand',
  'SecondOperand',
  'Outer',
  'Voids',
  'SbsmBoundary',
  'FbsmFaces',
];

const productsByShapePart = cachedPer((model: IfcModel) => {
  const index = new Map<number, Instance[]>();
  const partsOf = (shape: Instance): Instance[] =>
    shape.isA('IfcProduct') ? representationsOf(shape) : SHAPE_PARTS.flatMap((attribute) => shape.many(attribute));
  for (const product of model.each('IfcProduct')) {
    for (const { row } of reachableFrom(product, partsOf)) remember(index, row, (): Instance[] => []).push(product);
  }
  return index;
});

export const productsShapedBy = (shell: Instance): Instance[] => productsByShapePart(shell.model).get(shell.row) ?? [];
