// Rounds a corner in the plane or in space correctly, by Cramer's rule and one step of refinement, where that is enough.
import { sumError as importedSumError } from '../../../predicates/double-double.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Corners } from '../../halfspace/corners.js';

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
 * so these errors move it by less than κ·RESIDUAL_ERROR·L²·Σ 1 / n, summed over the bisectors. A wall's is far less.
 */
const GRID = 2 ** 28;
const RESIDUAL_ERROR = 2 ** -73;
/** Adding the correction to what the sum of the site and the guess lost takes a rounding, and so does each test of it. */
const SUM_ERROR = 4 * ROUNDOFF;
/** Volumes are worked out from the corners, so an error must also be this small beside each bisector's n. */
const MOST_ERROR = 2 ** -50;
/** If each n is within this factor of 1, what underflows is far below the errors. Overflow fails every comparison. */
const RANGE = 2 ** 200;

// The engine folds a module's own constants into its code, but loads and checks imported ones at every use.
const sumError = importedSumError;

/**
 * A plane is a point q, a share s, and two weights v and w. With the site p as the origin and a = q − s·p, it is
 * a · (s·a − 2z) + v − w = 0. A bisector has the other site, a share of 1, and the two sites' weights. A wall has its
 * axis, a share of 0, and twice its own level and the site's. So both take the same steps, with no branch.
 */
export class CornerPlane {
  // The numbers start as fractions, to be stored as doubles.
  x = 0.5;
  y = 0.5;
  z = 0.5;
  share = 0.5;
  ownWeight = 0.5;
  otherWeight = 0.5;
}

/** The planes that meet in a corner, and their site. */
export class Meeting {
  readonly a = new CornerPlane();
  readonly b = new CornerPlane();
  readonly c = new CornerPlane();
  x = 0.5;
  y = 0.5;
  z = 0.5;
  /** A bit for each axis that one of the planes is a wall of. */
  pinned = 0;
  /** What a filter leaves for the next stage: its estimate of z, and a bound on each entry's error, or NaN. */
  readonly estimate = new Float64Array(3);
  error = 0.5;
}

/** Sets a point. False if that leaves a rounding open on an axis that is not pinned. */
// prettier-ignore
export function roundInPlane(meeting: Meeting, corners: Corners, point: number): boolean {
  const { abs } = Math;
  const { a, b, x: px, y: py, pinned, estimate } = meeting;
  const as = a.share, ax = a.x - as * px, ay = a.y - as * py;
  const bs = b.share, bx = b.x - bs * px, by = b.y - bs * py;
  const aw = a.ownWeight - a.otherWeight, awLow = sumError(a.ownWeight, -a.otherWeight);
  const bw = b.ownWeight - b.otherWeight, bwLow = sumError(b.ownWeight, -b.otherWeight);
  const aNorm = abs(ax) + abs(ay), bNorm = abs(bx) + abs(by);
  const aNear = 1 / aNorm, bNear = 1 / bNorm;
  const scale = 0.5 / (ax * by - ay * bx);
  const condition = 2 * abs(scale) * aNorm * bNorm;

  const aStart = as * (ax * ax + ay * ay) + aw;
  const bStart = bs * (bx * bx + by * by) + bw;
  const roughX = scale * (by * aStart - ay * bStart), roughY = scale * (ax * bStart - bx * aStart);
  const reach = as * aNorm + bs * bNorm + abs(roughX) + abs(roughY);
  const large = GRID * reach, aLarge = as * large, bLarge = bs * large;
  const x = roughX + large - large, y = roughY + large - large;

  const axHigh = ax + aLarge - aLarge, axFactor = as * axHigh - 2 * x, axLow = ax - axHigh + sumError(a.x, -as * px);
  const ayHigh = ay + aLarge - aLarge, ayFactor = as * ayHigh - 2 * y, ayLow = ay - ayHigh + sumError(a.y, -as * py);
  const bxHigh = bx + bLarge - bLarge, bxFactor = bs * bxHigh - 2 * x, bxLow = bx - bxHigh + sumError(b.x, -bs * px);
  const byHigh = by + bLarge - bLarge, byFactor = bs * byHigh - 2 * y, byLow = by - byHigh + sumError(b.y, -bs * py);
  const aRest = axLow * (axFactor + ax) + ayLow * (ayFactor + ay) + awLow;
  const bRest = bxLow * (bxFactor + bx) + byLow * (byFactor + by) + bwLow;
  const aResidual = axHigh * axFactor + ayHigh * ayFactor + aw + aRest;
  const bResidual = bxHigh * bxFactor + byHigh * byFactor + bw + bRest;
  const dx = scale * (by * aResidual - ay * bResidual), dy = scale * (ax * bResidual - bx * aResidual);

  const nearness = as * aNear + bs * bNear;
  const solving = abs(aResidual) * aNear + abs(bResidual) * bNear + abs(dx) + abs(dy);
  const solved = condition * (SOLVING_ERROR * solving + RESIDUAL_ERROR * reach * reach * nearness);
  const isValid = condition < MOST_CONDITION && aNorm + bNorm + aNear + bNear < RANGE;
  estimate[0] = x + dx;
  estimate[1] = y + dy;
  meeting.error = isValid ? solved : NaN;
  if (!(isValid && solved * nearness < MOST_ERROR)) return false;

  const xSum = px + x, xRest = sumError(px, x) + dx, xError = solved + SUM_ERROR * abs(xRest);
  const ySum = py + y, yRest = sumError(py, y) + dy, yError = solved + SUM_ERROR * abs(yRest);
  if (xSum + (xRest - xError) !== xSum + (xRest + xError) && (pinned & 1) === 0) return false;
  if (ySum + (yRest - yError) !== ySum + (yRest + yError) && (pinned & 2) === 0) return false;
  const { coordinates, tails, errors } = corners;
  const xTail = sumError(xSum, xRest), yTail = sumError(ySum, yRest);
  coordinates[2 * point] = xSum + xRest;
  coordinates[2 * point + 1] = ySum + yRest;
  tails[2 * point] = xTail;
  tails[2 * point + 1] = yTail;
  errors[point] = solved + SUM_ERROR * (abs(xRest) + abs(yRest) + abs(xTail) + abs(yTail));
  return true;
}

