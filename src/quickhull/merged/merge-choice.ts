// Chooses the neighbour that a facet should merge into, or the neighbours to divide it among.
import { SMALL_FACET, type ThickHull } from './merger.js';
import { NONE } from './thick-mesh.js';

/** A merge that could be made. */
export interface Choice {
  readonly facet: number;
  /** NONE if the facet has no neighbour to merge into. */
  readonly into: number;
  /** How thick it would leave the surviving facet. */
  readonly thickness: number;
  /** The lower, the better: the greatest distance of a vertex from the surviving plane, and any penalty. */
  readonly cost: number;
}

const NO_CHOICE: Choice = { facet: NONE, into: NONE, thickness: Infinity, cost: Infinity };

/** The best of an earlier choice and merging a facet into each of some candidates. */
export function bestMerge(hull: ThickHull, facet: number, candidates: readonly number[], best = NO_CHOICE): Choice {
  const { mesh, planes, precision } = hull;
  const points = mesh.pointsOf(facet);
  for (const into of candidates) {
    // A facet that faces the other way can be near the plane and yet far from the facet: merging would fold a thin rim.
    const penalty = planes.cosine(facet, into) < 0 ? 2 * precision.optionalMergeLimit : 0;
    let low = 0;
    let high = 0;
    let cost = penalty;
    for (let i = 0; i < points.length && cost < best.cost; i++) {
      const height = planes.height(into, points[i]);
      low = Math.min(low, height);
      high = Math.max(high, height);
      cost = penalty + Math.max(high, -low);
    }
    if (!(cost < best.cost)) continue;
    const thickness = Math.max(high, planes.highs[into]) - Math.min(low, planes.lows[into]);
    best = { facet, into, thickness, cost };
  }
  return best;
}

/**
 * The best way to be rid of the ridge between two facets: either one merges into any neighbour. Unless `thorough`, a
 * large facet is tried only against the other one, and only if that is of a like size, which keeps merging O(n log n).
 */
export function bestMergeAt(hull: ThickHull, first: number, second: number, thorough: boolean): Choice {
  const { mesh } = hull;
  const consider = (facet: number, other: number, best?: Choice): Choice | undefined => {
    const size = mesh.sizes[facet];
    if (thorough || size <= SMALL_FACET) return bestMerge(hull, facet, [other, ...mesh.neighborsOf(facet)], best);
    return size <= 2 * mesh.sizes[other] ? bestMerge(hull, facet, [other], best) : best;
  };
  const [smaller, larger] = mesh.sizes[first] <= mesh.sizes[second] ? [first, second] : [second, first];
  return consider(larger, smaller, consider(smaller, larger)) ?? NO_CHOICE;
}

/**
 * For each simplex of a facet, a neighbouring facet to take it, so that none is further than `most` from its new plane;
 * or null. The neighbours grow inward in waves of rising distance. This serves a bent facet that fits no one neighbour.
 */
export function bestDivision(hull: ThickHull, facet: number, most: number): Map<number, number> | null {
  const { mesh, planes, precision } = hull;
  const { rank, facetOf, surface } = mesh;
  const fits = (simplex: number, recipient: number, reach: number): boolean => {
    for (let at = simplex * rank; at < (simplex + 1) * rank; at++) {
      if (!(Math.abs(planes.height(recipient, surface.corners[at])) <= reach)) return false;
    }
    return true;
  };
  const recipients = new Map<number, number>();
  let offers = mesh.ridgesOf(facet).map((ridge) => [Math.floor(ridge / rank), mesh.across(ridge)]);
  for (let reach = precision.radius; reach < most && offers.length > 0; reach *= 1.5) {
    const refused: number[][] = [];
    for (const [simplex, recipient] of offers) {
      if (recipients.has(simplex)) continue;
      if (!fits(simplex, recipient, reach)) {
        refused.push([simplex, recipient]);
        continue;
      }
      recipients.set(simplex, recipient);
      for (const next of surface.neighbors.subarray(simplex * rank, (simplex + 1) * rank)) {
        if (facetOf[next] === facet) offers.push([next, recipient]);
      }
    }
    offers = refused;
  }
  return recipients.size === mesh.sizes[facet] ? recipients : null;
}
