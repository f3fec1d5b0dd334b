// Rounds a corner in the plane or in space correctly, by Cramer's rule and one step of refinement, where that is enough.
import { productError, sumError } from '../../predicates/double-double.js';
import { ROUNDOFF } from '../../predicates/float.js';
import type { Corners } from '../halfspace/corners.js';
import type { Bounds } from './bounds.js';
import type { Sites } from './sites.js';

/**
 * Let n be a normal's 1-norm, and κ the product of the n over the determinant. An entry of the adjugate has four
 * roundings, its use five more, and the determinant eight. So, while κ < MOST_CONDITION, solving for the correction c
 * from the residuals r is off by less than κ·SOLVING_ERROR·(Σ |r| / n + |c|), which also covers the rounding of each r.
 */
const SOLVING_ERROR = 16 * ROUNDOFF;
const MOST_CONDITION = 2 ** 40;
/**
 * A residual's small parts add up to at most 7u times its permanent, and pass through at most 16 roundings. With the
 * guess g, that permanent is at most n·(3n + 4|g|) + |r|, or 4|g| + |r| for a wall. So the residuals' errors move the
 * point by less than κ·RESIDUAL_ERROR·(|g| + the sum of the bisectors' n).
 */
const RESIDUAL_ERROR = 2 ** -94;
/** If each n is within this factor of 1, what underflows is far below that error. Overflow fails every comparison. */
const RANGE = 2 ** 200;
const UNIT_ERROR = ROUNDOFF;

// With the site as the origin, plane i is a · (share · a − 2z) + constant = 0. For a bisector, a leads to the other
// site, the share is 1, and the constant is the difference of the weights. For a wall, a is its axis and the share is 0.
// A tail is what rounding took from a number. These belong to the module, since the engine then knows their addresses.
const normals = /* @__PURE__ */ new Float64Array(9);
const normalTails = /* @__PURE__ */ new Float64Array(9);
const constants = /* @__PURE__ */ new Float64Array(3);
const constantTails = /* @__PURE__ */ new Float64Array(3);
const shares = /* @__PURE__ */ new Float64Array(3);
const norms = /* @__PURE__ */ new Float64Array(3);
/** Half the inverse of the matrix of normals, row by row, and then κ. */
const inverse = /* @__PURE__ */ new Float64Array(10);
const residuals = /* @__PURE__ */ new Float64Array(3);
const guess = /* @__PURE__ */ new Float64Array(3);
/** The correction, and then a bound on the error of each coordinate of the corrected guess. */
const correction = /* @__PURE__ */ new Float64Array(4);

/** Sets a point to where the `planes` of a `CornerSolver` meet. False if that leaves a rounding open. */
export function roundCorner(
  sites: Sites,
  bounds: Bounds | null,
  site: number,
  planes: Int32Array,
  corners: Corners,
  point: number,
): boolean {
  const { points, dimension } = sites;
  let pinned = 0;
  for (let i = 0; i < dimension; i++) {
    if (planes[i] >= 0) loadBisector(sites, site, planes[i], i);
    else if (bounds) pinned |= 1 << loadWall(sites, bounds, site, ~planes[i], i);
    if (!(norms[i] < RANGE && norms[i] > 1 / RANGE)) return false;
  }
  if (dimension === 2) invert2d();
  else invert3d();
  if (!(inverse[9] < MOST_CONDITION)) return false;
  applyInverse(dimension, guess);
  findResiduals(dimension);
  applyInverse(dimension, correction);
  boundError(dimension);
  const isRounded =
    store(points, site, pinned, corners, point) || (snapToSolution(dimension) && store(points, site, 0, corners, point));
  if (isRounded && pinned !== 0 && bounds) pin(bounds, planes, corners, point);
  return isRounded;
}

/** Also sets the plane's residual at the site. */
function loadBisector({ points, dimension, weights }: Sites, site: number, other: number, i: number): void {
  let norm = 0;
  let squared = 0;
  for (let k = 0; k < dimension; k++) {
    const from = points[site * dimension + k];
    const to = points[other * dimension + k];
    normals[3 * i + k] = to - from;
    normalTails[3 * i + k] = sumError(to, -from);
    norm += Math.abs(to - from);
    squared += (to - from) * (to - from);
  }
  constants[i] = weights ? weights[site] - weights[other] : 0;
  constantTails[i] = weights ? sumError(weights[site], -weights[other]) : 0;
  shares[i] = 1;
  norms[i] = norm;
  residuals[i] = squared + constants[i];
}

/** Gives the wall's axis. */
function loadWall({ points, dimension }: Sites, { min, max }: Bounds, site: number, wall: number, i: number): number {
  const axis = wall < dimension ? wall : wall - dimension;
  const level = wall < dimension ? min[axis] : max[axis];
  for (let k = 0; k < dimension; k++) {
    normals[3 * i + k] = k === axis ? 1 : 0;
    normalTails[3 * i + k] = 0;
  }
  constants[i] = 2 * (level - points[site * dimension + axis]);
  constantTails[i] = 2 * sumError(level, -points[site * dimension + axis]);
  shares[i] = 0;
  norms[i] = 1;
  residuals[i] = constants[i];
  return axis;
}

