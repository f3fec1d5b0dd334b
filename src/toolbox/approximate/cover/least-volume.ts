// Searches for a cover of little volume within a budget of corners.
import { Random } from '../../../core/random.js';
import { descend, longestStep, move, type Objective } from './descent.js';
import type { CoverFrame } from './frame.js';
import { inscribedPolytope, MovingPolytope } from './polytope.js';

/** Where each corner goes matters most when there are few, so the trials are this many over the budget. */
const TRIAL_CORNERS = 96;
const MOST_TRIALS = 12;
/** Inscribed corners that cover after a scaling by less than 1 plus this leave too little to gain. */
const NEGLIGIBLE = 2 ** -20;

/** A corner's mass is the size of its faces, and it moves against their mean normal. */
const VOLUME: Objective = {
  slopes(polytope, masses, directions) {
    const { faces, plane, faceCount, rank } = polytope;
    masses.fill(2 ** -40);
    for (let face = 0; face < faceCount; face++) {
      if (!plane.read(polytope, face)) continue;
      for (let i = 0; i < rank; i++) {
        const at = 3 * faces[rank * face + i];
        masses[at] += plane.size;
        move(directions, at, -plane.size, plane.x, plane.y, plane.z);
      }
    }
    for (let at = 0; at < directions.length; at++) directions[at] /= masses[at - (at % 3)];
  },
};

/** The corners, in a frame of rank 2 or 3. They cover its points but for round-off. */
export function leastVolumeCorners(frame: CoverFrame, budget: number): Float64Array {
  let best = inscribedPolytope(frame, budget);
  const start = best.toCover();
  if (start.scale - 1 < NEGLIGIBLE) return start.corners;

  const first = Math.min(start.scale - 1, longestStep(frame.rank, budget));
  const rough = { first, last: first / 50, decay: 0.93 };
  descend(best, budget, rough, VOLUME);
  let least = best.toCover().volume;
  const random = new Random();
  for (let trials = Math.min(MOST_TRIALS, Math.floor(TRIAL_CORNERS / budget)); trials > 0; trials--) {
    const trial = withCornerMoved(best, first / 3, random);
    // Every other trial starts with longer steps, which let the whole polytope turn.
    descend(trial, budget, trials % 2 === 0 ? { ...rough, first: 3 * first } : rough, VOLUME);
    const { volume } = trial.toCover();
    if (volume >= least) continue;
    least = volume;
    best = trial;
  }
  const settled = best.toCover();
  descend(best, budget, { first: first / 3, last: first / 20_000, decay: 0.94 }, VOLUME);
  descend(best, budget, { first: first / 20_000, last: first / 2_000_000, decay: 0.85 }, VOLUME);
  return [settled, best.toCover()].reduce((a, b) => (b.volume < a.volume ? b : a), start).corners;
}

/** A copy, shrunk so that points stand out of it, with a corner at the best of those in place of a random one. */
function withCornerMoved({ frame, corners, count }: MovingPolytope, shrinkage: number, random: Random): MovingPolytope {
  const movedIn = corners.map((value) => value * (1 - shrinkage));
  const shrunk = new MovingPolytope(frame, movedIn);
  shrunk.grow(count + 1);
  const dropped = random.below(count);
  const kept = shrunk.corners.filter((_, at) => Math.floor(at / 3) !== dropped);
  return new MovingPolytope(frame, kept);
}
