// Checks that a claim is the mesh of a shape: its points, each triangle and chain, and then all of them together.
import type { Shape, TriangulateOptions } from '../../meshing/types.js';
import type { Faults } from '../faults.js';
import { checkChains } from './mesh-chains.js';
import { readRequest, type ClaimedMesh } from './mesh-claim.js';
import { checkFaces, checkPointsUsed } from './mesh-faces.js';
import { FillCheck } from './mesh-fill.js';
import { readMeshPoints } from './mesh-points.js';
import { checkSkinny } from './mesh-skinny.js';
import { addTriangles, checkDelaunay, checkLinks, checkRegions, readTriangles } from './mesh-triangles.js';
import { Walls } from './walls.js';

export function checkMesh(
  claim: ClaimedMesh,
  shape: Shape,
  options: TriangulateOptions | undefined,
  faults: Faults,
): void {
  const request = readRequest(claim, shape, options, faults);
  const points = request && readMeshPoints(claim, request, faults);
  if (!points) return;
  const triangles = readTriangles(claim, points, faults);
  const walls = new Walls(points);
  if (!checkChains(claim, request, points, walls, faults) || !triangles) return;

  if (request.fill === 'hull') walls.addHull();
  const segmentAt = addTriangles(triangles, walls);
  const faces = checkFaces(points, walls, faults);
  if (!faces) return;
  checkPointsUsed(points, triangles.corners, walls, faces, faults);
  new FillCheck(request, points, walls, faces).run(faults);
  checkDelaunay(triangles, segmentAt, points, request.view.tilt, faults);
  checkLinks(claim, triangles, segmentAt, faults);
  checkRegions(claim, triangles, segmentAt, faults);
  checkSkinny(claim, request, points, triangles.corners, faults);
}
