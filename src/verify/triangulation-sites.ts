// Checks that each site is a vertex, equals one, or is hidden by the simplices; and that `representative` says so.
import type { Cloud } from '../points/cloud.js';
import { CurveOrder } from '../points/curve-order.js';
import type { Problem } from '../sites/problem.js';
import { reportDuplicate } from './containment.js';
import type { Faults } from './faults.js';
import { powerTest } from './power-test.js';
import { TilingSearch } from './tiling-search.js';
import type { ClaimedTriangulation } from './triangulation-claim.js';
import type { Tiling } from './triangulation-tiling.js';

const HIDDEN = -1;
const MISSING = -2;

export function checkSites(
  claim: ClaimedTriangulation,
  problem: Problem,
  projection: Cloud,
  tiling: Tiling,
  faults: Faults,
): void {
  const { cloud, flat } = problem;
  const { corners } = tiling;
  const size = flat.rank + 1;
  const sideOf = powerTest(problem, corners);
  const simplexOf = locateSites(projection, tiling);
  checkEach(claim, cloud.count, faults, (site) => {
    const first = simplexOf[site] * size;
    let twin = HIDDEN;
    for (let at = first; at < first + size; at++) if (cloud.equal(corners[at], site)) twin = corners[at];
    if (twin === site) return site;
    const side = sideOf(simplexOf[site], site);
    if (side !== 0) return side < 0 ? HIDDEN : MISSING;
    // That no tie hides a site is promised by this library alone.
    return twin !== HIDDEN || claim.mode === undefined ? twin : MISSING;
  });
}

/** For each site, a simplex that holds it. The sites are taken along a curve, so that each search starts nearby. */
function locateSites(projection: Cloud, tiling: Tiling): Int32Array {
  const { corners } = tiling;
  const { coordinates, dimension, count } = projection;
  const simplexOf = new Int32Array(count).fill(-1);
  for (let at = 0; at < corners.length; at++) simplexOf[corners[at]] = Math.floor(at / (dimension + 1));
  if (!simplexOf.includes(-1)) return simplexOf;
  const search = new TilingSearch(tiling);
  let recent = 0;
  for (const site of new CurveOrder(coordinates, dimension).sites) {
    if (simplexOf[site] < 0) simplexOf[site] = search.find(projection, recent, projection.point(site));
    recent = simplexOf[site];
  }
  return simplexOf;
}

/** The same check where all the sites are in one place, so that their weights alone decide. */
export function checkLoneSite(
  claim: ClaimedTriangulation,
  problem: Problem,
  [vertex]: Int32Array,
  faults: Faults,
): void {
  const { cloud, weights, furthest } = problem;
  checkEach(claim, cloud.count, faults, (site) => {
    if (!weights || weights[site] === weights[vertex]) return vertex;
    const isHeavier = weights[site] > weights[vertex];
    return isHeavier === furthest ? HIDDEN : MISSING;
  });
}

function checkEach(
  claim: ClaimedTriangulation,
  count: number,
  faults: Faults,
  vertexFor: (site: number) => number,
): void {
  const { representative, mode, liveIndices } = claim;
  const live = liveIndices && new Uint8Array(count);
  for (let i = 0; live && i < liveIndices.length; i++) live[liveIndices[i]] = 1;
  const listed = representative?.length === count ? representative : null;
  if (representative && !listed) {
    faults.add('representative', `There are ${representative.length} representatives for ${count} points.`);
  }
  for (let point = 0; point < count; point++) {
    const isRemoved = live?.[point] === 0;
    const found = vertexFor(point);
    const vertex = isRemoved ? HIDDEN : found;
    if (isRemoved && found === point) {
      faults.add('representative', `Point ${point} was removed, but is on a simplex.`, { point });
    } else if (vertex === MISSING) {
      faults.add('missing', `Point ${point} is on no simplex, though nothing hides it.`, { point });
    } else if (vertex > point && mode !== undefined) {
      reportDuplicate(faults, vertex, point);
    } else if (listed && listed[point] !== vertex) {
      faults.add('representative', `The representative of point ${point} is ${listed[point]}, not ${vertex}.`, {
        point,
      });
    }
  }
}