function invert2d(): void {
  const scale = 0.5 / (normals[0] * normals[4] - normals[1] * normals[3]);
  inverse[0] = scale * normals[4];
  inverse[1] = -scale * normals[1];
  inverse[3] = -scale * normals[3];
  inverse[4] = scale * normals[0];
  inverse[9] = 2 * Math.abs(scale) * norms[0] * norms[1];
}

// prettier-ignore
function invert3d(): void {
  const ax = normals[0], ay = normals[1], az = normals[2];
  const bx = normals[3], by = normals[4], bz = normals[5];
  const cx = normals[6], cy = normals[7], cz = normals[8];
  const x = by * cz - bz * cy, y = bz * cx - bx * cz, z = bx * cy - by * cx;
  const scale = 0.5 / (ax * x + ay * y + az * z);
  inverse[0] = scale * x;
  inverse[3] = scale * y;
  inverse[6] = scale * z;
  inverse[1] = scale * (cy * az - cz * ay);
  inverse[4] = scale * (cz * ax - cx * az);
  inverse[7] = scale * (cx * ay - cy * ax);
  inverse[2] = scale * (ay * bz - az * by);
  inverse[5] = scale * (az * bx - ax * bz);
  inverse[8] = scale * (ax * by - ay * bx);
  inverse[9] = 2 * Math.abs(scale) * norms[0] * norms[1] * norms[2];
}

/** The step that cancels the residuals. */
function applyInverse(dimension: number, step: Float64Array): void {
  for (let k = 0; k < dimension; k++) {
    const sum = inverse[3 * k] * residuals[0] + inverse[3 * k + 1] * residuals[1];
    step[k] = dimension === 2 ? sum : sum + inverse[3 * k + 2] * residuals[2];
  }
}

/** The planes' values at the guess, in twice the precision. */
function findResiduals(dimension: number): void {
  for (let i = 0; i < dimension; i++) {
    let high = constants[i];
    let low = constantTails[i];
    for (let k = 0; k < dimension; k++) {
      const a = normals[3 * i + k];
      const factor = shares[i] * a - 2 * guess[k];
      const factorTail = sumError(shares[i] * a, -2 * guess[k]);
      const small = productError(a, factor) + a * factorTail + normalTails[3 * i + k] * (a + factor);
      low += sumError(high, a * factor) + small;
      high += a * factor;
    }
    residuals[i] = high + low;
  }
}

function boundError(dimension: number): void {
  let solving = 0;
  let reach = 0;
  for (let i = 0; i < dimension; i++) {
    solving += Math.abs(residuals[i]) / norms[i] + Math.abs(correction[i]);
    reach += shares[i] * norms[i] + Math.abs(guess[i]);
  }
  correction[3] = inverse[9] * (SOLVING_ERROR * solving + RESIDUAL_ERROR * reach);
}

/** False unless both ends of each coordinate's range round alike. The axes in the mask `pinned` need not. */
function store(points: Float64Array, site: number, pinned: number, corners: Corners, point: number): boolean {
  const { coordinates, tails, dimension } = corners;
  let worst = 0;
  for (let k = 0; k < dimension; k++) {
    const origin = points[site * dimension + k];
    const sum = origin + guess[k];
    const rest = sumError(origin, guess[k]) + correction[k];
    const error = correction[3] === 0 ? 0 : correction[3] + 4 * UNIT_ERROR * Math.abs(rest);
    const rounded = sum + (rest - error);
    if (rounded !== sum + (rest + error) && (pinned & (1 << k)) === 0) return false;
    const tail = sumError(sum, rest);
    coordinates[point * dimension + k] = rounded + 0;
    tails[point * dimension + k] = tail;
    worst += error + 2 * UNIT_ERROR * Math.abs(tail);
  }
  corners.errors[point] = worst;
  return true;
}

/**
 * The corners of a lattice are often 0 or halfway between two doubles, which no error bound can settle. This takes the
 * correction into the guess, and tells whether that solves every plane with no rounding at all.
 */
function snapToSolution(dimension: number): boolean {
  for (let k = 0; k < dimension; k++) {
    const corrected = guess[k] + correction[k];
    guess[k] = Math.abs(corrected) > correction[3] ? corrected : 0;
    correction[k] = 0;
  }
  correction[3] = 0;
  for (let i = 0; i < dimension; i++) {
    let sum = constants[i];
    let lost = Math.abs(constantTails[i]);
    for (let k = 0; k < dimension; k++) {
      const a = normals[3 * i + k];
      if (a === 0) continue;
      const factor = shares[i] * a - 2 * guess[k];
      if (factor !== 0 && Math.abs(a * factor) < 1 / (RANGE * RANGE)) return false;
      lost += Math.abs(normalTails[3 * i + k]) + Math.abs(sumError(shares[i] * a, -2 * guess[k]));
      lost += Math.abs(productError(a, factor)) + Math.abs(sumError(sum, a * factor));
      sum += a * factor;
    }
    if (sum !== 0 || lost !== 0) return false;
  }
  return true;
}

/** Puts the point exactly on its walls. */
function pin({ min, max }: Bounds, planes: Int32Array, { coordinates, tails, dimension }: Corners, point: number): void {
  for (let i = 0; i < dimension; i++) {
    const wall = ~planes[i];
    if (wall < 0) continue;
    const axis = wall < dimension ? wall : wall - dimension;
    coordinates[point * dimension + axis] = wall < dimension ? min[axis] : max[axis];
    tails[point * dimension + axis] = 0;
  }
}
