// `verify`: tells what kind of result a claim is, and runs the checks for that kind.
import { loadCloud } from '../points/cloud.js';
import { openPoints, type Points } from '../points/source.js';
import { checkClaim, type ClaimedHull } from './claim.js';
import { checkExactHull } from './exact-hull.js';
import { Faults, type Fault } from './faults.js';
import { checkMergedHull } from './merged-hull.js';
import { isTriangulation, type ClaimedTriangulation } from './triangulation-claim.js';
import { checkTriangulation } from './triangulation.js';

export interface Verdict {
  readonly ok: boolean;
  /** At most 20 of each kind. */
  readonly faults: readonly Fault[];
}

/**
 * Checks in exact arithmetic that a hull or a Delaunay triangulation, from this library or another, keeps its promises
 * about these points.
 */
export function verify(result: ClaimedHull | ClaimedTriangulation, points: Points): Verdict {
  checkClaim(result);
  const cloud = loadCloud(openPoints(points, result.dimension));
  const faults = new Faults();
  if (isTriangulation(result, cloud)) checkTriangulation(result, cloud, faults);
  else if (result.mode === 'merged') checkMergedHull(result, cloud, faults);
  else checkExactHull(result, cloud, faults);
  return { ok: faults.none, faults: faults.list };
}
