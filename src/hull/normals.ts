// The exact BigInt normals of a hull's facets and of its flat.
import { cofactors, negated, OrthogonalBasis } from '../../predicates/integer-matrix.js';
import { edgeVectors, toIntegers } from '../../predicates/integers.js';
import type { Cloud } from '../points/cloud.js';
import type { Vertices } from './shape.js';

/** What each axis is to be multiplied by, where a cloud's axes are not in one unit. */
export type Stretch = readonly bigint[];

function edgesOf(cloud: Cloud, points: number[], stretch?: Stretch): bigint[][] {
  const edges = edgeVectors(toIntegers(cloud.gather(points, 0, points.length)).integers, cloud.dimension);
  return stretch ? edges.map((edge) => edge.map((entry, k) => entry * stretch[k])) : edges;
}

/** The exact outward normal of a boundary simplex; below full rank, the one that lies within the flat. */
export function exactNormal(
  { cloud, flat, rank }: Vertices,
  corners: Int32Array,
  simplex: number,
  stretch?: Stretch,
): bigint[] {
  const points = [...corners.subarray(simplex * rank, (simplex + 1) * rank)];
  if (!flat && rank > 1) return cofactors(edgesOf(cloud, points, stretch));
  // Some corner of the flat's simplex, or the other end of a segment, is off the facet and so below it.
  const others = rank === 1 || !flat ? [corners[1 - simplex]] : flat.simplex;
  const basis = new OrthogonalBasis(edgesOf(cloud, [...points, ...others], stretch));
  return negated(basis.vectors[rank - 1]);
}

/** Exact, mutually orthogonal normals of the flat that some points span. */
export function flatNormals(cloud: Cloud, simplex: number[], stretch?: Stretch): bigint[][] {
  const basis = new OrthogonalBasis(edgesOf(cloud, simplex, stretch));
  const rank = basis.vectors.length;
  for (let axis = 0; basis.vectors.length < cloud.dimension; axis++) {
    basis.add(cloud.min.map((_, k) => (k === axis ? 1n : 0n)));
  }
  return basis.vectors.slice(rank);
}
