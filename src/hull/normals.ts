// The exact BigInt normals of a hull's facets and of its flat.
import { cofactors, negated, OrthogonalBasis } from '../../predicates/integer-matrix.js';
import { integerNormal } from '../../predicates/integer-plane.js';
import { edgeVectors, greatestCommonDivisor, toIntegers } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import type { Flat } from '../points/flat.js';
import type { Vertices } from './shape.js';

/** What each axis is to be multiplied by, where a cloud's axes are not in one unit. */
export type AxisFactors = readonly bigint[];

function edgesOf(cloud: Cloud, points: number[], factors?: AxisFactors): bigint[][] {
  const edges = edgeVectors(toIntegers(cloud.gather(points, 0, points.length)).integers, cloud.dimension);
  return factors ? edges.map((edge) => edge.map((entry, k) => entry * factors[k])) : edges;
}

/** The exact outward normal of a boundary simplex; below full rank, the one that lies within the flat. */
export function exactNormal(
  { cloud, flat, rank }: Vertices,
  corners: Int32Array,
  simplex: number,
  factors?: AxisFactors,
): bigint[] {
  const points = [...corners.subarray(simplex * rank, (simplex + 1) * rank)];
  if (!flat && rank > 1) return cofactors(edgesOf(cloud, points, factors));
  // Some corner of the flat's simplex, or the other end of a segment, is off the facet and so below it.
  const others = rank === 1 || !flat ? [corners[1 - simplex]] : flat.simplex;
  const basis = new OrthogonalBasis(edgesOf(cloud, [...points, ...others], factors));
  return negated(basis.vectors[rank - 1]);
}

/**
 * Below full rank and above rank 1: makes the exact normal, within the flat, of a simplex that faces outward on the
 * flat's own axes. That is its normal on those axes, without its part across the flat, which is far quicker than
 * `exactNormal`.
 */
export function normalsInFlat(
  { cloud, projection, rank }: Vertices,
  { simplex, axes }: Flat,
): (corners: Int32Array, at: number) => bigint[] {
  const across = new OrthogonalBasis(flatNormals(cloud, simplex).map(inLowestTerms));
  return (corners, at) => {
    const entries = integerNormal(projection.gather(corners, at, rank), rank);
    return across.reject(cloud.min.map((_, axis) => entries[axes.indexOf(axis)] ?? 0n));
  };
}

function inLowestTerms(vector: bigint[]): bigint[] {
  const divisor = vector.reduce(greatestCommonDivisor, 0n);
  return vector.map((entry) => entry / divisor);
}

/** Exact, mutually orthogonal normals of the flat that some points span. */
export function flatNormals(cloud: Cloud, simplex: number[], factors?: AxisFactors): bigint[][] {
  const basis = new OrthogonalBasis(edgesOf(cloud, simplex, factors));
  const rank = basis.vectors.length;
  for (let axis = 0; basis.vectors.length < cloud.dimension; axis++) {
    basis.add(cloud.min.map((_, k) => (k === axis ? 1n : 0n)));
  }
  return basis.vectors.slice(rank);
}
