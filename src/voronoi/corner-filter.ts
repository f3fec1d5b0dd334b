// Rounds a corner in the plane or in space correctly, by Cramer's rule and one step of refinement, where that is enough.
import { productError, sumError } from '../../predicates/double-double.js';
import { ROUNDOFF } from '../../predicates/float.js';
import type { Corners } from '../halfspace/corners.js';
import type { Bounds } from './bounds.js';
import type { Sites } from './sites.js';

/**
 * Let n be a normal's 1-norm, and κ the product of the n over the determinant. An entry of the adjugate has four
 * roundings, its use five more, and the determinant eight. So, while κ < MOST_CONDITION, solving for the correction c
 * from the residuals r is off by less than κ·SOLVING_ERROR·(Σ |r| / n + |c|), which also covers two roundings of each r.
 */
const SOLVING_ERROR = 16 * ROUNDOFF;
const MOST_CONDITION = 2 ** 40;
/**
 * Let L be the sum of the 1-norms of the guess and the bisectors' normals. Adding GRID·L to a number and taking it away
 * again leaves a multiple of one power of two, which is at least 2⁻²⁶·L, and moves the number by at most 2⁻²⁵·L. With
 * the guess and a normal on that grid, a residual is below 2⁵³ squared steps, and is exact. What the normal lost adds
 * three products, each at most 2⁻²⁴·L², with eight roundings. A residual moves the point by at most κ / 2n times itself,
 * so these errors move it by less than κ·RESIDUAL_ERROR·L²·Σ 1 / n.
 */
const GRID = 2 ** 28;
const RESIDUAL_ERROR = 2 ** -73;
/** Volumes are worked out from the corners, so an error must also be this small beside each bisector's n. */
const MOST_ERROR = 2 ** -50;
/** If each n is within this factor of 1, what underflows is far below the errors. Overflow fails every comparison. */
const RANGE = 2 ** 200;
const UNIT_ERROR = ROUNDOFF;

// With the site as the origin, a bisector is a · (a − 2z) + constant = 0, where a leads to the other site and the
// constant is the difference of the weights. A wall is constant − 2a · z = 0, where a is its axis. A tail is what
// rounding took from a number. These belong to the module, since the engine then knows their addresses.
const normals = /* @__PURE__ */ new Float64Array(9);
const normalTails = /* @__PURE__ */ new Float64Array(9);
const constants = /* @__PURE__ */ new Float64Array(3);
const constantTails = /* @__PURE__ */ new Float64Array(3);
const norms = /* @__PURE__ */ new Float64Array(3);
const residuals = /* @__PURE__ */ new Float64Array(3);
/** Half the inverse of the matrix of normals, row by row, and then κ. */
const inverse = /* @__PURE__ */ new Float64Array(10);
/** The guess, and then L. */
const guess = /* @__PURE__ */ new Float64Array(4);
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
  let reach = 0;
  let nearness = 0;
  for (let i = 0; i < dimension; i++) {
    if (planes[i] >= 0) {
      loadBisector(sites, site, planes[i], i);
      if (!(norms[i] < RANGE && norms[i] > 1 / RANGE)) return false;
      reach += norms[i];
      nearness += 1 / norms[i];
    } else if (bounds) pinned |= 1 << loadWall(sites, bounds, site, ~planes[i], i);
  }
  if (dimension === 2) invert2d();
  else invert3d();
  if (!(inverse[9] < MOST_CONDITION)) return false;
  guess[3] = reach;
  makeGuess();
  let solving = 0;
  for (let i = 0; i < dimension; i++) {
    if (planes[i] >= 0) findResidual(i);
    else findWallResidual(i);
    solving += Math.abs(residuals[i]) / norms[i];
  }
  makeCorrection();
  solving += Math.abs(correction[0]) + Math.abs(correction[1]) + Math.abs(correction[2]);
  correction[3] = inverse[9] * (SOLVING_ERROR * solving + RESIDUAL_ERROR * guess[3] * guess[3] * nearness);
  const isRounded =
    (correction[3] * nearness < MOST_ERROR && store(points, site, pinned, corners, point)) ||
    (snapToSolution(planes) && store(points, site, 0, corners, point));
  if (isRounded && pinned !== 0 && bounds) pin(bounds, planes, corners, point);
  return isRounded;
}

/** Also sets the plane's residual at the site. In the plane, all that belongs to a third axis is 0. */
// prettier-ignore
function loadBisector({ points, dimension, weights }: Sites, site: number, other: number, i: number): void {
  const from = site * dimension, to = other * dimension;
  const fromZ = dimension === 2 ? 0 : points[from + 2], toZ = dimension === 2 ? 0 : points[to + 2];
  const fromX = points[from], toX = points[to];
  const fromY = points[from + 1], toY = points[to + 1];
  const x = toX - fromX, y = toY - fromY, z = toZ - fromZ;
  const constant = weights ? weights[site] - weights[other] : 0;
  normals[3 * i] = x;
  normals[3 * i + 1] = y;
  normals[3 * i + 2] = z;
  normalTails[3 * i] = sumError(toX, -fromX);
  normalTails[3 * i + 1] = sumError(toY, -fromY);
  normalTails[3 * i + 2] = sumError(toZ, -fromZ);
  constants[i] = constant;
  constantTails[i] = weights ? sumError(weights[site], -weights[other]) : 0;
  norms[i] = Math.abs(x) + Math.abs(y) + Math.abs(z);
  residuals[i] = x * x + y * y + z * z + constant;
}

