// The volume and the surface of a hull, summed in floating point but for the terms that need exact arithmetic.
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { powerOfTwo, type Sign } from '../../predicates/float.js';
import { determinant, OrthogonalBasis } from '../../predicates/integer-matrix.js';
import { edgeVectors, squareRoot, toDouble, toIntegers } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import { scaledCloud, unitScaleOf } from '../points/scale.js';
import {
  edgeLength,
  eliminated,
  expandedVolume,
  doubleDoubleEliminated,
  noEstimate,
  triangleArea,
  type Estimator,
} from './estimators.js';
import type { AnyShape } from './shape.js';
import { WholeShape } from './whole-shape.js';

/** The terms of a sum of simplices. */
interface Terms {
  readonly count: number;
  /** Writes a term's points, and returns the number of times that it counts, which may be 0. */
  load(index: number, simplex: Int32Array): number;
  /**
   * What a signed measure is multiplied by, so that a simplex that faces inward counts against the sum; 0 if none does.
   */
  readonly sign: Sign;
}

/** The sum of the cones from one vertex over the boundary, so that it does not matter where the origin is. */
export function volumeOf(shape: AnyShape): number {
  const { rank, cloud } = shape;
  if (rank < cloud.dimension) return 0;
  if (rank === 1) return cloud.extent(0);
  const cones = shape instanceof WholeShape ? wholeTerms(shape, true) : conesOver(shape.corners, rank);
  const sumOn = (points: Cloud): number =>
    total(points, rank, rank <= 3 ? expandedVolume(points) : eliminated(points, rank), cones);
  const volume = sumOn(cloud);
  if (volume > -Infinity) return volume;
  // A thick facet's cone can be negative, and overflow the other way.
  const scale = unitScaleOf(cloud);
  return cloud.min.reduce((rest) => rest / scale, Math.max(0, sumOn(scaledCloud(cloud, scale))));
}

/**
 * The apex comes last, so that the edges start from a corner of the base: all but one are then as short as the base's.
 */
function conesOver(corners: Int32Array, rank: number): Terms {
  const apex = corners[0];
  const load = (index: number, simplex: Int32Array): number => {
    for (let k = 0; k < rank; k++) {
      simplex[k] = corners[index * rank + k];
      if (simplex[k] === apex) return 0;
    }
    simplex[rank] = apex;
    return 1;
  };
  // Moving the apex past `rank` corners turns the sign that many times.
  return { count: corners.length / rank, load, sign: rank % 2 === 0 ? 1 : -1 };
}

/** One weighted simplex for each whole facet, or for each cone from vertex 0 over one. */
function wholeTerms(shape: WholeShape, areCones: boolean): Terms {
  const { faces, weights, rank } = shape;
  const load = (index: number, simplex: Int32Array): number => {
    if (areCones && faces[index].vertices[0] === 0) return 0;
    const weighted = weights.of(faces[index], rank - 1);
    if (areCones) simplex[rank] = 0;
    for (let k = 0; k < rank; k++) simplex[k] = weighted.simplex[k];
    return weighted.weight;
  };
  return { count: faces.length, load, sign: 0 };
}

/** The measure of the boundary simplices. That of a segment is the number of its ends. */
export function surfaceOf(shape: AnyShape): number {
  const { rank, cloud } = shape;
  const order = rank - 1;
  if (rank < 2) return rank === 1 ? 2 : 0;
  const terms = shape instanceof WholeShape ? wholeTerms(shape, false) : eachOf(shape.corners, rank);
  return total(cloud, order, boundaryEstimator(cloud, rank), terms);
}

function boundaryEstimator(cloud: Cloud, rank: number): Estimator {
  if (rank === 2) return edgeLength(cloud);
  if (rank < cloud.dimension) return noEstimate;
  return rank === 3 ? triangleArea(cloud) : eliminated(cloud, rank - 1);
}

function eachOf(corners: Int32Array, rank: number): Terms {
  const load = (index: number, simplex: Int32Array): number => {
    for (let k = 0; k < rank; k++) simplex[k] = corners[index * rank + k];
    return 1;
  };
  return { count: corners.length / rank, load, sign: 0 };
}

