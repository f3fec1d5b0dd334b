// The further triangulations that some diagrams need: of the sites that keep a cell, or exact beside a merged one.
import { range } from '../core/arrays.js';
import { exactGrouping } from '../delaunay/cells/exact-cells.js';
import { delaunay } from '../delaunay/delaunay.js';
import type { Triangulation } from '../delaunay/types.js';
import { Cloud } from '../points/cloud.js';
import type { DelaunayOptions } from '../sites/options.js';
import { poseProblem } from '../sites/problem.js';
import { Bisectors } from './bisectors.js';
import { exactDualOf, type ExactDual } from './corners/centres.js';
import { intersect } from './exact-cells.js';
import { linkOf, loneSimplices, simplicesOf, siteCount, someSimplexAt } from './sites.js';
import type { Dual, Simplices, Sites } from './sites.js';

/** Of the sites `ids`, or of all. */
export function triangulateSites(sites: Sites, ids: Int32Array | null, options: DelaunayOptions): Triangulation {
  const { dimension, furthest, weights } = sites;
  const points = ids ? new Cloud(sites.points, dimension).coordinatesOf(ids) : sites.points;
  const own = weights && ids ? Float64Array.from(ids, (site) => weights[site]) : (weights ?? undefined);
  return delaunay(points, { ...options, dimension, furthest, weights: own });
}

export function exactDual(sites: Sites, ids: Int32Array | null, maxFacets: number | undefined): ExactDual {
  const exact = triangulateSites(sites, ids, { maxFacets });
  return exactDualOf(sites, simplicesOf(exact, ids), () => exact.cellOf);
}

/** The same, given the merged triangulation of those sites. At full rank that has the exact one's simplices. */
export function unmergedDual(
  sites: Sites,
  merged: Simplices,
  ids: Int32Array | null,
  maxFacets: number | undefined,
): ExactDual {
  if (merged.rank < sites.dimension) return exactDual(sites, ids, maxFacets);
  return exactDualOf(sites, merged, () => cosphericalGroups(sites, merged));
}

/** For each simplex of a triangulation of full rank, its group in exact mode. */
function cosphericalGroups(
  { points, dimension, weights, furthest }: Sites,
  { simplices, neighbors }: Simplices,
): Int32Array {
  const problem = poseProblem(new Cloud(points, dimension), { mode: 'exact', tolerance: 0, weights, furthest });
  const corners = new Int32Array(simplices.buffer, simplices.byteOffset, simplices.length);
  return exactGrouping(problem, { corners, neighbors }).groupOf;
}

/**
 * Weights can squeeze a cell flat, and it would then stand between two true neighbours. These are the other sites, or
 * null if there is no flat cell. A flat cell's site is no corner of any group of simplices, so none of those is lone.
 */
export function solidSites(sites: Sites, dual: Dual, limit: number): Int32Array | null {
  if (!sites.weights || dual.rank < 1 || dual.isGeneric) return null;
  const lone = loneSimplices(dual);
  const rows = new Bisectors(sites, null);
  const all = range(siteCount(sites)).filter((site) => someSimplexAt(dual, site, () => true));
  const solid = all.filter(
    (site) =>
      someSimplexAt(dual, site, (simplex) => lone[simplex] === 1) ||
      intersect(rows.load(site, linkOf(dual, site)), limit),
  );
  return solid.length < all.length ? solid : null;
}
