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
import { checkBoundsDimension, readBounds, type Bounds } from './bounds.js';
import { exactDualOf, type ExactDual } from './corners/centres.js';
import { Diagram } from './diagram.js';
import { ExactCells, intersect } from './exact-cells.js';
import { groupsOf } from './merged/grouping.js';
import { mergedCells } from './merged/merged-cells.js';
import { withoutSpuriousSites } from './merged/spurious-sites.js';
import { numbered } from './numbering.js';
import type { Cells } from './shape.js';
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

  const first = delaunay(points, { mode, tolerance, dimension, maxFacets, furthest, weights: options.weights });
  const given: Sites = { dimension, points: first.points, weights: first.weights, furthest: first.furthest };
  const { sites, mesh, indexOf, numberOf } = numbered(given, first);
  const limit = Math.max(maxFacets ?? 0, defaultMaxVertices(dimension));
  const request = { sites, mesh, group: () => first.cellOf, bounds, tolerance, maxFacets, limit };
  const cells = mode === 'exact' ? cellsOfExactMode(request) : cellsOfMergedMode(request);
  return new Diagram(mode, given, bounds, cells, { indexOf, numberOf });
}

interface Request {
  readonly sites: Sites;
  /** The triangulation of all the sites in the mode that was asked for. */
  readonly mesh: Simplices;
  /** Gives each of its simplices a group. */
  readonly group: () => Int32Array;
  readonly bounds: Bounds | null;
  readonly tolerance: number;
  readonly maxFacets: number | undefined;
  /** The most corners and rays that one cell may have. */
  readonly limit: number;
}

function cellsOfExactMode({ sites, mesh, group, bounds, maxFacets, limit }: Request): Cells {
  const all = exactDualOf(sites, mesh, group);
  const ids = solidSites(sites, all.dual, limit);
  return new ExactCells(sites, ids ? exactDual(sites, ids, maxFacets) : all, bounds, limit).repaired();
}

function cellsOfMergedMode({ sites, mesh, group, bounds, tolerance, maxFacets, limit }: Request): Cells {
  const merge = (ids: Int32Array): Dual => {
    const merged = triangulate(sites, ids, { mode: 'merged', tolerance, maxFacets });
    return dualOf(simplicesOf(merged, ids), merged.cellOf, siteCount(sites));
  };
  const unmerged = sites.weights && unmergedDual(sites, mesh, null, maxFacets);
  const solid = unmerged && solidSites(sites, unmerged.dual, limit);
  const all = groupsOf(sites, solid ? merge(solid) : dualOf(mesh, group(), siteCount(sites)), tolerance);
  const kept = sites.weights || sites.furthest ? withoutSpuriousSites(sites, all, tolerance, merge) : null;
  const groups = kept?.groups ?? all;
  const ids = kept?.ids ?? solid;
  const known = ids ? null : unmerged;
  const makeExact = (): ExactCells =>
    new ExactCells(sites, known ?? unmergedDual(sites, groups.dual, ids, maxFacets), bounds, limit);
  return mergedCells(sites, groups, bounds, makeExact);
}

/** Of the sites `ids`, or of all. */
function triangulate(sites: Sites, ids: Int32Array | null, options: DelaunayOptions): Triangulation {
  const { dimension, furthest, weights } = sites;
  const points = ids ? new Cloud(sites.points, dimension).coordinatesOf(ids) : sites.points;
  const own = weights && ids ? Float64Array.from(ids, (site) => weights[site]) : (weights ?? undefined);
  return delaunay(points, { ...options, dimension, furthest, weights: own });
}

function exactDual(sites: Sites, ids: Int32Array | null, maxFacets: number | undefined): ExactDual {
  const exact = triangulate(sites, ids, { maxFacets });
  return exactDualOf(sites, simplicesOf(exact, ids), () => exact.cellOf);
}

/** The same, given the merged triangulation of those sites. At full rank that has the exact one's simplices. */
function unmergedDual(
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
