// Checks that the simplices of a merged hull are closed, lie within its facets, and wind once.
import { levelSign } from '../../predicates/level.js';
import { flatOrientation } from '../../predicates/orientation.js';
import { joinLists, listAt, listHolds, listSize, transposeLists } from '../core/lists.js';
import type { Facet } from '../hull/types.js';
import { RidgeMatcher } from '../mesh/ridge-matcher.js';
import type { Cloud } from '../points/cloud.js';
import { scaledCloud, unitScaleOf } from '../points/scale.js';
import { middleOf } from '../points/span.js';
import type { Faults } from './faults.js';
import { ridgeAt } from './ridges.js';

/** Checks that the ridges cancel, and that each simplex and the neighbour that it names share one. */
export function checkClosed(
  corners: Int32Array,
  neighbors: ArrayLike<number> | undefined,
  rank: number,
  faults: Faults,
): void {
  const { first, turns } = new RidgeMatcher().match(corners, rank);
  const flow = new Int32Array(corners.length);
  for (let at = 0; at < corners.length; at++) flow[first[at]] += turns[at];
  if (corners.length === 0) faults.add('open', 'There are no simplices.');
  for (let at = 0; at < corners.length; at++) {
    const simplex = Math.floor(at / rank);
    if (flow[at] !== 0 && !faults.isFull('open')) {
      const ridge = ridgeAt(corners, rank, at);
      faults.add('open', `The ridge on points ${ridge.join(', ')} of simplex ${simplex} is not closed.`, {
        ridge,
        simplex,
      });
    }
    if (!neighbors) continue;
    let namesBack = false;
    for (let k = 0; k < rank && !namesBack; k++) {
      const back = neighbors[at] * rank + k;
      namesBack = first[back] === first[at] && turns[back] !== turns[at] && neighbors[back] === simplex;
    }
    if (!namesBack) faults.add('neighbors', `Simplex ${simplex} names a neighbour that is not one.`, { simplex });
  }
}

/** Checks that each simplex has all its corners on one facet. */
export function checkSimplicesOnFacets(
  facets: readonly Facet[],
  corners: Int32Array,
  rank: number,
  count: number,
  faults: Faults,
): void {
  const outlines = joinLists(facets.length, (facet) => facets[facet].vertices);
  const facetsAt = transposeLists(outlines, count);
  for (let simplex = 0; simplex * rank < corners.length; simplex++) {
    const own = corners.subarray(simplex * rank, (simplex + 1) * rank);
    const rarest = own.reduce((best, point) => (listSize(facetsAt, point) < listSize(facetsAt, best) ? point : best));
    const holdsSimplex = (facet: number): boolean => own.every((point) => listHolds(facetsAt, point, facet));
    if (listAt(facetsAt, rarest).some(holdsSimplex)) continue;
    faults.add('facets', `Simplex ${simplex} is not within one facet.`, { simplex });
  }
}

const RAYS_TRIED = 16;

/**
 * How often a closed surface of full rank winds around a point under every inner plane, counted exactly along a ray.
 * Undefined if the hull is too thin for its middle to be such a point.
 */
export function windingNumber(
  facets: readonly Facet[],
  corners: Int32Array,
  vertices: Int32Array,
  points: Cloud,
): number | undefined {
  const scale = unitScaleOf(points);
  const centre = middleOf(scaledCloud(points, scale), vertices).map((value) => value / scale);
  if (facets.some((facet) => levelSign(facet, centre, 0, facet.inner) >= 0)) return undefined;
  for (let ray = 1; ray <= RAYS_TRIED; ray++) {
    const through = centre.map((_, k) => ((Math.sqrt(2 + 3 * k + 101 * ray) % 1) - 0.5) / scale);
    const winding = crossings(points, corners, centre, through);
    if (winding !== undefined) return winding;
  }
  return undefined;
}

/** The signed count of simplices on the ray from one point through another. Undefined if it grazes one. */
function crossings(points: Cloud, corners: Int32Array, from: Float64Array, through: Float64Array): number | undefined {
  const { dimension } = points;
  let count = 0;
  for (let start = 0; start < corners.length; start += dimension) {
    const cone = [...from, ...points.gather(corners, start, dimension)];
    const turn = flatOrientation(cone, dimension);
    let side = turn === 0 ? -1 : 1;
    for (let i = 1; i <= dimension && side >= 0; i++) {
      const replaced = cone.toSpliced(i * dimension, dimension, ...through);
      side = Math.min(side, turn * flatOrientation(replaced, dimension));
    }
    if (side === 0) return undefined;
    if (side > 0) count += turn;
  }
  return count;
}
