// How far the corners of a polytope in a frame stand out from the points' hull, in the lengths of the cloud's own
// space.
import { addMultiple, dot, dotAt } from '../../../points/vectors.js';
import { HullDistance } from '../hull-distance.js';
import type { Objective } from './descent.js';
import type { CoverFrame } from './frame.js';
import type { MovingPolytope } from './polytope.js';

/** A distance may be too large by this share. On a finely curved hull, the last digits would take most of the time. */
const PRECISION = 2 ** -7;

/** As an objective it is the sum of the fourth powers of the corners' distances, which stands for the largest. */
export class StandOut implements Objective {
  /** The points in the cloud's space, in multiples of the frame's unit. */
  private readonly points: Float64Array;
  private readonly hull: HullDistance;
  /** After `measure`, the vector to the corner from the nearest point of the hull. */
  private readonly offset: Float64Array;

  /** For each corner, a point of the face that was last nearest. Most corners keep their numbers, and move little. */
  private readonly starts: number[] = [];

  constructor(private readonly frame: CoverFrame) {
    const { count, dimension } = frame.cloud;
    this.points = new Float64Array(count * dimension);
    for (let i = 0; i < count; i++) this.place(frame.points, 3 * i, this.points, i * dimension);
    this.hull = new HullDistance(this.points, dimension, (direction) => this.clearlyLower(direction));
    this.offset = new Float64Array(dimension);
  }

  /** Moves each corner that is further out than `limit` halfway in from there, and gives their number. */
  pullIn(corners: Float64Array, limit: number): number {
    const { corral } = this.hull;
    const { points } = this.frame;
    let count = 0;
    for (let at = 0; at < corners.length; at += 3) {
      const distance = this.measure(corners, at, limit);
      if (distance <= limit) continue;
      count++;
      const kept = limit / distance / 2;
      const corner = corners.subarray(at, at + 3);
      corner.set(corner.map((value) => kept * value));
      for (let i = 0; i < corral.size; i++) {
        addMultiple(corner, (1 - kept) * corral.weights[i], points, 3 * corral.tags[i]);
      }
    }
    return count;
  }

  slopes({ corners }: MovingPolytope, masses: Float64Array, directions: Float64Array): void {
    const { steps, rank } = this.frame;
    masses.fill(1);
    let steepest = Number.MIN_VALUE;
    for (let at = 0; at < corners.length; at += 3) {
      const distance = this.measure(corners, at, 0);
      for (let j = 0; j < rank; j++) directions[at + j] = -distance * distance * dot(steps[j], this.offset);
      steepest = Math.max(steepest, Math.sqrt(dotAt(directions, at, directions, at, 3)));
    }
    for (let at = 0; at < directions.length; at++) directions[at] /= steepest;
  }

  /** The distance of one corner. The search may stop once that is within `enough`. */
  measure(corners: Float64Array, at: number, enough: number): number {
    const { hull, offset, points } = this;
    const { corral } = hull;
    this.place(corners, at, hull.origin, 0);
    const distance = hull.measure(this.starts[at / 3] ?? 0, enough);
    this.starts[at / 3] = corral.tags[0];
    offset.set(hull.origin);
    for (let i = 0; i < corral.size; i++) {
      addMultiple(offset, -corral.weights[i], points, corral.tags[i] * offset.length);
    }
    return distance;
  }

  /** The lowest point along the vector from a corner to the nearest point so far. One of the corral ends the search. */
  private clearlyLower(direction: Float64Array): number {
    const { origin, corral } = this.hull;
    const point = this.frame.lowest(direction, dot(direction, origin) + (1 - PRECISION) * dot(direction, direction));
    return point < 0 ? corral.tags[0] : point;
  }

  /** Writes a point of the frame as one of the cloud's space. */
  private place(from: Float64Array, at: number, into: Float64Array, intoAt: number): void {
    const { steps, rank, cloud } = this.frame;
    for (let k = 0; k < cloud.dimension; k++) {
      let sum = 0;
      for (let j = 0; j < rank; j++) sum += from[at + j] * steps[j][k];
      into[intoAt + k] = sum;
    }
  }
}
