// `voronoi`: reads the input, triangulates the sites that have cells, and chooses the cells of the mode.
import { range } from '../core/arrays.js';
import { MAX_DIMENSION } from '../core/options.js';
import { exactCells } from '../delaunay/cells/exact-cells.js';
import { delaunay } from '../delaunay/delaunay.js';
import type { Triangulation } from '../delaunay/types.js';
import { defaultMaxVertices } from '../halfspace/halfspace-intersection.js';
import { Cloud } from '../points/cloud.js';
import { openPoints, type Points } from '../points/source.js';
import { checkDelaunayOptions, type DelaunayOptions } from '../sites/options.js';
import { poseProblem } from '../sites/problem.js';
import { Bisectors } from './bisectors.js';
import { checkBoundsDimension, readBounds } from './bounds.js';
import { exactDualOf, type ExactDual } from './centres.js';
import { Diagram } from './diagram.js';
import { ExactCells, intersect } from './exact-cells.js';
import { groupsOf } from './merged/grouping.js';
import { mergedCells } from './merged/merged-cells.js';
import { withoutSpuriousSites } from './merged/spurious-sites.js';
import { dualOf, linkOf, loneSimplices, simplicesOf, siteCount, someSimplexAt } from './sites.js';
import type { Dual, Simplices, Sites } from './sites.js';
import type { VoronoiDiagram, VoronoiOptions } from './types.js';

/** The Voronoi diagram of points in 1 to 32 dimensions: of the nearest site or the furthest, or with weights of power. */
export function voronoi(points: Points, options: VoronoiOptions = {}): VoronoiDiagram {
  checkDelaunayOptions(options, ['bounds']);
  const { mode = 'exact', tolerance = 0, maxFacets, furthest } = options;
  const bounds = readBounds(options.bounds);
  const source = openPoints(points, options.dimension);
  const takesBounds = source.count === 0 && bounds !== null && options.dimension === undefined;
  const dimension = takesBounds ? Math.min(bounds.min.length || 1, MAX_DIMENSION) : source.dimension;
  checkBoundsDimension(bounds, dimension);

  const limit = Math.max(maxFacets ?? 0, defaultMaxVertices(dimension));
  const first = delaunay(points, { mode, tolerance, dimension, maxFacets, furthest, weights: options.weights });
  const sites: Sites = { dimension, points: first.points, weights: first.weights, furthest: first.furthest };
  if (mode === 'exact') {
    const asked = exactDual(sites, first, null);
    const ids = solidSites(sites, asked.dual, limit);
    const exact = ids ? exactDual(sites, triangulate(sites, ids, { maxFacets }), ids) : asked;
    return new Diagram(mode, sites, bounds, new ExactCells(sites, exact, bounds, limit).repaired());
  }
  const grouped = (merged: Triangulation, ids: Int32Array | null): Dual =>
    dualOf(simplicesOf(merged, ids), merged.cellOf, siteCount(sites));
  const merge = (ids: Int32Array): Dual => grouped(triangulate(sites, ids, { mode, tolerance, maxFacets }), ids);
  // At full rank a merged triangulation has the exact one's simplices.
  const exactOf = (merged: Simplices, ids: Int32Array | null): ExactDual =>
    merged.rank === dimension
      ? exactDualOf(sites, merged, () => cosphericalGroups(sites, merged))
      : exactDual(sites, triangulate(sites, ids, { maxFacets }), ids);
  const whole = sites.weights && exactOf(first, null);
  const solid = whole && solidSites(sites, whole.dual, limit);
  const all = groupsOf(sites, solid ? merge(solid) : grouped(first, null), tolerance);
  const kept = sites.weights || furthest ? withoutSpuriousSites(sites, all, tolerance, merge) : null;
  const groups = kept?.groups ?? all;
  const ids = kept?.ids ?? solid;
  const makeExact = (): ExactCells => new ExactCells(sites, (!ids && whole) || exactOf(groups.dual, ids), bounds, limit);
  return new Diagram(mode, sites, bounds, mergedCells(sites, groups, bounds, makeExact));
}

/** Of the sites `ids`, or of all. */
function triangulate(sites: Sites, ids: Int32Array | null, options: DelaunayOptions): Triangulation {
  const { dimension, furthest, weights } = sites;
  const points = ids ? new Cloud(sites.points, dimension).coordinatesOf(ids) : sites.points;
  const own = weights && ids ? Float64Array.from(ids, (site) => weights[site]) : (weights ?? undefined);
  return delaunay(points, { ...options, dimension, furthest, weights: own });
}

function exactDual(sites: Sites, exact: Triangulation, ids: Int32Array | null): ExactDual {
  return exactDualOf(sites, simplicesOf(exact, ids), () => exact.cellOf);
}

/** For each simplex of a triangulation of full rank, its group in exact mode. */
function cosphericalGroups({ points, dimension, weights, furthest }: Sites, { simplices, neighbors }: Simplices): Int32Array {
  const problem = poseProblem(new Cloud(points, dimension), { mode: 'exact', tolerance: 0, weights, furthest });
  const corners = new Int32Array(simplices.buffer, simplices.byteOffset, simplices.length);
  return exactCells(problem, { corners, neighbors }).groupOf;
}

/**
 * Weights can squeeze a cell flat, and it would then stand between two true neighbours. These are the other sites, or
 * null if there is no flat cell. A flat cell's site is no corner of any group of simplices, so none of those is lone.
 */
function solidSites(sites: Sites, dual: Dual, limit: number): Int32Array | null {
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
