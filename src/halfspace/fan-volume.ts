// The area or volume of an intersection in two or three dimensions, in floating point with an error bound.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { powerOfTwo, ROUNDOFF, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import { tripleProduct } from '../../predicates/triple-product.js';
import type { Corners } from './corners.js';

/** A volume, or a factor of one, is taken from floating point if its relative error is proven to be less than this. */
export const VOLUME_ERROR = 2 ** -40;

/** The three edges of one simplex of the fan, and then their triple product with its permanent. */
const edges = /* @__PURE__ */ new Float64Array(9);
const product = /* @__PURE__ */ new Float64Array(2);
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
      tripleProduct(edges, product);
      sum.add(product[0], 0);
      const shift = 2 * scale * (errors[apex] + errors[first] + errors[ring[i - 1]] + errors[ring[i]]);
      const u = edgeSize(0) + shift;
      const v = edgeSize(3) + shift;
      const w = edgeSize(6) + shift;
      // Each difference has three roundings, the determinant five, and the corners' errors shift each edge.
      error += 15 * ROUNDOFF * product[1] + (shift + UNDERFLOW) * (solid ? u * v + (u + v) * w : u + v) + UNDERFLOW;
    }
  }
  return error < VOLUME_ERROR * sum.high ? timesPowerOfTwo(sum.rounded / (solid ? 6 : 2), dimension * unit) : NaN;
}
