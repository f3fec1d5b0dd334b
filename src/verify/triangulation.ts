// Checks that a claim is a Delaunay triangulation of a cloud: first its simplices, then each member that follows.
import { usedPoints } from '../core/boundary.js';
import type { Cloud } from '../points/cloud.js';
import { checkDelaunayOptions, readWeights } from '../sites/options.js';
import { poseProblem, type Problem } from '../sites/problem.js';
import type { Faults } from './faults.js';
import { checkNeighbors, checkVertices } from './members.js';
import { powerTest } from './power-test.js';
import { ridgeAt } from './ridges.js';
import { checkCells } from './triangulation-cells.js';
import { readSimplices, type ClaimedTriangulation } from './triangulation-claim.js';
import { checkLoneSite, checkSites } from './triangulation-sites.js';
import { checkTiling, type Tiling } from './triangulation-tiling.js';

export function checkTriangulation(claim: ClaimedTriangulation, points: Cloud, faults: Faults): void {
  const { furthest = false, tolerance = 0 } = claim;
  const mode = claim.mode === 'merged' ? 'merged' : 'exact';
  checkDelaunayOptions({ mode, tolerance, furthest });
  const weights = readWeights(claim.weights ?? undefined, points.count);
  // Where every site was removed, the points only hold their places.
  const sites = claim.liveIndices?.length === 0 ? points.subset(new Int32Array(0)) : points;
  const problem = poseProblem(sites, { mode, tolerance, weights, furthest });
  const { cloud, flat } = problem;
  const { rank } = flat;
  if ((claim.rank ?? rank) !== rank) {
    return faults.add('rank', `The rank is ${claim.rank}, but the points' is ${rank}.`);
  }
  const corners = readSimplices(claim, rank, cloud.count, faults);
  if (!corners) return;
  const simplexCount = rank < 0 ? 0 : corners.length / (rank + 1);
  if (rank >= 0 && simplexCount === 0) {
    return faults.add('missing', 'There are points, but no simplices.', { point: 0 });
  }
  if (rank === 0 && simplexCount > 1) return faults.add('overlap', 'Simplex 1 overlaps simplex 0.', { simplex: 1 });

  if (rank < 1) {
    checkLoneSite(claim, { ...problem, cloud: rank < 0 ? points : cloud }, corners, faults);
    const neighbors = corners.map(() => -1);
    checkNeighbors(claim, neighbors, 1, faults);
    const lone = { corners, neighbors, partners: neighbors, exchanged: new Uint8Array(simplexCount) };
    checkCells(claim, problem, lone, new Uint8Array(simplexCount), faults);
  } else {
    const projection = cloud.project(flat.axes).inFilterRange();
    const tiling = checkTiling(projection, corners, claim.mode !== undefined && rank === points.dimension, faults);
    if (!tiling) return;
    const cospherical = checkSpheres(problem, tiling, faults);
    // One simplex tells whether a site is hidden only if the lift is convex.
    if (!faults.none) return;
    checkSites(claim, problem, projection, tiling, faults);
    checkNeighbors(claim, inClaimedOrder(tiling, rank + 1), rank + 1, faults);
    checkCells(claim, problem, tiling, cospherical, faults);
  }
  checkVertices(claim, points, usedPoints(corners, new Uint8Array(cloud.count)), faults);
}

/**
 * A tiling whose lift is convex at every ridge is convex as a whole (Delaunay's lemma). The result has a 1 for each
 * entry of `corners` whose ridge lies between two cospherical simplices.
 */
function checkSpheres(problem: Problem, { corners, partners }: Tiling, faults: Faults): Uint8Array {
  const { flat, weights, furthest } = problem;
  const size = flat.rank + 1;
  const sideOf = powerTest(problem, corners);
  const sphere = `${furthest ? 'outside' : 'inside'} the ${weights ? 'power sphere' : 'circumsphere'}`;
  const cospherical = new Uint8Array(corners.length);
  for (let at = 0; at < corners.length && !faults.isFull('not-delaunay'); at++) {
    if (partners[at] < at) continue;
    const simplex = Math.floor(at / size);
    const point = corners[partners[at]];
    const side = sideOf(simplex, point);
    if (side === 0) cospherical[at] = cospherical[partners[at]] = 1;
    if (side <= 0) continue;
    const ridge = ridgeAt(corners, size, at);
    faults.add('not-delaunay', `Point ${point} is ${sphere} of simplex ${simplex}.`, { point, simplex, ridge });
  }
  return cospherical;
}

function inClaimedOrder({ neighbors, exchanged }: Tiling, size: number): Int32Array {
  const ordered = neighbors.slice();
  for (let simplex = 0; simplex < exchanged.length; simplex++) {
    if (exchanged[simplex]) ordered.subarray(simplex * size, simplex * size + 2).reverse();
  }
  return ordered;
}
