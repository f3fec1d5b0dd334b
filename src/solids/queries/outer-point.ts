// The point of a hull that is nearest to a point outside it, by Wolfe's algorithm. Floating point can prove a vertex or
// a point of an edge, and whole numbers find any other.
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { weightedSum } from '../../../predicates/integer-matrix.js';
import { bitLength, edgeVectors, toDouble, toIntegers } from '../../../predicates/integers.js';
import { Corral, type VertexOracle } from '../../planes/nearest-point.js';
import { Cloud } from '../../points/cloud.js';
import { addMultiple, dot, norm } from '../../points/vectors.js';
import { Body } from '../intersects/body.js';
import { nearestDifference, type Mean } from '../intersects/meet.js';

export interface ClosestPoint {
  /** The nearest point of the boundary, rounded. */
  readonly point: Float64Array;
  /** The distance to it: negative inside, 0 just on the boundary, and positive outside. */
  readonly distance: number;
}

/** From further than this in the hull's frame, a rounded answer would carry the round-off of the point's own size. */
export const FURTHEST = 16;

/**
 * The gap from an edge is off by less than (2d + 10)·u times the distance from its first end, which may be 64 times the
 * gap. That is below 2⁻⁴⁰ of the gap, and over 32 axes below half of this part of the sum of its magnitudes.
 */
const GAP_ERROR = 2 ** -36;
const MOST_OBLIQUE = 64;

/** The vertices of a body as seen from a query, with lengths times `scale`. One serves all queries on the hull. */
export class OuterPoint implements VertexOracle {
  private readonly corral: Corral;
  private query: Float64Array;
  private readonly gap: Float64Array;
  private readonly edge: Float64Array;

  constructor(
    private readonly body: Body,
    private readonly scale: number,
  ) {
    const { dimension } = body.cloud;
    this.corral = new Corral(dimension);
    this.query = new Float64Array(dimension);
    this.gap = new Float64Array(dimension);
    this.edge = new Float64Array(dimension);
    // Scans could end on another corral, and then earlier calls could change how an answer is rounded.
    body.tree.scansLeft = 0;
  }

  /** The query is outside the body. */
  nearestTo(query: Float64Array): ClosestPoint {
    this.query = query;
    return this.proven() ?? this.exact();
  }

  lowest(direction: Float64Array): number {
    return this.body.nearlyLowest(direction);
  }

  write(vertex: number, into: Float64Array, at: number): void {
    const { query, scale } = this;
    const { coordinates, dimension } = this.body.cloud;
    for (let k = 0; k < dimension; k++) into[at + k] = (coordinates[vertex * dimension + k] - query[k]) * scale;
  }

  /** The nearest point, if it is on a vertex or an edge that is clearly nearer along the gap than all other vertices. */
  private proven(): ClosestPoint | null {
    const { body, corral, gap, edge, scale } = this;
    const { coordinates, dimension } = body.cloud;
    this.write(0, gap, 0);
    if (!(norm(gap) < FURTHEST)) return null;
    corral.size = 0;
    corral.add(this, 0, 1);
    corral.approach(this, 2 ** -60, Infinity);
    if (corral.size > 2) return null;
    const first = Math.min(corral.tags[0], corral.tags[corral.size - 1]);
    const last = Math.max(corral.tags[0], corral.tags[corral.size - 1]);
    this.write(first, gap, 0);
    const reach = norm(gap);
    for (let k = 0; k < dimension; k++) {
      edge[k] = (coordinates[last * dimension + k] - coordinates[first * dimension + k]) * scale;
    }
    const share = first === last ? 0 : -dot(gap, edge) / dot(edge, edge);
    const isWithinEdge = Math.min(share, 1 - share) * norm(edge) > GAP_ERROR * reach;
    if (first !== last && !isWithinEdge) return null;
    addMultiple(gap, share, edge);
    const length = norm(gap);
    // The second test keeps underflow out of the squares.
    if (length * MOST_OBLIQUE < reach || length < 2 ** -400) return null;
    if (body.nearLowest(gap, GAP_ERROR).some((vertex) => vertex !== first && vertex !== last)) return null;
    const point = new Float64Array(dimension);
    for (let k = 0; k < dimension; k++) point[k] = coordinates[first * dimension + k] + (share * edge[k]) / scale + 0;
    return { point, distance: length / scale || Number.MIN_VALUE };
  }

  private exact(): ClosestPoint {
    const { body, query } = this;
    const { dimension } = body.cloud;
    const { points, weights } = nearestDifference(body, new Body(new Cloud(query, dimension)), false) as Mean;
    const { integers, exponent } = toIntegers([...query, ...body.cloud.gather(points, 0, points.length)]);
    const total = weights.reduce((sum, weight) => sum + weight);
    const gap = weightedSum(edgeVectors(integers, dimension), weights);
    const point = Float64Array.from(gap, (entry, k) => toDouble(entry + integers[k] * total, total, exponent) + 0);
    const bits = Math.max(...gap.map(bitLength)) - bitLength(total);
    const length = norm(Float64Array.from(gap, (entry) => toDouble(entry, total, -bits)));
    return { point, distance: timesPowerOfTwo(length, bits + exponent) || Number.MIN_VALUE };
  }
}
