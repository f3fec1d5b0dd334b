// The floating-point stage of `separation`. It answers only if it has bounds on the distance from both sides that
// agree.
import type { Collider } from './collider.js';
import { PosedDifference } from './difference.js';
import { expandPolygon } from './expanding-polygon.js';
import { ExpandingPolytope } from './expanding-polytope.js';
import { TRANSLATION, type Motion } from './pose.js';
import { Simplex } from './simplex.js';
import type { Separation } from './types.js';

/** One search serves call after call, so that it allocates only its answer. */
export class RoundedSearch {
  readonly difference = new PosedDifference();
  private readonly simplex = new Simplex(this.difference);
  private readonly polytope = new ExpandingPolytope(this.difference);
  /** The first corners of the expansion, and then those of its nearest facet. */
  private readonly corners = new Int32Array(4);
  private readonly normal = new Float64Array(3);

  /** Null if round-off defeats it. A distance that is not 0 has the true sign; 0 means too near to tell. */
  run(a: Collider, b: Collider): Separation | null {
    const { difference, simplex } = this;
    const { offset } = difference;
    simplex.size = 0;
    if (!difference.start(a, b)) return null;
    if (Math.abs(offset[0]) + Math.abs(offset[1]) + Math.abs(offset[2]) < 2 ** -100) difference.lookAlong(1, 0, 0);
    else difference.lookAlong(-offset[0], -offset[1], -offset[2]);
    for (let k = 0; k < 3; k++) simplex.target[k] = 0;
    simplex.add(difference.extend(), 1);
    const end = simplex.approach();
    if (end === 'lost' || (end === 'reached' && !this.findDepth())) return null;
    return this.answer();
  }

  /**
   * The vertices of the two hulls that make each corner of the last simplex. They are a good start for the exact
   * stage.
   */
  lastPairs(): [number, number][] {
    const { ends } = this.difference;
    const { corners, size } = this.simplex;
    return Array.from(corners.subarray(0, size), (point) => [ends[2 * point], ends[2 * point + 1]]);
  }

  private get isTouching(): boolean {
    return Math.abs(this.difference.level) <= 2 * this.difference.tolerance;
  }

  /** From a simplex that reaches the origin, finds the plane of least depth and moves the simplex to its foot. */
  private findDepth(): boolean {
    const { difference, simplex, corners, normal } = this;
    const { dimension, count } = difference.a.cloud;
    corners.set(simplex.corners);
    for (let size = simplex.size; size <= dimension; size++) {
      this.lookAcross(size, dimension);
      corners[size] = difference.extend();
      if (this.isTouching) return true;
    }
    // Concentric round hulls take the most points, a few for each of their vertices.
    const mostPoints = 1000 + 32 * (count + difference.b.cloud.count);
    const isFound =
      dimension === 2 ? expandPolygon(difference, corners, mostPoints) : this.polytope.expand(corners, mostPoints);
    if (!isFound || this.isTouching) return isFound;

    // The foot is in the last facet, or else in another of the same plane, to which the simplex then moves.
    const { level } = difference;
    for (let k = 0; k < 3; k++) {
      normal[k] = difference.normal[k];
      simplex.target[k] = level * normal[k];
    }
    simplex.size = 0;
    for (let i = 0; i < dimension; i++) simplex.add(corners[i], 1 / dimension);
    const end = simplex.approach();
    for (let k = 0; k < 3; k++) difference.normal[k] = normal[k];
    difference.level = level;
    return end !== 'lost';
  }

  /** Turns the difference's normal square to the flat of the first `size` corners. */
  // prettier-ignore
  private lookAcross(size: number, dimension: number): void {
    const { difference, corners } = this;
    if (size === 1) return;
    const { points } = difference;
    const p = 3 * corners[0], q = 3 * corners[1], r = 3 * corners[2];
    const ux = points[q] - points[p], uy = points[q + 1] - points[p + 1], uz = points[q + 2] - points[p + 2];
    if (size === 3) {
      let vx = points[r] - points[p], vy = points[r + 1] - points[p + 1], vz = points[r + 2] - points[p + 2];
      const along = (vx * ux + vy * uy + vz * uz) / (ux * ux + uy * uy + uz * uz);
      vx -= along * ux; vy -= along * uy; vz -= along * uz;
      difference.lookAlong(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    } else if (dimension === 2 || Math.abs(ux) > Math.abs(uz)) {
      difference.lookAlong(-uy, ux, 0);
    } else {
      difference.lookAlong(0, -uz, uy);
    }
  }

  /** The difference's plane bounds the distance from one side. The simplex must be at the foot of that plane. */
  private answer(): Separation | null {
    const { difference, isTouching } = this;
    const { size, corners, weights } = this.simplex;
    const { points, a, b, tolerance } = difference;
    const { dimension } = a.cloud;
    const level = isTouching ? 0 : difference.level;
    const normal = new Float64Array(dimension);
    for (let k = 0; k < dimension; k++) {
      normal[k] = difference.normal[k] + 0;
      let miss = -level * normal[k];
      for (let i = 0; i < size; i++) miss += weights[i] * points[3 * corners[i] + k];
      if (!(Math.abs(miss) <= 4 * tolerance)) return null;
    }
    const pointA = this.pointOn(a, difference.motionA, 0);
    const pointB = isTouching ? pointA.slice() : this.pointOn(b, difference.motionB, 1);
    return { distance: 0 - level / difference.scale, normal, pointA, pointB };
  }

  /** The simplex's point on the first hull, for `end` 0, or on the second. */
  // prettier-ignore
  private pointOn({ cloud, local }: Collider, motion: Motion, end: number): Float64Array {
    const { size, corners, weights } = this.simplex;
    const { ends } = this.difference;
    const { coordinates, dimension } = cloud;
    // Counting from a vertex keeps each coordinate that all the vertices share.
    const first = ends[2 * corners[0] + end];
    let x = 0, y = 0, z = 0;
    for (let i = 1; i < size; i++) {
      const at = 3 * ends[2 * corners[i] + end];
      x += weights[i] * (local[at] - local[3 * first]);
      y += weights[i] * (local[at + 1] - local[3 * first + 1]);
      z += weights[i] * (local[at + 2] - local[3 * first + 2]);
    }
    x += coordinates[dimension * first];
    y += coordinates[dimension * first + 1];
    if (dimension === 3) z += coordinates[3 * first + 2];
    const point = new Float64Array(dimension);
    for (let k = 0; k < dimension; k++) {
      point[k] = motion[k] * x + motion[3 + k] * y + motion[6 + k] * z + motion[TRANSLATION + k] + 0;
    }
    return point;
  }
}
