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
 * Checks a result in exact arithmetic against its input, and lists the faults. This form takes a mesh from
 * `triangulate` or another library, with its shape. The other takes a hull or a Delaunay triangulation, with its
 * points.
 *
 * Without the options that made the mesh, a whole region that is left out may be a hole and an added point may come
 * from refinement, so neither is a fault. `{}` says that there were no options.
 *
 * @example
 * ```js
 * import { triangulate, verify } from 'hullwright';
 *
 * const shape = { rings: [[[0, 0], [4, 0], [4, 4], [0, 4]]] };
 * const options = { maxArea: 1 };
 * console.log(verify(triangulate(shape, options), shape, options).ok); // true
 * ```
 */
export function verify(mesh: ClaimedMesh, shape: Shape, options?: TriangulateOptions): Verdict;
// This overload stays last, since that is the one which `Parameters<typeof verify>` gives.
/**
 * Checks in exact arithmetic that a hull or a Delaunay triangulation is right for these points. Each fault has a
 * message and says where it is. Another library's hull goes in as `{ dimension, simplices }`: its edges in 2-d, or its
 * triangles in 3-d, as indices. Edges run counter-clockwise, and so do triangles when seen from outside.
 *
 * @example
 * ```js
 * import { convexHull, verify } from 'hullwright';
 *
 * const points = [[0, 0], [4, 0], [0, 4], [3, 3]];
 * console.log(verify(convexHull(points), points).ok); // true
 *
 * const { ok, faults } = verify({ dimension: 2, simplices: [[0, 1], [1, 2], [2, 0]] }, points);
 * console.log(ok, faults[0].point); // false 3
 * ```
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
