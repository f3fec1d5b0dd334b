// The area or volume within an oriented boundary, as a sum of cones from one of its vertices.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { exponentAbove, ROUNDOFF, timesPowerOfTwo, UNDERFLOW } from '../../predicates/float.js';
import { determinant } from '../../predicates/integer-matrix.js';
import { edgeVectors, toDouble, toIntegers } from '../../predicates/integers.js';
import { ORIENT2D_ERROR } from '../../predicates/orient2d.js';
import { ORIENT3D_ERROR } from '../../predicates/orient3d.js';
import { pickPoints } from '../core/arrays.js';
import type { ScaledCloud } from './sites.js';

/** The largest relative error that the floating-point sum may have. */
const ACCURACY = 2 ** -36;

/** `boundary` has `dimension` points for each face, which is oriented outward. */
export function volumeWithin({ cloud, scale }: ScaledCloud, boundary: Uint32Array): number {
  if (boundary.length === 0) return 0;
  const { dimension } = cloud;
  const corners = pickPoints(cloud.coordinates, dimension, new Int32Array(boundary));
  const sum = new DoubleDoubleSum();
  const permanent = (dimension === 2 ? addTriangles : addTetrahedra)(corners, scale, sum);
  // Each term is rounded as an orientation is, and the sum of n terms loses at most (n·u)² of their sizes.
  const summing = boundary.length * ROUNDOFF;
  const error = ((dimension === 2 ? ORIENT2D_ERROR : ORIENT3D_ERROR) + summing * summing) * permanent + UNDERFLOW;
  const factorial = dimension === 2 ? 2 : 6;
  if (error > ACCURACY * sum.rounded) return exactVolume(corners, dimension, factorial);
  return timesPowerOfTwo(sum.rounded / factorial, dimension * (1 - exponentAbove(scale)));
}

/** Adds the determinant of each cone to the sum, and returns that of their permanents. A face's own edges keep it small. */
function addTriangles(p: Float64Array, scale: number, sum: DoubleDoubleSum): number {
  let permanent = 0;
  for (let at = 0; at < p.length; at += 4) {
    const x = p[at] * scale;
    const y = p[at + 1] * scale;
    const left = (x - p[0] * scale) * (p[at + 3] * scale - y);
    const right = (y - p[1] * scale) * (p[at + 2] * scale - x);
    sum.add(left - right, 0);
    permanent += Math.abs(left) + Math.abs(right);
  }
  return permanent;
}

function addTetrahedra(p: Float64Array, scale: number, sum: DoubleDoubleSum): number {
  const step = (from: number, to: number, axis: number): number => p[to + axis] * scale - p[from + axis] * scale;
  let permanent = 0;
  for (let at = 0; at < p.length; at += 9) {
    for (let axis = 0; axis < 3; axis++) {
      const height = step(0, at, axis);
      const left = step(at, at + 3, (axis + 1) % 3) * step(at, at + 6, (axis + 2) % 3);
      const right = step(at, at + 3, (axis + 2) % 3) * step(at, at + 6, (axis + 1) % 3);
      sum.add(height * (left - right), 0);
      permanent += Math.abs(height) * (Math.abs(left) + Math.abs(right));
    }
  }
  return permanent;
}

function exactVolume(corners: Float64Array, dimension: number, factorial: number): number {
  const { integers, exponent } = toIntegers(corners);
  const apex = integers.slice(0, dimension);
  const size = dimension * dimension;
  let sum = 0n;
  for (let at = 0; at < integers.length; at += size) {
    sum += determinant(edgeVectors(apex.concat(integers.slice(at, at + size)), dimension));
  }
  return toDouble(sum, BigInt(factorial), dimension * exponent);
}
