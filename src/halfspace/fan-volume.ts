// The area or volume of an intersection in two or three dimensions, in floating point with an error bound.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { powerOfTwo, ROUNDOFF, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import type { Corners } from './corners.js';

/** A volume, or a factor of one, is taken from floating point if its relative error is proven to be less than this. */
export const VOLUME_ERROR = 2 ** -40;

/** The three edges of one simplex of the fan, one after another. */
const edges = /* @__PURE__ */ new Float64Array(9);
const sum = /* @__PURE__ */ new DoubleDoubleSum();

const edgeSize = (at: number): number => Math.abs(edges[at]) + Math.abs(edges[at + 1]) + Math.abs(edges[at + 2]);

/**
 * The area within one ring of corners in the plane, or the volume within the rings of faces in space, as a fan from
 * one corner. NaN if the shape is too thin for that to be accurate. Lengths of about 2^unit neither overflow nor
 * underflow.
 */
export function fanVolume(corners: Corners, rings: readonly ArrayLike<number>[], unit: number): number {
  if (Math.abs(unit) > 1000 || rings.length === 0) return NaN;
  const { dimension, errors } = corners;
  const scale = powerOfTwo(-unit);
  const solid = dimension === 3;
  const apex = rings[0][0];
  // An area is the volume of a prism of height 1.
  edges.fill(0);
  edges[8] = 1;
  sum.reset(0, 0);
  let error = 0;
  for (const ring of rings) {
    const first = ring[0];
    if (solid && first === apex) continue;
    if (solid) for (let k = 0; k < 3; k++) edges[6 + k] = corners.difference(first, apex, k) * scale;
    for (let i = 1; i < ring.length; i++) {
      for (let k = 0; k < dimension; k++) {
        edges[k] = edges[3 + k];
        edges[3 + k] = corners.difference(ring[i], first, k) * scale;
      }
      if (i === 1) continue;
      const x = edges[1] * edges[5] - edges[2] * edges[4];
      const y = edges[2] * edges[3] - edges[0] * edges[5];
      const z = edges[0] * edges[4] - edges[1] * edges[3];
      sum.add(x * edges[6] + y * edges[7] + z * edges[8], 0);
      const permanent =
        (Math.abs(edges[1] * edges[5]) + Math.abs(edges[2] * edges[4])) * Math.abs(edges[6]) +
        (Math.abs(edges[2] * edges[3]) + Math.abs(edges[0] * edges[5])) * Math.abs(edges[7]) +
        (Math.abs(edges[0] * edges[4]) + Math.abs(edges[1] * edges[3])) * Math.abs(edges[8]);
      const shift = 2 * scale * (errors[apex] + errors[first] + errors[ring[i - 1]] + errors[ring[i]]);
      const u = edgeSize(0) + shift;
      const v = edgeSize(3) + shift;
      const w = edgeSize(6) + shift;
      // Each difference has three roundings, the determinant five, and the corners' errors shift each edge.
      error += 15 * ROUNDOFF * permanent + (shift + UNDERFLOW) * (solid ? u * v + (u + v) * w : u + v) + UNDERFLOW;
    }
  }
  return error < VOLUME_ERROR * sum.high ? timesPowerOfTwo(sum.rounded / (solid ? 6 : 2), dimension * unit) : NaN;
}
