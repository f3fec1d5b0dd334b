// Moves the vertices of a glTF primitive by its default morph weights, and then by a skin or a matrix.
import type { Accessor, OpenAccessor } from './accessors.js';
import type { Entry } from './entry.js';
import { IDENTITY, product, transformed, type Matrix } from './matrix.js';
import type { Primitive } from './primitives.js';

export interface Morph {
  readonly weight: number;
  readonly offsets: Accessor;
}

export interface Skinning {
  /** For each joint, from the mesh's own space to the world. */
  readonly matrices: readonly Matrix[];
  /** Each gives four joints for every vertex. */
  readonly influences: readonly { readonly joints: Accessor; readonly weights: Accessor }[];
  /** The primitive's attributes, for faults. */
  readonly attributes: Entry;
}

function openPerVertex(
  owner: Entry,
  key: string,
  type: 'VEC3' | 'VEC4',
  primitive: Primitive,
  open: OpenAccessor,
): Accessor {
  const accessor = open(owner, key, type);
  if (accessor.count !== primitive.positions.count) throw owner.fault('must have one element for each vertex', key);
  return accessor;
}

/** The targets that move the primitive. The weights are those of `owner`, which is a node or a mesh. */
export function morphsOf(primitive: Primitive, owner: Entry, open: OpenAccessor): Morph[] {
  const targets = primitive.entry.list('targets');
  if (targets.length === 0) return [];
  const weights = owner.numbers('weights', targets.length) ?? [];
  return weights.flatMap((weight, at) => {
    if (weight === 0 || !targets[at].has('POSITION')) return [];
    return [{ weight, offsets: openPerVertex(targets[at], 'POSITION', 'VEC3', primitive, open) }];
  });
}

export function jointMatrices(skin: Entry, worldOf: (node: Entry) => Matrix, open: OpenAccessor): Matrix[] {
  const joints = skin.targets('joints', 'nodes');
  if (!skin.has('inverseBindMatrices')) return joints.map(worldOf);
  const { count, get } = open(skin, 'inverseBindMatrices', 'MAT4');
  if (count < joints.length) throw skin.fault('must have a matrix for each joint', 'inverseBindMatrices');
  const inverseBind = (joint: number): Matrix => IDENTITY.map((_, at) => get(joint, at));
  return joints.map((node, joint) => product(worldOf(node), inverseBind(joint)));
}

/** Undefined for a primitive that has no joints. */
export function skinningOf(
  primitive: Primitive,
  matrices: readonly Matrix[],
  open: OpenAccessor,
): Skinning | undefined {
  const attributes = primitive.entry.child('attributes');
  const influences = [];
  for (let set = 0; attributes.has(`JOINTS_${set}`); set++) {
    const joints = openPerVertex(attributes, `JOINTS_${set}`, 'VEC4', primitive, open);
    const weights = openPerVertex(attributes, `WEIGHTS_${set}`, 'VEC4', primitive, open);
    influences.push({ joints, weights });
  }
  return influences.length > 0 ? { matrices, influences, attributes } : undefined;
}

export function readMorphed(positions: Accessor, morphs: readonly Morph[], vertex: number, point: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    point[axis] = positions.get(vertex, axis);
    for (const { weight, offsets } of morphs) point[axis] += weight * offsets.get(vertex, axis);
  }
}

export function applyMatrix(matrix: Matrix, point: Float64Array): void {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  for (let axis = 0; axis < 3; axis++) point[axis] = transformed(matrix, axis, x, y, z);
}

/** The weights are divided by their sum, which rounding keeps from being 1. */
export function applySkin({ matrices, influences, attributes }: Skinning, vertex: number, point: Float64Array): void {
  const [x, y, z] = point;
  point.fill(0);
  let sum = 0;
  for (const { joints, weights } of influences) {
    for (let slot = 0; slot < 4; slot++) {
      const weight = weights.get(vertex, slot);
      if (weight === 0) continue;
      const joint = joints.get(vertex, slot);
      const matrix = matrices[joint];
      if (!matrix) throw attributes.fault(`use joint ${joint}, but the skin has ${matrices.length}`);
      for (let axis = 0; axis < 3; axis++) point[axis] += weight * transformed(matrix, axis, x, y, z);
      sum += weight;
    }
  }
  if (sum === 0) throw attributes.fault(`give vertex ${vertex} no weight on any joint`);
  for (let axis = 0; axis < 3; axis++) point[axis] /= sum;
}
