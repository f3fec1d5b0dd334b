// Chooses the filters of a rank, for testing sites against simplices and their lifts.
import type { Sign } from '../../../predicates/float.js';
import { turnWith } from './exact.js';
import { LiftedPlanes } from './general.js';
import type { Lift } from './lift.js';
import { side2d, turnWith2d } from './plane.js';
import { side4d, turnWith4d } from './rank-four.js';
import { side3d, turnWith3d } from './space.js';

export type Turn = typeof turnWith;

/** `turnWith` behind the best filter for the rank. */
export const turnFor = (rank: number): Turn => [turnWith2d, turnWith3d, turnWith4d][rank - 2] ?? turnWith;

/** `exactSide` behind the best filter for the rank, for finished simplices. Ask about one simplex at a time. */
export function liftedSideTest(lift: Lift, corners: Int32Array): (simplex: number, site: number) => Sign {
  if (lift.rank === 2) return (simplex, site) => side2d(lift, corners, 3 * simplex, site);
  if (lift.rank === 3) return (simplex, site) => side3d(lift, corners, 4 * simplex, site);
  if (lift.rank === 4) return (simplex, site) => side4d(lift, corners, 5 * simplex, site);
  const planes = new LiftedPlanes(lift);
  let fitted = -1;
  return (simplex, site) => {
    if (simplex !== fitted) planes.open(0);
    fitted = simplex;
    return planes.side(0, corners, simplex * (lift.rank + 1), site);
  };
}
