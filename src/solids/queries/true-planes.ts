// The planes of an exact hull, each with its exact normal, which is made on first need and kept.
import { dot, negated, OrthogonalBasis } from '../../../predicates/integer-matrix.js';
import { integerNormal } from '../../../predicates/integer-plane.js';
import { edgeVectors, toDirection, toIntegers } from '../../../predicates/integers.js';
import { cached } from '../../core/cache.js';
import { flatNormals } from '../../hull/normals.js';
import { positionsIn } from '../../hull/shape.js';
import type { ExactHull, Hull } from '../../hull/types.js';
import { unitVector } from '../../planes/unit-normals.js';
import { Cloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { dotAt } from '../../points/vectors.js';
import { exactHullOf } from '../solid.js';
import { Planes } from './planes.js';

/** The number `value · 2^exponent`. */
export interface ExactHeight {
  readonly value: bigint;
  readonly exponent: number;
}

export class TruePlanes extends Planes {
  private readonly normals = new Map<number, bigint[]>();
  /** The vertices of the facets, as positions in the cloud. */
  private corners: Int32Array | undefined;
  private simplex: number[] | undefined;

  constructor(readonly hull: ExactHull) {
    const cloud = hull.rank < hull.dimension ? new Cloud(hull.coordinates, hull.dimension) : null;
    const across = cloud ? flatNormals(cloud, findFlat(cloud).simplex) : [];
    super(hull, across.map(unitVector));
    across.forEach((normal, i) => {
      this.normals.set(this.facetCount + 2 * i, normal);
      this.normals.set(this.facetCount + 2 * i + 1, negated(normal));
    });
  }

  /** It points outward, and that of a facet lies within the hull's flat. */
  normalOf(plane: number): bigint[] {
    let normal = this.normals.get(plane);
    if (!normal) {
      normal = this.facetNormal(plane);
      this.normals.set(plane, normal);
    }
    return normal;
  }

  /** The height of one of the caller's points above a plane, times the length of `normalOf(plane)`. */
  exactHeight(plane: number, point: Float64Array): ExactHeight {
    const ends = this.cloud.gather(this.anchors, plane, 1);
    for (let k = 0; k < point.length; k++) ends.push(point[k]);
    const { integers, exponent } = toIntegers(ends);
    return { value: dot(this.normalOf(plane), edgeVectors(integers, point.length)[0]), exponent };
  }

  private facetNormal(facet: number): bigint[] {
    const { cloud, hull } = this;
    const { dimension, rank, facetTable: table } = hull;
    const corners = (this.corners ??= positionsIn(hull.vertices, table.vertices));
    const start = table.vertexStarts[facet];
    if (rank === dimension) {
      const normal = integerNormal(cloud.gather(corners, start, rank), rank);
      const agreement = dotAt(toDirection(normal).direction, 0, table.normals, facet * rank, rank);
      // Above 3-d the first vertices of a facet need not span it.
      if (agreement !== 0) return agreement > 0 ? normal : negated(normal);
    }
    const edgeTo = (vertex: number): bigint[] =>
      edgeVectors(toIntegers(cloud.gather([corners[start], vertex], 0, 2)).integers, dimension)[0];
    const basis = new OrthogonalBasis([]);
    for (let at = start + 1; basis.vectors.length < rank - 1; at++) basis.add(edgeTo(corners[at]));
    // Some corner of the flat's simplex is off the facet, and so below it.
    this.simplex ??= findFlat(cloud).simplex;
    for (let i = 0; basis.vectors.length < rank; i++) basis.add(edgeTo(this.simplex[i]));
    return negated(basis.vectors[rank - 1]);
  }
}

/** The planes of the exact hull that a checked hull stands for, which is not empty. They are kept for later calls. */
export const truePlanesOf = /* @__PURE__ */ cached((hull: Hull) => new TruePlanes(exactHullOf(hull)));
