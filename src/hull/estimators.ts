// The measure of one simplex in floating point, with a bound on its error.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { Elimination } from '../../predicates/elimination.js';
import { ROUNDOFF, UNDERFLOW } from '../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../predicates/orient3d.js';
import type { Cloud } from '../points/cloud.js';
import { norm } from '../points/vectors.js';

/** Writes the measure of the parallelotope on a simplex's edges, and a bound on its error; NaN where it has none. */
export type Estimator = (simplex: Int32Array, out: Float64Array) => void;

export const noEstimate: Estimator = (_, out) => void out.fill(NaN);

export function edgeLength({ coordinates, dimension }: Cloud): Estimator {
  return (simplex, out) => {
    let squares = 0;
    for (let k = 0; k < dimension; k++) {
      const difference = coordinates[simplex[1] * dimension + k] - coordinates[simplex[0] * dimension + k];
      squares += difference * difference;
    }
    out[0] = Math.sqrt(squares);
    out[1] = (dimension + 3) * ROUNDOFF * out[0] + Math.sqrt(UNDERFLOW);
  };
}

/**
 * Twice a triangle's area in space. An entry of the cross product has four roundings, and its length adds three. A
 * square that underflows costs the length at most the root of what it loses.
 */
export function triangleArea({ coordinates: p }: Cloud): Estimator {
  return (simplex, out) => {
    const a = 3 * simplex[0];
    const b = 3 * simplex[1];
    const c = 3 * simplex[2];
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = p[c + 2] - p[a + 2];
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const permanent =
      Math.abs(uy * vz) +
      Math.abs(uz * vy) +
      Math.abs(uz * vx) +
      Math.abs(ux * vz) +
      Math.abs(ux * vy) +
      Math.abs(uy * vx);
    out[0] = Math.sqrt(x * x + y * y + z * z);
    out[1] = ROUNDOFF * (5 * permanent + 3 * out[0]) + Math.sqrt(UNDERFLOW);
  };
}

/** A signed area or volume without a division, and so exact for small whole numbers. The bound is `orient3d`'s. */
export function expandedVolume({ coordinates: p, dimension }: Cloud): Estimator {
  // An area is the volume of a prism of height 1.
  const solid = dimension === 3;
  return (simplex, out) => {
    const a = simplex[0] * dimension;
    const b = simplex[1] * dimension;
    const c = simplex[2] * dimension;
    const d = solid ? simplex[3] * 3 : 0;
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = solid ? p[b + 2] - p[a + 2] : 0;
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = solid ? p[c + 2] - p[a + 2] : 0;
    const wx = solid ? p[d] - p[a] : 0;
    const wy = solid ? p[d + 1] - p[a + 1] : 0;
    const wz = solid ? p[d + 2] - p[a + 2] : 1;
    const permanent =
      (Math.abs(uy * vz) + Math.abs(uz * vy)) * Math.abs(wx) +
      (Math.abs(uz * vx) + Math.abs(ux * vz)) * Math.abs(wy) +
      (Math.abs(ux * vy) + Math.abs(uy * vx)) * Math.abs(wz);
    out[0] = (uy * vz - uz * vy) * wx + (uz * vx - ux * vz) * wy + (ux * vy - uy * vx) * wz;
    out[1] = ORIENT3D_ERROR * permanent + UNDERFLOW * (1 + Math.abs(wx) + Math.abs(wy) + Math.abs(wz));
  };
}

/** A signed volume, or with one edge fewer the length of the vector of cofactors. */
export function eliminated({ coordinates, dimension }: Cloud, order: number): Estimator {
  const elimination = new Elimination(order, dimension);
  const normal = new Float64Array(dimension);
  return (simplex, out) => {
    elimination.loadEdges(coordinates, simplex, 0);
    if (!elimination.factor(1)) return void out.fill(NaN);
    if (order < dimension) elimination.nullVector(normal, 0);
    out[0] = (order < dimension ? norm(normal) : elimination.sign) * elimination.pivotProduct();
    out[1] = Math.abs(out[0]) * 4 * dimension * elimination.errorBound;
  };
}

/** The same in twice the precision, for slivers. Each pivot and each entry of the normal is then rounded once. */
export function doubleDoubleEliminated({ coordinates, dimension }: Cloud, order: number): Estimator {
  const elimination = new DoubleDoubleElimination(order, dimension);
  return (simplex, out) => {
    elimination.loadEdges(coordinates, simplex, 0);
    if (!elimination.factor()) return void out.fill(NaN);
    if (order < dimension) elimination.nullVector();
    out[0] = (order < dimension ? norm(elimination.high) : elimination.sign) * elimination.pivotProduct();
    out[1] = Math.abs(out[0]) * 4 * dimension * (elimination.errorBound + ROUNDOFF);
  };
}
