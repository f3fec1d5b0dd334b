// Searches for a cover of few corners, none of which is further than a given distance from the points' hull.
import { pickPoints } from '../../../core/arrays.js';
import { timesPowerOfTwo } from '../../../../predicates/float.js';
import { unitFrame } from '../../../solids/unit-frame.js';
import { VertexChooser } from '../furthest-first.js';
import { descend, longestStep } from './descent.js';
import type { CoverFrame } from './frame.js';
import { inscribedPolytope, MovingPolytope } from './polytope.js';
import { StandOut } from './stand-out.js';
import { tangentCorners } from './tangent-walk.js';

/** The search starts with as many corners as an inner hull needs for this multiple of the distance. */
const START_SLACK = 3;
/** One corner is added for this many that stand out too far, since each new one relieves its neighbours too. */
const RELIEVED = 4;
/** A start that has more corners than this, and more than half of the points, would save few and take long. */
const MANY_CORNERS = 500;

/**
 * The corners, in a frame of rank 2 or 3. In space, after each descent, those that are still too far out are pulled in,
 * and new corners go to the points that this uncovers. If that comes to as many as there are points, the points are
 * given.
 */
export function fewestCorners(frame: CoverFrame, distance: number): Float64Array {
  const { cloud, rank } = frame;
  const limit = distance / frame.unit;
  if (!(limit > 2 ** -40 * frame.longestStep(0, rank))) return frame.points;
  const standOut = new StandOut(frame);
  if (rank === 2) return tangentCorners(frame, standOut, limit);
  let polytope = startOf(frame, START_SLACK * distance);
  if (polytope.count > Math.max(MANY_CORNERS, cloud.count / 2)) return frame.points;
  for (let budget = polytope.count, round = 0; budget < cloud.count; round++) {
    polytope.grow(budget);
    const first = Math.min(2 * longestStep(rank, budget), limit / frame.longestStep(0, rank) / 2);
    descend(polytope, budget, { first, last: first / 50, decay: 0.96 }, standOut);
    const { corners, volume } = polytope.toCover();
    if (volume === Infinity) {
      budget *= 2;
      polytope = inscribedPolytope(frame, budget);
      continue;
    }
    const tooFar = standOut.pullIn(corners, limit);
    if (tooFar === 0) return corners;
    // A few corners can resist for long, so the least growth rises with the rounds and with what a round costs.
    const leastShare = Math.min(round / 128 + budget / 8192, 1 / 6);
    budget += Math.ceil(Math.max(tooFar / RELIEVED, leastShare * budget));
    polytope = new MovingPolytope(frame, corners);
  }
  return frame.points;
}

/** The points that an inner hull within this distance takes, or a simplex if those are flat. */
function startOf(frame: CoverFrame, distance: number): MovingPolytope {
  const { coordinates, exponent } = unitFrame(frame.cloud);
  const inner = new VertexChooser(coordinates, frame.cloud.dimension, Infinity);
  inner.run(timesPowerOfTwo(distance, -exponent), Infinity);
  const polytope = new MovingPolytope(frame, pickPoints(frame.points, 3, Int32Array.from(inner.chosen)));
  return polytope.faceCount > 0 ? polytope : inscribedPolytope(frame, frame.rank + 1);
}