/** The summed measure of simplices of `order + 1` points, with a relative error under 2^(d − 44). */
function total(cloud: Cloud, order: number, estimator: Estimator, terms: Terms): number {
  const tolerance = powerOfTwo(cloud.dimension - 45);
  let factorial = 1n;
  for (let k = 2n; k <= order; k++) factorial *= k;
  const { sum, error, sure } = estimateSum(order, estimator, terms, tolerance);
  // Dividing last keeps whole numbers exact; dividing first is for sums that overflow without.
  if (error < tolerance * sum && sum < Infinity) return sum / Number(factorial);
  const mean = Number.isFinite(sure) ? sure / terms.count : 0;
  const parallelotopes = carefulSum(cloud, order, estimator, terms, tolerance, mean, 1n);
  if (Number.isFinite(parallelotopes)) return parallelotopes / Number(factorial);
  return carefulSum(cloud, order, estimator, terms, tolerance, mean, factorial);
}

const withSign = (measure: number, sign: Sign): number => (sign === 0 ? Math.abs(measure) : sign * measure);

/** The sum of the estimates, a bound on its error, and the part of it from the terms that are within the tolerance. */
function estimateSum(
  order: number,
  estimator: Estimator,
  { count, load, sign }: Terms,
  tolerance: number,
): { sum: number; error: number; sure: number } {
  const simplex = new Int32Array(order + 1);
  const estimate = new Float64Array(2);
  const sum = new DoubleDoubleSum();
  let error = 0;
  let sure = 0;
  for (let index = 0; index < count; index++) {
    const weight = load(index, simplex);
    if (weight === 0) continue;
    estimator(simplex, estimate);
    const measure = withSign(estimate[0], sign);
    sum.add(weight * measure, 0);
    error += weight * estimate[1];
    if (estimate[1] < tolerance * measure) sure += weight * measure;
  }
  return { sum: sum.rounded, error, sure };
}

/**
 * The sum with each term divided by `divisor`. A term whose error could cost the sum more than its share, which is the
 * tolerance times itself or the `mean` term, is taken again: in twice the precision, or else exactly.
 */
function carefulSum(
  cloud: Cloud,
  order: number,
  estimator: Estimator,
  { count, load, sign }: Terms,
  tolerance: number,
  mean: number,
  divisor: bigint,
): number {
  const simplex = new Int32Array(order + 1);
  const estimate = new Float64Array(2);
  const doubleDouble =
    cloud.dimension > 3 && order >= cloud.dimension - 1 ? doubleDoubleEliminated(cloud, order) : null;
  const isCloseEnough = (weight: number): boolean =>
    estimate[1] < tolerance * Math.max(Math.abs(estimate[0]), mean / weight);
  const sum = new DoubleDoubleSum();
  for (let index = 0; index < count; index++) {
    const weight = load(index, simplex);
    if (weight === 0) continue;
    estimator(simplex, estimate);
    if (!isCloseEnough(weight)) doubleDouble?.(simplex, estimate);
    const measure = isCloseEnough(weight) ? estimate[0] / Number(divisor) : exactMeasure(cloud, simplex, divisor);
    sum.add(weight * withSign(measure, sign), 0);
    // No later term can bring the sum back, and at such a scale each is slow.
    if (sign === 0 && sum.high === Infinity) break;
  }
  return Number.isFinite(sum.high) ? sum.rounded : sum.high;
}

function exactMeasure(cloud: Cloud, simplex: Int32Array, divisor: bigint): number {
  const { integers, exponent } = toIntegers(cloud.gather(simplex, 0, simplex.length));
  const edges = edgeVectors(integers, cloud.dimension);
  const scale = edges.length * exponent;
  if (edges.length === cloud.dimension) return toDouble(determinant(edges), divisor, scale);
  const basis = new OrthogonalBasis(edges);
  return basis.vectors.length < edges.length ? 0 : squareRoot(basis.gram, divisor * divisor, scale);
}
