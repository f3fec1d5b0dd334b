// Rounds the corners of a cell correctly: by one step of refinement where that is enough, and else from the exact ones.
import { sumError as importedSumError } from '../../../predicates/double-double.js';
import { ROUNDOFF, timesPowerOfTwo } from '../../../predicates/float.js';
import { Corners } from '../../halfspace/corners.js';
import type { CellCorners } from './cell-corners.js';
import { NORM, WALL } from './cell-planes.js';
import { HALF_SQUARE, LEVEL, NEARNESS, REST, SLACK, SMALL, SplitPlanes } from './split-planes.js';
import { PLANE_SIZE, SPLIT_SIZE, work } from './workspace.js';

// The engine folds a module's own constants into its code, but loads and checks imported ones at every use.
const sumError = importedSumError;

/** Solving for the correction has the errors of a corner's first place, with the residuals as offsets. */
const SOLVING_ERROR = 32 * ROUNDOFF;
const MOST_CONDITION = 2 ** 36;
/** Adding the correction to what the sum of the site and the guess lost takes a rounding, and so does each test of it. */
const SUM_ERROR = 4 * ROUNDOFF;
/** A coordinate is scaled back without rounding if it is larger than this. */
const LEAST_NORMAL = 2 ** -1020;

export class CornerRounder {
  private readonly planes: SplitPlanes;
  /** The site as given, in the frame's scale, or NaN if that loses a bit. */
  private readonly origin = new Float64Array(3);
  private readonly scale: number;
  private readonly exact: Corners;

  constructor(private readonly corners: CellCorners) {
    this.scale = timesPowerOfTwo(1, corners.planes.frame.unit);
    this.planes = new SplitPlanes(corners);
    this.exact = new Corners(1, corners.planes.frame.dimension);
  }

  /** Refines every corner. */
  run(faceCount: number): void {
    const { corners, origin, scale } = this;
    const { end, planes } = corners;
    const { dimension, sites, indexOf } = planes.frame;
    for (let axis = 0; axis < dimension; axis++) {
      const given = sites.points[indexOf[planes.site] * dimension + axis];
      origin[axis] = (given / scale) * scale === given ? given / scale : NaN;
    }
    this.planes.run(faceCount);
    for (let corner = 0; corner < end; corner += 4) this.refine(corner);
  }

  /** Writes the doubles nearest to a corner. */
  write(corner: number, target: Float64Array, at: number): void {
    const { rounded } = work;
    const { dimension } = this.exact;
    if (Number.isNaN(rounded[corner] + rounded[corner | 1] + rounded[corner | 2])) this.settle(corner);
    target[at] = rounded[corner];
    if (dimension > 1) target[at + 1] = rounded[corner | 1];
    if (dimension > 2) target[at + 2] = rounded[corner | 2];
  }

  /** Writes every corner of a cell in space. */
  writeAll(target: Float64Array, start: number): void {
    const { rounded } = work;
    const { end } = this.corners;
    for (let corner = 0, at = start; corner < end; corner += 4, at += 3) {
      target[at] = rounded[corner];
      target[at + 1] = rounded[corner | 1];
      target[at + 2] = rounded[corner | 2];
      if (Number.isNaN(target[at] + target[at + 1] + target[at + 2])) this.write(corner, target, at);
    }
  }

