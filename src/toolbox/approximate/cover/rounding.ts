// Turns the corners that a search found in a frame into floating-point numbers whose hull contains every point exactly.
// They are moved out by a margin, rounded and checked with exact signs, and the margin grows until the check passes.
import { HullError } from '../../../../predicates/error.js';
import { convexHull } from '../../../hull/convex-hull.js';
import { Cloud } from '../../../points/cloud.js';
import { findFlat } from '../../../points/flat.js';
import type { CoverFrame } from './frame.js';

/** The grids on which the corners of a tilted flat are tried. Points of fewer bits leave room for a finer one. */
const FLAT_GRIDS = [2 ** -40, 2 ** -26, 2 ** -18, 2 ** -13];

/** Whether the hull of some corners contains every point. */
export function covers(corners: Float64Array, { coordinates, dimension }: Cloud): boolean {
  return !convexHull(corners, { dimension }).containsAll(coordinates).includes(0);
}

/**
 * A cover of full rank, with one more corner for each thin axis. The given corners are the base of a low pyramid: they
 * are moved below the points on the thin axes, and out far enough for the sides to pass above them.
 */
export function solidCorners(frame: CoverFrame, base: Float64Array): Float64Array {
  const { rank, cloud, format, reaches } = frame;
  const { dimension } = cloud;
  const thinCount = dimension - rank;
  const leastMargin = Math.max(2 ** -46, format.roundoff / Math.min(1, ...reaches.slice(0, rank)));
  const thinness = Math.min(1, frame.longestStep(rank, dimension) / frame.longestStep(0, rank) || 0);
  // The origin is strictly inside, and every direction grows, so this ends in a cover or an overflow.
  for (let growth = 1; ; growth *= 2) {
    const depth = 2 * growth;
    // This margin makes the pyramid stand out about as far at its apex as at its base.
    const margin = Math.max(growth * leastMargin, Math.sqrt(4 * depth * thinness));
    const height = 2 * depth * thinCount * (1 + 1 / margin);
    const place = new Float64Array(dimension).fill(-depth);
    const placed: number[] = [];
    for (let at = 0; at < base.length; at += 3) {
      for (let j = 0; j < rank; j++) place[j] = base[at + j] * (1 + margin);
      placed.push(...frame.toCloud(place));
    }
    for (let thin = rank; thin < dimension; thin++) {
      place.fill(0, 0, rank).fill(-depth, rank);
      place[thin] = height;
      placed.push(...frame.toCloud(place));
    }
    if (!placed.every(Number.isFinite)) {
      throw new HullError('LIMIT', 'The corners of the cover are beyond the range of floats. Scale the points down.');
    }
    const corners = Float64Array.from(placed);
    if (covers(corners, cloud)) return corners;
  }
}

/**
 * A cover within the points' own flat, or null if none is found. Each corner is a sum of the edges of the frame's
 * simplex with weights of few bits, which is exact where the points have few bits too, or repeat a coordinate.
 */
export function flatCorners(frame: CoverFrame, base: Float64Array): Float64Array | null {
  const { rank, cloud, format, simplex } = frame;
  const { dimension } = cloud;
  const [first, ...others] = simplex.map((point) => cloud.point(point));
  for (const grid of FLAT_GRIDS) {
    const corners = new Float64Array((base.length / 3) * dimension);
    for (let corner = 0; 3 * corner < base.length; corner++) {
      const place = base.slice(3 * corner, 3 * corner + 3).map((value) => value * (1 + 16 * grid));
      const weights = weightsOf(frame, place).map((weight) => Math.round(weight / grid) * grid);
      for (let k = 0; k < dimension; k++) {
        const offset = others.reduce((sum, other, j) => sum + weights[j] * (other[k] - first[k]), 0);
        corners[corner * dimension + k] = format.round(first[k] + offset);
      }
    }
    if (!corners.every(Number.isFinite)) return null;
    if (findFlat(new Cloud(corners, dimension)).rank === rank && covers(corners, cloud)) return corners;
  }
  return null;
}

/** A place as the simplex's first point plus multiples of the edges from it, which form a triangular matrix. */
function weightsOf({ points, simplex, rank }: CoverFrame, place: Float64Array): Float64Array {
  const edge = (j: number, k: number): number => points[3 * simplex[j + 1] + k] - points[3 * simplex[0] + k];
  const weights = new Float64Array(rank);
  for (let k = rank - 1; k >= 0; k--) {
    let rest = place[k] - points[3 * simplex[0] + k];
    for (let j = k + 1; j < rank; j++) rest -= weights[j] * edge(j, k);
    weights[k] = rest / edge(k, k);
  }
  return weights;
}
