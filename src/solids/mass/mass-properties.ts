// `massProperties`: the volume, the centre of mass and the inertia of a solid.
import { exponentAbove, timesPowerOfTwo } from '../../../predicates/float.js';
import { flatOrientation } from '../../../predicates/orientation.js';
import { range } from '../../core/arrays.js';
import type { Hull } from '../../hull/types.js';
import { identity } from '../../points/vectors.js';
import { checkSolid, exactHullOf, isEmpty } from '../solid.js';
import { diagonalize } from './jacobi.js';
import { spreadOf } from './moments.js';
import { Offsets } from './offsets.js';
import { pyramidsOf, type Pyramids } from './pyramids.js';

/** At density 1: multiply `volume`, `inertia` and `principalMoments` by the true density. */
export interface MassProperties {
  /** The mass too. It is 0 for a flat hull, and so is the inertia. */
  readonly volume: number;
  /** The centre of mass. That of a flat hull is the centre of its area or length, and that of an empty one is NaN. */
  readonly centroid: Float64Array;
  /** The d × d tensor about the centroid, row by row. In the plane, its trace is the moment that a 2-d engine takes. */
  readonly inertia: Float64Array;
  /** The tensor's eigenvalues, ascending. */
  readonly principalMoments: Float64Array;
  /** The unit axis of each principal moment, one after another. They form a right-handed frame. */
  readonly principalAxes: Float64Array;
}

/** A solid is thin if one variance is this much less than another, which leaves it under 13 digits. */
const THIN = 2 ** -8;

/** A sum of offsets of this size loses nothing that matters to underflow. */
const LEAST_OFFSET = 2 ** -900;

/**
 * The volume, centre of mass and inertia of a hull at density 1, in any dimension.
 *
 * @example
 * ```js
 * import { convexHull, massProperties } from 'hullwright';
 *
 * const plate = convexHull([0, 0, 6, 0, 6, 2, 0, 2], { dimension: 2 });
 * const { volume, centroid } = massProperties(plate);
 * console.log(volume, centroid.join()); // 12 3,1
 * ```
 */
export function massProperties(hull: Hull): MassProperties {
  checkSolid(hull);
  const { dimension } = hull;
  if (isEmpty(hull)) return ofNothing(dimension);
  const volume = hull.rank < dimension ? 0 : exactHullOf(hull).volume;
  const pyramids = pyramidsOf(hull);
  const offsets = new Offsets(pyramids.cloud);
  const { mean, covariance } = spreadOf(pyramids, offsets.rounded);
  const { variances, axes } = principalFrame(pyramids, offsets, covariance);

  // The volume's exponent is taken out, so that the product is in range whenever the result is.
  const volumeExponent = Math.min(1023, exponentAbove(volume));
  const mantissa = timesPowerOfTwo(volume, -volumeExponent);
  const weighed = (square: number): number =>
    square === 0 ? 0 : timesPowerOfTwo(mantissa * square, volumeExponent + 2 * offsets.exponent) + 0;
  const diagonal = diagonalOf(covariance, dimension);
  const inertia = covariance.map((entry, at) =>
    weighed(at % (dimension + 1) === 0 ? sumOfOthers(diagonal, at / (dimension + 1)) : -entry),
  );
  return {
    volume,
    centroid: centroidOf(pyramids, offsets, mean),
    inertia,
    principalMoments: variances.map((_, axis) => weighed(sumOfOthers(variances, axis))),
    principalAxes: axes,
  };
}

function ofNothing(dimension: number): MassProperties {
  return {
    volume: 0,
    centroid: new Float64Array(dimension).fill(NaN),
    inertia: new Float64Array(dimension * dimension),
    principalMoments: new Float64Array(dimension),
    principalAxes: identity(dimension),
  };
}

const diagonalOf = (matrix: Float64Array, size: number): Float64Array =>
  Float64Array.from({ length: size }, (_, k) => Math.max(0, matrix[k * (size + 1)]));

/** Taking one value from the total instead would lose the others beside a large one. */
const sumOfOthers = (values: Float64Array, left: number): number =>
  values.reduce((sum, value, k) => (k === left ? sum : sum + value), 0);

/** `mean` is that of the offsets. Where those could underflow on some axis, each axis is scaled by itself instead. */
function centroidOf(pyramids: Pyramids, offsets: Offsets, mean: Float64Array): Float64Array {
  const { cloud } = pyramids;
  const { coordinates, dimension } = cloud;
  const axes = Array.from(range(dimension));
  const isTiny = (extent: number): boolean => extent > 0 && timesPowerOfTwo(extent, -offsets.exponent) < LEAST_OFFSET;
  if (!axes.some((axis) => isTiny(cloud.extent(axis)))) {
    return mean.map((offset, axis) => plusScaled(coordinates[axis], offset, offsets.exponent));
  }
  const own = axes.map((axis) => new Offsets(cloud.project([axis])));
  const points = coordinates.map((_, at) => own[at % dimension].rounded[Math.floor(at / dimension)]);
  const ownMean = spreadOf(pyramids, points).mean;
  return ownMean.map((offset, axis) => plusScaled(coordinates[axis], offset, own[axis].exponent));
}

/** start + offset · 2^exponent, also where the second term alone would overflow. */
function plusScaled(start: number, offset: number, exponent: number): number {
  const sum = start + timesPowerOfTwo(offset, exponent);
  return Number.isFinite(sum) ? sum + 0 : 2 * (start / 2 + timesPowerOfTwo(offset, exponent - 1));
}

/** The axes of the covariance, by falling variance. A thin solid is measured again along them, where it is not skew. */
function principalFrame(
  pyramids: Pyramids,
  offsets: Offsets,
  covariance: Float64Array,
): { variances: Float64Array; axes: Float64Array } {
  const { dimension } = pyramids.cloud;
  const axes = identity(dimension);
  const variancesOf = (matrix: Float64Array): Float64Array => {
    diagonalize(matrix, axes, dimension);
    return diagonalOf(matrix, dimension);
  };
  let variances = variancesOf(covariance.slice());
  if (Math.min(...variances) < THIN * Math.max(...variances)) {
    variances = variancesOf(spreadOf(pyramids, offsets.along(axes)).covariance);
  }
  const order = Array.from(range(dimension)).sort((a, b) => variances[b] - variances[a] || a - b);
  const rows = order.map((axis) => Array.from(axes.subarray(axis * dimension, (axis + 1) * dimension)));
  return { variances: Float64Array.from(order, (axis) => variances[axis]), axes: rightHanded(rows) };
}

/** Points each axis so that its largest entry is positive, and then the last so that the frame is right-handed. */
function rightHanded(axes: number[][]): Float64Array {
  const reversed = (axis: number[]): number[] => axis.map((entry) => -entry);
  const pointed = axes.map((axis) => (Math.max(...axis) < -Math.min(...axis) ? reversed(axis) : axis));
  const last = axes.length - 1;
  const origin = axes.map(() => 0);
  if (flatOrientation([...origin, ...pointed.flat()], axes.length) < 0) pointed[last] = reversed(pointed[last]);
  return Float64Array.from(pointed.flat(), (entry) => entry + 0);
}
