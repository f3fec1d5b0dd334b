// `verify`: tells what kind of result a claim is, and runs the checks for that kind.
import type { Shape, TriangulateOptions } from '../meshing/types.js';
import { loadCloud } from '../points/cloud.js';
import { openPoints, type Points } from '../points/source.js';
import { checkClaim, type ClaimedHull } from './claim.js';
import { checkExactHull } from './exact-hull.js';
import { Faults, type Fault } from './faults.js';
import { checkMergedHull } from './merged-hull.js';
import { checkMesh } from './meshing/check-mesh.js';
import { isMeshOfShape, type ClaimedMesh } from './meshing/mesh-claim.js';
import { isTriangulation, type ClaimedTriangulation } from './triangulation-claim.js';
import { checkTriangulation } from './triangulation.js';

export interface Verdict {
  readonly ok: boolean;
  /** At most 20 of each kind. */
  readonly faults: readonly Fault[];
}

/**
 * Checks in exact arithmetic that the mesh of a shape keeps its promises. Without the options that made it, a whole region
 * that is left out may be a hole and an added point may come from refinement, so neither is a fault. `{}` says that there
 * were no options.
 */
export function verify(mesh: ClaimedMesh, shape: Shape, options?: TriangulateOptions): Verdict;
// This overload stays last, since that is the one which `Parameters<typeof verify>` gives.
/**
 * Checks in exact arithmetic that a hull or a Delaunay triangulation, from this library or another, keeps its promises
 * about these points.
 */
export function verify(result: ClaimedHull | ClaimedTriangulation, points: Points): Verdict;
export function verify(claim: unknown, input: Points | Shape, options?: TriangulateOptions): Verdict {
  const faults = new Faults();
  if (isMeshOfShape(claim, input)) checkMesh(claim as ClaimedMesh, input, options, faults);
  else checkOnPoints(claim as ClaimedHull, input, faults);
  return { ok: faults.none, faults: faults.list };
}

function checkOnPoints(result: ClaimedHull | ClaimedTriangulation, points: Points, faults: Faults): void {
  checkClaim(result);
  const cloud = loadCloud(openPoints(points, result.dimension));
  if (isTriangulation(result, cloud)) checkTriangulation(result, cloud, faults);
  else if (result.mode === 'merged') checkMergedHull(result, cloud, faults);
  else checkExactHull(result, cloud, faults);
}
