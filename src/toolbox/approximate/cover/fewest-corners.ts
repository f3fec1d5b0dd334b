// Searches for a cover of few corners, none of which is further than a given distance from the points' hull.
import { norm } from '../../../points/vectors.js';
import { HullDistance } from '../hull-distance.js';
import { descend, longestStep, type Restraint } from './descent.js';
import type { Frame } from './frame.js';
import { inscribedPolytope, MovingPolytope } from './polytope.js';

/** The descent keeps the corners within this share of the distance. The rest is for the last scaling. */
const HELD_SHARE = 0.96;
/** The search for the count of corners stops when it is known to this share. */
const COUNT_PRECISION = 0.04;

/**
 * The corners, in a frame of rank 2 or 3. Their count is doubled until a cover is found, and then bisected. Each try
 * starts from the last that failed, and so adds its corners where that one could not reach the points.
 */
export function fewestCorners(frame: Frame, distance: number): Float64Array {
  const limit = distance / frame.unit;
  const restraint = new DistanceRestraint(frame, HELD_SHARE * limit);
  // A step that is left undone is made up for by scaling, which moves the furthest corners most.
  const finest = Math.max(2 ** -44, limit / frame.longestStep(0, frame.rank) / 400);
  let found = frame.points;
  let enough = found.length / 3;
  let tooFew = frame.rank;
  let failed = inscribedPolytope(frame, tooFew + 1).corners;
  while (enough - tooFew > Math.max(1, COUNT_PRECISION * enough)) {
    const budget = tooFew === frame.rank ? tooFew + 1 : Math.min(2 * tooFew, (tooFew + enough) >> 1);
    const polytope = new MovingPolytope(frame, failed.slice());
    polytope.grow(budget);
    let cover = polytope.toCover();
    const fits = (): boolean => cover.volume < Infinity && restraint.prepare(cover.corners) <= limit * (1 - 2 ** -10);
    if (!fits()) {
      const first = Math.min(longestStep(frame.rank, budget), 400 * finest);
      descend(polytope, budget, { first, last: Math.min(first / 100, finest), decay: 0.96 }, restraint);
      cover = polytope.toCover();
    }
    if (fits()) {
      found = cover.corners;
      enough = polytope.count;
    } else {
      if (cover.volume < Infinity) failed = polytope.corners;
      tooFew = budget;
    }
  }
  return found;
}

/** Keeps each corner in a ball about the point of the hull that was last nearest to it. Lengths are the cloud's. */
class DistanceRestraint implements Restraint {
  private readonly hull: HullDistance;
  private readonly offset = new Float64Array(3);
  private readonly step: Float64Array;
  /** The centres of the balls, in the frame. */
  private centres = new Float64Array(0);

  constructor(
    private readonly frame: Frame,
    private readonly radius: number,
  ) {
    const { count, dimension } = frame.cloud;
    const points = new Float64Array(count * dimension);
    for (let i = 0; i < count; i++) this.toSteps(frame.points, 3 * i, points, i * dimension);
    this.hull = new HullDistance(points, dimension, frame.lowest);
    this.step = new Float64Array(dimension);
  }

  /** Gives the distance of the furthest corner. */
  prepare(corners: Float64Array): number {
    const { hull, frame } = this;
    const { corral } = hull;
    const centres = (this.centres = new Float64Array(corners.length));
    let furthest = 0;
    for (let at = 0; at < corners.length; at += 3) {
      this.toSteps(corners, at, hull.origin, 0);
      const start = frame.tree.furthest(corners[at], corners[at + 1], corners[at + 2], -Infinity);
      furthest = Math.max(furthest, hull.measure(start, this.radius / 2));
      for (let i = 0; i < corral.size; i++) {
        for (let k = 0; k < 3; k++) centres[at + k] += corral.weights[i] * frame.points[3 * corral.tags[i] + k];
      }
    }
    return furthest;
  }

  apply(corners: Float64Array): void {
    const { centres, offset, step, radius } = this;
    for (let at = 0; at < corners.length; at += 3) {
      for (let k = 0; k < 3; k++) offset[k] = corners[at + k] - centres[at + k];
      this.toSteps(offset, 0, step, 0);
      const length = norm(step);
      if (length <= radius) continue;
      for (let k = 0; k < 3; k++) corners[at + k] = centres[at + k] + offset[k] * (radius / length);
    }
  }

  /** Writes a vector of the frame as one of the cloud's space, in multiples of the frame's unit. */
  private toSteps(from: Float64Array, at: number, into: Float64Array, intoAt: number): void {
    const { steps, rank, cloud } = this.frame;
    for (let k = 0; k < cloud.dimension; k++) {
      let sum = 0;
      for (let j = 0; j < rank; j++) sum += from[at + j] * steps[j][k];
      into[intoAt + k] = sum;
    }
  }
}
