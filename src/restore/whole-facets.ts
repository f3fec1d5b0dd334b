// Tells whether a stored hull had kept its facets whole. Restored the same way, it has the same planes and measures.
import { joinLists, listCount, listHolds, type Lists } from '../core/lists.js';
import { defaultMaxFacets } from '../core/options.js';
import { verticesOf } from '../hull/shape.js';
import { WholeShape, type WholeFacets } from '../hull/whole-shape.js';
import { countSimplices } from '../polytope/face-lattice.js';
import { sameOrder } from '../verify/members.js';
import type { StoredHull } from './stored-hull.js';

/** The facets of a checked hull, if cutting them gives the very simplices that were stored. */
export function wholeFacetsOf(stored: StoredHull): WholeFacets | undefined {
  const { dimension, rank, facets, vertices, simplices, neighbors } = stored;
  if (rank < 4 || !facets) return undefined;
  const facetVertices = joinLists(facets.length, (facet) => facets[facet].vertices);
  if (!comeFacetByFacet(simplices, rank, facetVertices)) return undefined;
  const facetNeighbors = joinLists(facets.length, (facet) => facets[facet].neighbors);
  const count = simplices.length / rank;
  const whole = { rank, facetVertices, facetNeighbors, maxFacets: Math.max(count, defaultMaxFacets(dimension)) };
  const { coordinates } = stored.cloud;
  const shape = new WholeShape(verticesOf({ dimension, rank, vertices, coordinates }, coordinates), whole);
  const cut = countSimplices(shape.faces) === count ? shape.triangulate() : null;
  return cut && sameOrder(simplices, cut.corners) && sameOrder(neighbors, cut.neighbors) ? whole : undefined;
}

/** A quick test that spares most other hulls the cutting: the simplices lie in one facet after another. */
function comeFacetByFacet(simplices: Int32Array, rank: number, facetVertices: Lists): boolean {
  let facet = 0;
  const isOnFacet = (corner: number): boolean => listHolds(facetVertices, facet, corner);
  for (let at = 0; at < simplices.length; at += rank) {
    const corners = simplices.subarray(at, at + rank);
    if (corners.every(isOnFacet)) continue;
    if (++facet === listCount(facetVertices) || !corners.every(isOnFacet)) return false;
  }
  return true;
}