/** Gives the wall's axis. */
function loadWall({ points, dimension }: Sites, { min, max }: Bounds, site: number, wall: number, i: number): number {
  const axis = wall < dimension ? wall : wall - dimension;
  const level = wall < dimension ? min[axis] : max[axis];
  for (let k = 0; k < 3; k++) {
    normals[3 * i + k] = k === axis ? 1 : 0;
    normalTails[3 * i + k] = 0;
  }
  constants[i] = 2 * (level - points[site * dimension + axis]);
  constantTails[i] = 2 * sumError(level, -points[site * dimension + axis]);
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
  inverse[2] = inverse[5] = inverse[6] = inverse[7] = inverse[8] = residuals[2] = 0;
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

/** One coordinate of the step that cancels the residuals. */
const stepAlong = (axis: number): number =>
  inverse[3 * axis] * residuals[0] + inverse[3 * axis + 1] * residuals[1] + inverse[3 * axis + 2] * residuals[2];

/** Adds the guess's norm to L, and puts the guess on the grid. */
function makeGuess(): void {
  const x = stepAlong(0);
  const y = stepAlong(1);
  const z = stepAlong(2);
  guess[3] += Math.abs(x) + Math.abs(y) + Math.abs(z);
  const large = GRID * guess[3];
  guess[0] = x + large - large;
  guess[1] = y + large - large;
  guess[2] = z + large - large;
}

function makeCorrection(): void {
  correction[0] = stepAlong(0);
  correction[1] = stepAlong(1);
  correction[2] = stepAlong(2);
}

/** A bisector's value at the guess. */
// prettier-ignore
function findResidual(i: number): void {
  const large = GRID * guess[3];
  const x = normals[3 * i], y = normals[3 * i + 1], z = normals[3 * i + 2];
  const xHigh = x + large - large, yHigh = y + large - large, zHigh = z + large - large;
  const xFactor = xHigh - 2 * guess[0], yFactor = yHigh - 2 * guess[1], zFactor = zHigh - 2 * guess[2];
  const exact = xHigh * xFactor + yHigh * yFactor + zHigh * zFactor;
  const rest =
    (x - xHigh + normalTails[3 * i]) * (xFactor + x) +
    (y - yHigh + normalTails[3 * i + 1]) * (yFactor + y) +
    (z - zHigh + normalTails[3 * i + 2]) * (zFactor + z);
  residuals[i] = exact + constants[i] + (rest + constantTails[i]);
}

function findWallResidual(i: number): void {
  const level = normals[3 * i] * guess[0] + normals[3 * i + 1] * guess[1] + normals[3 * i + 2] * guess[2];
  residuals[i] = constants[i] - 2 * level + constantTails[i];
}

/** False unless both ends of each coordinate's range round alike. The axes in the mask `pinned` need not. */
function store(points: Float64Array, site: number, pinned: number, corners: Corners, point: number): boolean {
  const { coordinates, tails, dimension } = corners;
  const solved = correction[3];
  let small = 0;
  for (let k = 0; k < dimension; k++) {
    const origin = points[site * dimension + k];
    const sum = origin + guess[k];
    const rest = sumError(origin, guess[k]) + correction[k];
    const error = solved === 0 ? 0 : solved + 4 * UNIT_ERROR * Math.abs(rest);
    const rounded = sum + (rest - error);
    if (rounded !== sum + (rest + error) && (pinned & (1 << k)) === 0) return false;
    const tail = sumError(sum, rest);
    coordinates[point * dimension + k] = rounded + 0;
    tails[point * dimension + k] = tail;
    small += 4 * Math.abs(rest) + 2 * Math.abs(tail);
  }
  corners.errors[point] = solved + UNIT_ERROR * small;
  return true;
}

/**
 * The corners of a lattice are often 0 or halfway between two doubles, which no error bound can settle. This takes the
 * correction into the guess, and tells whether that solves every plane with no rounding at all.
 */
function snapToSolution(planes: Int32Array): boolean {
  const dimension = planes.length;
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
      const own = planes[i] >= 0 ? a : 0;
      const factor = own - 2 * guess[k];
      if (factor !== 0 && Math.abs(a * factor) < 1 / (RANGE * RANGE)) return false;
      lost += Math.abs(normalTails[3 * i + k]) + Math.abs(sumError(own, -2 * guess[k]));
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
