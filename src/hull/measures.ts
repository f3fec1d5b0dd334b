// The volume and the surface of a hull, summed in floating point but for the terms that need exact arithmetic.
import { DoubleDoubleElimination } from '../../predicates/double-double-elimination.js';
import { DoubleDoubleSum } from '../../predicates/double-double.js';
import { Elimination } from '../../predicates/elimination.js';
import { powerOfTwo, ROUNDOFF, UNDERFLOW } from '../../predicates/float.js';
import { determinant, OrthogonalBasis } from '../../predicates/integer-matrix.js';
import { edgeVectors, squareRoot, toDouble, toIntegers } from '../../predicates/integers.js';
import { ORIENT3D_ERROR } from '../../predicates/orient3d.js';
import type { Cloud } from '../points/cloud.js';
import { scaledCloud, unitScaleOf } from '../points/scale.js';
import { norm } from '../points/vectors.js';
import type { AnyShape } from './shape.js';
import { WholeShape } from './whole-shape.js';

/** Writes the measure of the parallelotope on a simplex's edges, and a bound on its error; NaN where it has none. */
type Estimator = (simplex: Int32Array, out: Float64Array) => void;

/** The terms of a sum of simplices. */
interface Terms {
  readonly count: number;
  /** Writes a term's points, and returns the number of times that it counts, which may be 0. */
  load(index: number, simplex: Int32Array): number;
  /** Whether a simplex that faces inward counts against the sum. */
  readonly areSigned: boolean;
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

function conesOver(corners: Int32Array, rank: number): Terms {
  const apex = corners[0];
  const load = (index: number, simplex: Int32Array): number => {
    simplex[0] = apex;
    for (let k = 0; k < rank; k++) {
      simplex[k + 1] = corners[index * rank + k];
      if (simplex[k + 1] === apex) return 0;
    }
    return 1;
  };
  return { count: corners.length / rank, load, areSigned: true };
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
  return { count: faces.length, load, areSigned: false };
}

/** The measure of the boundary simplices. That of a segment is the number of its ends. */
export function surfaceOf(shape: AnyShape): number {
  const { rank, cloud } = shape;
  const order = rank - 1;
  if (rank < 2) return rank === 1 ? 2 : 0;
  const estimator = order === 1 ? edgeLength(cloud) : rank < cloud.dimension ? noEstimate : eliminated(cloud, order);
  return total(
    cloud,
    order,
    estimator,
    shape instanceof WholeShape ? wholeTerms(shape, false) : eachOf(shape.corners, rank),
  );
}

function eachOf(corners: Int32Array, rank: number): Terms {
  const load = (index: number, simplex: Int32Array): number => {
    for (let k = 0; k < rank; k++) simplex[k] = corners[index * rank + k];
    return 1;
  };
  return { count: corners.length / rank, load, areSigned: true };
}

/**
 * The summed measure of simplices of `order + 1` points. A term whose error could cost the sum more than its share of
 * 2^(d − 44) is taken again, in twice the precision or else exactly.
 */
function total(cloud: Cloud, order: number, estimator: Estimator, { count, load, areSigned }: Terms): number {
  const simplex = new Int32Array(order + 1);
  const estimate = new Float64Array(2);
  const sum = (term: (weight: number) => number): number => {
    const terms = new DoubleDoubleSum();
    for (let index = 0; index < count; index++) {
      const weight = load(index, simplex);
      if (weight === 0) continue;
      estimator(simplex, estimate);
      if (!areSigned) estimate[0] = Math.abs(estimate[0]);
      terms.add(weight * term(weight), 0);
    }
    return Number.isFinite(terms.high) ? terms.rounded : terms.high;
  };
  const tolerance = powerOfTwo(cloud.dimension - 45);
  let doubtful = false;
  const sure = sum(() => {
    if (estimate[1] < tolerance * estimate[0]) return estimate[0];
    doubtful = true;
    return 0;
  });
  const mean = Number.isFinite(sure) ? sure / count : 0;
  const isCloseEnough = (weight: number): boolean =>
    estimate[1] < tolerance * Math.max(Math.abs(estimate[0]), mean / weight);
  const finer = doubtful && cloud.dimension > 3 && order >= cloud.dimension - 1 ? finelyEliminated(cloud, order) : null;
  const term =
    (divisor: bigint) =>
    (weight: number): number => {
      if (!isCloseEnough(weight)) finer?.(simplex, estimate);
      const measure = isCloseEnough(weight) ? estimate[0] / Number(divisor) : exactMeasure(cloud, simplex, divisor);
      return areSigned ? measure : Math.abs(measure);
    };

  let factorial = 1n;
  for (let k = 2n; k <= order; k++) factorial *= k;
  // Dividing last keeps whole numbers exact; dividing first is for sums that overflow without.
  const parallelotopes = doubtful ? sum(term(1n)) : sure;
  return Number.isFinite(parallelotopes) ? parallelotopes / Number(factorial) : sum(term(factorial));
}

function exactMeasure(cloud: Cloud, simplex: Int32Array, divisor: bigint): number {
  const { integers, exponent } = toIntegers(cloud.gather(simplex, 0, simplex.length));
  const edges = edgeVectors(integers, cloud.dimension);
  const scale = edges.length * exponent;
  if (edges.length === cloud.dimension) return toDouble(determinant(edges), divisor, scale);
  const basis = new OrthogonalBasis(edges);
  return basis.vectors.length < edges.length ? 0 : squareRoot(basis.gram, divisor * divisor, scale);
}

const noEstimate: Estimator = (_, out) => void out.fill(NaN);

function edgeLength({ coordinates, dimension }: Cloud): Estimator {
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

/** A signed area or volume without a division, and so exact for small whole numbers. The bound is `orient3d`'s. */
function expandedVolume({ coordinates: p, dimension }: Cloud): Estimator {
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
function eliminated({ coordinates, dimension }: Cloud, order: number): Estimator {
  const elimination = new Elimination(order, dimension);
  const normal = new Float64Array(dimension);
  return (simplex, out) => {
    elimination.loadEdges(coordinates, simplex, 0);
    if (!elimination.factor(1)) return void out.fill(NaN);
    if (order < dimension) elimination.nullVector(normal, 0);
    out[0] = (order < dimension ? norm(normal) : elimination.sign) * elimination.pivotProduct();
    out[1] = Math.abs(out[0]) * 4 * dimension * elimination.doubt;
  };
}

/** The same in twice the precision, for slivers. Each pivot and each entry of the normal is then rounded once. */
function finelyEliminated({ coordinates, dimension }: Cloud, order: number): Estimator {
  const elimination = new DoubleDoubleElimination(order, dimension);
  return (simplex, out) => {
    elimination.loadEdges(coordinates, simplex, 0);
    if (!elimination.factor()) return void out.fill(NaN);
    if (order < dimension) elimination.nullVector();
    out[0] = (order < dimension ? norm(elimination.high) : elimination.sign) * elimination.pivotProduct();
    out[1] = Math.abs(out[0]) * 4 * dimension * (elimination.doubt + ROUNDOFF);
  };
}
