// Shrinks a polytope onto the points by projected gradient descent with momentum. Each step moves all corners down the
// gradient of an objective, and then moves each face that cuts off a point back out by the least change of its corners.
// Corners that move together get past the places where none can gain by moving alone.
import { dotAt } from '../../../points/vectors.js';
import type { MovingPolytope } from './polytope.js';

/** The share of its last step that a corner keeps, and the most that this may be, in step lengths. */
const MOMENTUM = 0.9;
const TOP_SPEED = 1.5;
/** The faces and the gradient are found anew after this many steps. */
const STEPS_PER_ROUND = 4;
/** With more corners than this, the steps shorten faster, to bound the time. */
const MANY_CORNERS = 500;

/** A run of steps, each `decay` times as long as the one before. */
export interface Schedule {
  readonly first: number;
  readonly last: number;
  readonly decay: number;
}

/** What a descent lowers. */
export interface Objective {
  /**
   * Fills in how readily each corner gives way, as a mass where its coordinates start, and the direction in which each
   * should move, which is at most 1 long.
   */
  slopes(polytope: MovingPolytope, masses: Float64Array, directions: Float64Array): void;
}

/** About the gap between a ball and a polytope of this many corners. Longer steps would only shake the faces loose. */
export const longestStep = (rank: number, count: number): number => (rank === 3 ? 0.8 / count : 3.2 / (count * count));

/** Corners that fall inside are put back where they gain most, up to `budget`. */
export function descend(polytope: MovingPolytope, budget: number, schedule: Schedule, objective: Objective): void {
  const decay = Math.max(0.6, 1 - (1 - schedule.decay) * Math.max(1, budget / MANY_CORNERS));
  for (let length = schedule.first; length > schedule.last && polytope.faceCount > 0;) {
    const { corners, velocities } = polytope;
    const before = new Float64Array(corners.length);
    const masses = new Float64Array(corners.length);
    const directions = new Float64Array(corners.length);
    objective.slopes(polytope, masses, directions);
    for (let step = 0; step < STEPS_PER_ROUND; step++, length *= decay) {
      before.set(corners);
      advance(polytope, directions, length);
      pushOut(polytope, masses, step);
      for (let at = 0; at < corners.length; at++) velocities[at] = corners[at] - before[at];
    }
    polytope.rebuild();
    polytope.grow(budget);
  }
}

/** Moves each corner in its direction, and on along its last step. */
function advance({ corners, velocities }: MovingPolytope, directions: Float64Array, length: number): void {
  for (let at = 0; at < corners.length; at += 3) {
    // A corner that a face has just thrown far out must not fly on.
    const speed = Math.sqrt(dotAt(velocities, at, velocities, at, 3));
    const kept = Math.min(MOMENTUM, (TOP_SPEED * length) / speed);
    for (let k = at; k < at + 3; k++) corners[k] += kept * velocities[k] + length * directions[k];
  }
}

/**
 * Moves each face in turn to the point that is furthest above it. The sweeps alternate, so that no face is favoured.
 */
function pushOut(polytope: MovingPolytope, masses: Float64Array, sweep: number): void {
  const { corners, plane, faceCount } = polytope;
  const { tree, points } = polytope.frame;
  const middle = [0, 0, 0];
  const share = 1 / polytope.count;
  for (let at = 0; at < corners.length; at++) middle[at % 3] += share * corners[at];
  for (let i = 0; i < faceCount; i++) {
    if (!plane.read(polytope, sweep % 2 === 0 ? i : faceCount - 1 - i)) continue;
    const { a, b, c, x, y, z, level } = plane;
    // A sliver that has turned over since the faces were found no longer faces away from the middle.
    const point = level > x * middle[0] + y * middle[1] + z * middle[2] ? tree.furthest(x, y, z, level) : -1;
    if (point < 0) continue;
    plane.weigh(corners, points, point);
    const { weightB, weightC } = plane;
    const weightA = 1 - weightB - weightC;
    const shareA = weightA / masses[a];
    const shareB = weightB / masses[b];
    const shareC = weightC / masses[c];
    const impulse = (tree.level - level) / (weightA * shareA + weightB * shareB + weightC * shareC);
    move(corners, a, impulse * shareA, x, y, z);
    move(corners, b, impulse * shareB, x, y, z);
    move(corners, c, impulse * shareC, x, y, z);
  }
}

export function move(vectors: Float64Array, at: number, length: number, x: number, y: number, z: number): void {
  vectors[at] += length * x;
  vectors[at + 1] += length * y;
  vectors[at + 2] += length * z;
}
