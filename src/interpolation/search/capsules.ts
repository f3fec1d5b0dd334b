// A second bound on the distance to a run of sites, for those that lie along a line or a curve.
//
// A box around a slanted run has a corner that stands out by half the run's length, so from afar it seems nearer than the
// nearest site. A capsule, the points within some radius of a segment, is as thin as the run is straight.
import { ROUNDOFF } from '../../../predicates/float.js';

/** Lengths above this have squares and products that do not underflow. */
const LEAST_LENGTH = 2 ** -400;

export class Capsules {
  /** For each node, where the coordinates of the two ends of its segment start. */
  private readonly ends: Int32Array;
  /** For each node, a radius that is rounded up; or 0 until it is first needed. */
  private readonly radii: Float64Array;
  /** No length or height here has more than dimension + 6 roundings, each relative to the lengths that enter it. */
  private readonly error: number;
  private readonly offset: Float64Array;

  constructor(
    private readonly coordinates: Float64Array,
    private readonly query: Float64Array,
    nodeCount: number,
  ) {
    this.ends = new Int32Array(2 * nodeCount);
    this.radii = new Float64Array(nodeCount);
    this.error = 2 * (query.length + 6) * ROUNDOFF;
    this.offset = new Float64Array(query.length);
  }

  /**
   * A distance from the query that no site of a node is within, or 0. The node has the positions from `start` up to `end`.
   * Along any unit vector, no site is lower than the lower end less the radius, so the vector need not be accurate.
   */
  distanceTo(node: number, start: number, end: number): number {
    const { coordinates: p, query, offset, ends } = this;
    if (this.radii[node] === 0) this.fit(node, start, end);
    const a = ends[2 * node];
    const b = ends[2 * node + 1];
    const length = this.findOffset(a, b, query, 0);
    let aHeight = 0;
    let bHeight = 0;
    let reach = 0;
    for (let k = 0; k < query.length; k++) {
      const fromA = query[k] - p[a + k];
      const fromB = query[k] - p[b + k];
      aHeight += offset[k] * fromA;
      bHeight += offset[k] * fromB;
      reach += Math.abs(fromA) + Math.abs(fromB);
    }
    const distance = Math.min(aHeight, bHeight) / length - this.error * reach - this.radii[node];
    return length > LEAST_LENGTH && distance > 0 && reach < 1 / LEAST_LENGTH ? distance : 0;
  }

  private fit(node: number, start: number, end: number): void {
    const { coordinates, error } = this;
    const dimension = this.query.length;
    const a = this.furthestFrom(start * dimension, start, end);
    const b = this.furthestFrom(a, start, end);
    let radius = 0;
    for (let position = start; position < end; position++) {
      radius = Math.max(radius, this.findOffset(a, b, coordinates, position * dimension));
    }
    this.ends[2 * node] = a;
    this.ends[2 * node + 1] = b;
    this.radii[node] = radius + error * (radius + 2 * this.findOffset(a, a, coordinates, b)) + LEAST_LENGTH;
  }

  private furthestFrom(from: number, start: number, end: number): number {
    const dimension = this.query.length;
    let furthest = from;
    let greatest = 0;
    for (let at = start * dimension; at < end * dimension; at += dimension) {
      const distance = this.findOffset(from, from, this.coordinates, at);
      if (!(distance > greatest)) continue;
      greatest = distance;
      furthest = at;
    }
    return furthest;
  }

  /** Leaves in `offset` the vector to a point from about the nearest point of a segment, and returns its length. */
  private findOffset(a: number, b: number, points: Float64Array, at: number): number {
    const { coordinates: p, offset } = this;
    let along = 0;
    let span = 0;
    for (let k = 0; k < offset.length; k++) {
      along += (points[at + k] - p[a + k]) * (p[b + k] - p[a + k]);
      span += (p[b + k] - p[a + k]) * (p[b + k] - p[a + k]);
    }
    const share = along >= span ? 1 : along > 0 ? along / span : 0;
    let square = 0;
    for (let k = 0; k < offset.length; k++) {
      offset[k] = points[at + k] - p[a + k] - share * (p[b + k] - p[a + k]);
      square += offset[k] * offset[k];
    }
    return Math.sqrt(square);
  }
}