  /** Cramer's rule is written out as in `CellCorners.set`. A shared function would pass its results through memory. */
  // prettier-ignore
  private refine(corner: number): void {
    const { split, offsets, rounded, places, planesAt, values } = work;
    const { abs } = Math;
    const { origin, scale: unit } = this;
    const { large, size } = this.planes;
    const x = places[corner] + large - large, y = places[corner | 1] + large - large, z = places[corner | 2] + large - large;
    const i = planesAt[corner] * SPLIT_SIZE, j = planesAt[corner | 1] * SPLIT_SIZE, k = planesAt[corner | 2] * SPLIT_SIZE;
    const aResidual = split[i | HALF_SQUARE] - (split[i] * x + split[i | 1] * y + split[i | 2] * z) + split[i | LEVEL] +
      (split[i | SMALL] - (split[i | REST] * x + split[i | REST | 1] * y + split[i | REST | 2] * z));
    const bResidual = split[j | HALF_SQUARE] - (split[j] * x + split[j | 1] * y + split[j | 2] * z) + split[j | LEVEL] +
      (split[j | SMALL] - (split[j | REST] * x + split[j | REST | 1] * y + split[j | REST | 2] * z));
    const cResidual = split[k | HALF_SQUARE] - (split[k] * x + split[k | 1] * y + split[k | 2] * z) + split[k | LEVEL] +
      (split[k | SMALL] - (split[k | REST] * x + split[k | REST | 1] * y + split[k | REST | 2] * z));

    const a = planesAt[corner] * PLANE_SIZE, b = planesAt[corner | 1] * PLANE_SIZE, c = planesAt[corner | 2] * PLANE_SIZE;
    const ax = values[a], ay = values[a | 1], az = values[a | 2];
    const bx = values[b], by = values[b | 1], bz = values[b | 2];
    const cx = values[c], cy = values[c | 1], cz = values[c | 2];
    const xa = by * cz - bz * cy, ya = bz * cx - bx * cz, za = bx * cy - by * cx;
    const scale = 1 / (ax * xa + ay * ya + az * za);
    const ux = cResidual * bx - bResidual * cx, uy = cResidual * by - bResidual * cy, uz = cResidual * bz - bResidual * cz;
    const dx = scale * (aResidual * xa + ay * uz - az * uy);
    const dy = scale * (aResidual * ya + az * ux - ax * uz);
    const dz = scale * (aResidual * za + ax * uy - ay * ux);
    const condition = abs(scale) * values[a | NORM] * values[b | NORM] * values[c | NORM];
    const residuals = abs(aResidual) * split[i | NEARNESS] + abs(bResidual) * split[j | NEARNESS] + abs(cResidual) * split[k | NEARNESS];
    const slack = split[i | SLACK] + split[j | SLACK] + split[k | SLACK];
    const error = condition * (SOLVING_ERROR * (residuals + abs(dx) + abs(dy) + abs(dz)) + slack);
    offsets[corner] = x + dx;
    offsets[corner | 1] = y + dy;
    offsets[corner | 2] = z + dz;
    offsets[corner | 3] = error;
    rounded[corner] = nearestSum(origin[0], x, dx, error, unit);
    rounded[corner | 1] = this.exact.dimension < 2 ? 0 : nearestSum(origin[1], y, dy, error, unit);
    rounded[corner | 2] = this.exact.dimension < 3 ? 0 : nearestSum(origin[2], z, dz, error, unit);
    if (condition < MOST_CONDITION && error < 8 * ROUNDOFF * size) return;
    this.corners.roundExact(corner, offsets);
    rounded.fill(NaN, corner, corner + this.exact.dimension);
  }

  /** A wall gives its own level, which is often 0, where no error bound can settle a rounding. */
  private settle(corner: number): void {
    const { rounded, across, planesAt } = work;
    const { corners, exact } = this;
    const { site, frame } = corners.planes;
    const { dimension, box, indexOf } = frame;
    for (let at = corner; at < corner + 3; at++) {
      const plane = planesAt[at];
      if (across[plane] === WALL && plane < 2 * dimension)
        rounded[corner + (plane >> 1)] = (plane & 1 ? box.max : box.min)[plane >> 1];
    }
    if (!Number.isNaN(rounded[corner] + rounded[corner | 1] + rounded[corner | 2])) return;
    const origin = frame.sites.points.subarray(indexOf[site] * dimension, (indexOf[site] + 1) * dimension);
    const point = corners.exact(corner);
    exact.setExact(0, { origin, unit: frame.whole.exponent }, [...point.slice(0, dimension), point[3]]);
    rounded.set(exact.coordinates, corner);
  }
}

/** The double nearest to `unit` times a sum whose last term is off by `error`, or NaN if that is in doubt. */
function nearestSum(origin: number, guess: number, correction: number, error: number, unit: number): number {
  const sum = origin + guess;
  const rest = sumError(origin, guess) + correction;
  const margin = error + SUM_ERROR * Math.abs(rest);
  const low = sum + (rest - margin);
  return low === sum + (rest + margin) && Math.abs(low * unit) > LEAST_NORMAL ? low * unit : NaN;
}