/** The same in space. */
// prettier-ignore
export function roundInSpace(meeting: Meeting, corners: Corners, point: number): boolean {
  const { abs } = Math;
  const { a, b, c, x: px, y: py, z: pz, pinned, estimate } = meeting;
  const as = a.share, ax = a.x - as * px, ay = a.y - as * py, az = a.z - as * pz;
  const bs = b.share, bx = b.x - bs * px, by = b.y - bs * py, bz = b.z - bs * pz;
  const cs = c.share, cx = c.x - cs * px, cy = c.y - cs * py, cz = c.z - cs * pz;
  const aw = a.ownWeight - a.otherWeight, awLow = sumError(a.ownWeight, -a.otherWeight);
  const bw = b.ownWeight - b.otherWeight, bwLow = sumError(b.ownWeight, -b.otherWeight);
  const cw = c.ownWeight - c.otherWeight, cwLow = sumError(c.ownWeight, -c.otherWeight);
  const aNorm = abs(ax) + abs(ay) + abs(az), bNorm = abs(bx) + abs(by) + abs(bz), cNorm = abs(cx) + abs(cy) + abs(cz);
  const aNear = 1 / aNorm, bNear = 1 / bNorm, cNear = 1 / cNorm;
  // The adjugate: how each coordinate answers to each plane.
  const xa = by * cz - bz * cy, ya = bz * cx - bx * cz, za = bx * cy - by * cx;
  const xb = cy * az - cz * ay, yb = cz * ax - cx * az, zb = cx * ay - cy * ax;
  const xc = ay * bz - az * by, yc = az * bx - ax * bz, zc = ax * by - ay * bx;
  const scale = 0.5 / (ax * xa + ay * ya + az * za);
  const condition = 2 * abs(scale) * aNorm * bNorm * cNorm;

  const aStart = as * (ax * ax + ay * ay + az * az) + aw;
  const bStart = bs * (bx * bx + by * by + bz * bz) + bw;
  const cStart = cs * (cx * cx + cy * cy + cz * cz) + cw;
  const roughX = scale * (xa * aStart + xb * bStart + xc * cStart);
  const roughY = scale * (ya * aStart + yb * bStart + yc * cStart);
  const roughZ = scale * (za * aStart + zb * bStart + zc * cStart);
  const reach = as * aNorm + bs * bNorm + cs * cNorm + abs(roughX) + abs(roughY) + abs(roughZ);
  const large = GRID * reach, aLarge = as * large, bLarge = bs * large, cLarge = cs * large;
  const x = roughX + large - large, y = roughY + large - large, z = roughZ + large - large;

  const axHigh = ax + aLarge - aLarge, axFactor = as * axHigh - 2 * x, axLow = ax - axHigh + sumError(a.x, -as * px);
  const ayHigh = ay + aLarge - aLarge, ayFactor = as * ayHigh - 2 * y, ayLow = ay - ayHigh + sumError(a.y, -as * py);
  const azHigh = az + aLarge - aLarge, azFactor = as * azHigh - 2 * z, azLow = az - azHigh + sumError(a.z, -as * pz);
  const aRest = axLow * (axFactor + ax) + ayLow * (ayFactor + ay) + azLow * (azFactor + az) + awLow;
  const aResidual = axHigh * axFactor + ayHigh * ayFactor + azHigh * azFactor + aw + aRest;
  const bxHigh = bx + bLarge - bLarge, bxFactor = bs * bxHigh - 2 * x, bxLow = bx - bxHigh + sumError(b.x, -bs * px);
  const byHigh = by + bLarge - bLarge, byFactor = bs * byHigh - 2 * y, byLow = by - byHigh + sumError(b.y, -bs * py);
  const bzHigh = bz + bLarge - bLarge, bzFactor = bs * bzHigh - 2 * z, bzLow = bz - bzHigh + sumError(b.z, -bs * pz);
  const bRest = bxLow * (bxFactor + bx) + byLow * (byFactor + by) + bzLow * (bzFactor + bz) + bwLow;
  const bResidual = bxHigh * bxFactor + byHigh * byFactor + bzHigh * bzFactor + bw + bRest;
  const cxHigh = cx + cLarge - cLarge, cxFactor = cs * cxHigh - 2 * x, cxLow = cx - cxHigh + sumError(c.x, -cs * px);
  const cyHigh = cy + cLarge - cLarge, cyFactor = cs * cyHigh - 2 * y, cyLow = cy - cyHigh + sumError(c.y, -cs * py);
  const czHigh = cz + cLarge - cLarge, czFactor = cs * czHigh - 2 * z, czLow = cz - czHigh + sumError(c.z, -cs * pz);
  const cRest = cxLow * (cxFactor + cx) + cyLow * (cyFactor + cy) + czLow * (czFactor + cz) + cwLow;
  const cResidual = cxHigh * cxFactor + cyHigh * cyFactor + czHigh * czFactor + cw + cRest;
  const dx = scale * (xa * aResidual + xb * bResidual + xc * cResidual);
  const dy = scale * (ya * aResidual + yb * bResidual + yc * cResidual);
  const dz = scale * (za * aResidual + zb * bResidual + zc * cResidual);

  const nearness = as * aNear + bs * bNear + cs * cNear;
  const solving = abs(aResidual) * aNear + abs(bResidual) * bNear + abs(cResidual) * cNear + abs(dx) + abs(dy) + abs(dz);
  const solved = condition * (SOLVING_ERROR * solving + RESIDUAL_ERROR * reach * reach * nearness);
  const isValid = condition < MOST_CONDITION && aNorm + bNorm + cNorm + aNear + bNear + cNear < RANGE;
  estimate[0] = x + dx;
  estimate[1] = y + dy;
  estimate[2] = z + dz;
  meeting.error = isValid ? solved : NaN;
  if (!(isValid && solved * nearness < MOST_ERROR)) return false;

  const xSum = px + x, xRest = sumError(px, x) + dx, xError = solved + SUM_ERROR * abs(xRest);
  const ySum = py + y, yRest = sumError(py, y) + dy, yError = solved + SUM_ERROR * abs(yRest);
  const zSum = pz + z, zRest = sumError(pz, z) + dz, zError = solved + SUM_ERROR * abs(zRest);
  if (xSum + (xRest - xError) !== xSum + (xRest + xError) && (pinned & 1) === 0) return false;
  if (ySum + (yRest - yError) !== ySum + (yRest + yError) && (pinned & 2) === 0) return false;
  if (zSum + (zRest - zError) !== zSum + (zRest + zError) && (pinned & 4) === 0) return false;
  const { coordinates, tails, errors } = corners;
  const xTail = sumError(xSum, xRest), yTail = sumError(ySum, yRest), zTail = sumError(zSum, zRest);
  coordinates[3 * point] = xSum + xRest;
  coordinates[3 * point + 1] = ySum + yRest;
  coordinates[3 * point + 2] = zSum + zRest;
  tails[3 * point] = xTail;
  tails[3 * point + 1] = yTail;
  tails[3 * point + 2] = zTail;
  errors[point] = solved + SUM_ERROR * (abs(xRest) + abs(yRest) + abs(zRest) + abs(xTail) + abs(yTail) + abs(zTail));
  return true;
}
