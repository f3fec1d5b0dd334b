// `voronoi`: reads the input, triangulates the sites that have cells, and chooses the cells of the mode.
import { HullError } from '../../predicates/error.js';
import { MAX_DIMENSION } from '../core/options.js';
import { delaunay } from '../delaunay/delaunay.js';
import { defaultMaxVertices } from '../halfspace/halfspace-intersection.js';
import { chosenTolerance } from '../points/precision.js';
import { openPlanePoints, openPoints, type Points } from '../points/source.js';
import { checkDelaunayOptions } from '../sites/options.js';
import { checkBoundsDimension, readBounds, readPeriodic, type Bounds } from './bounds.js';
import { ClippedResult } from './clip/clipped-diagram.js';
import { readOutline } from './clip/outline.js';
import { exactDualOf } from './corners/centres.js';
import { Diagram } from './diagram.js';
import { ExactCells } from './exact-cells.js';
import { groupsOf } from './merged/grouping.js';
import { mergedCells } from './merged/merged-cells.js';
import { withoutSpuriousSites } from './merged/spurious-sites.js';
import { numbered } from './numbering.js';
import { periodicDiagram } from './periodic/periodic-diagram.js';
import type { Cells } from './shape.js';
import { dualOf, simplicesOf, siteCount, type Dual, type Simplices, type Sites } from './sites.js';
import { exactDual, solidSites, triangulateSites, unmergedDual } from './triangulations.js';
import type { ClippedDiagram, VoronoiDiagram, VoronoiOptions } from './types.js';

/**
 * Divides space into one cell for each point: all places that are nearer to it than to any other. With `clip`, the
 * cells of 2-d points are cut to a polygon, which may have holes. That can split a cell, so its `parts` lists the
 * pieces.
 *
 * @example
 * ```js
 * import { voronoi } from 'hullwright';
 *
 * const island = [[0, 0], [4, 0], [0, 4]];
 * const diagram = voronoi([[1, 1], [3, 1]], { clip: [island] });
 * console.log(diagram.cell(0).volume, diagram.cell(0).parts.length); // 6 1
 * ```
 */
export function voronoi(
  points: Points,
  options: VoronoiOptions & Required<Pick<VoronoiOptions, 'clip'>>,
): ClippedDiagram;
/**
 * Divides space into one cell for each point: all places that are nearer to it than to any other. It works in 1 to 32
 * dimensions, and `cell(i)` has the corners, neighbours and area or volume of the cell of point i.
 *
 * The outer cells are infinite unless you give a box as `bounds`, or a polygon as `clip`. `periodic` wraps the box
 * around, `weights` grow or shrink cells (a power diagram), and `furthest` gives each place to the furthest point.
 *
 * @example
 * ```js
 * import { voronoi } from 'hullwright';
 *
 * const diagram = voronoi([[1, 1], [3, 1]], { bounds: { min: [0, 0], max: [6, 2] } });
 * const cell = diagram.cell(1);
 * console.log(cell.volume, cell.neighbors.join()); // 8 0
 * ```
 */
export function voronoi(points: Points, options?: VoronoiOptions): VoronoiDiagram;
export function voronoi(points: Points, options: VoronoiOptions = {}): VoronoiDiagram {
  checkDelaunayOptions(options, ['bounds', 'clip', 'periodic']);
  const periodic = readPeriodic(options);
  if (options.clip !== undefined) return clippedDiagram(points, options);
  const { mode = 'exact', tolerance = 0, maxFacets, furthest } = options;
  if (tolerance === 'auto') return withAutoTolerance(points, options);
  const bounds = readBounds(options.bounds);
  const source = openPoints(points, options.dimension, bounds?.min.length);
  const takesBounds = source.count === 0 && bounds !== null && options.dimension === undefined;
  const dimension = takesBounds ? Math.min(bounds.min.length || 1, MAX_DIMENSION) : source.dimension;
  checkBoundsDimension(bounds, dimension);
  if (bounds && periodic)
    return periodicDiagram(source, { min: bounds.min, max: bounds.max, periodic }, { ...options, tolerance });

  const first = delaunay(points, { mode, tolerance, dimension, maxFacets, furthest, weights: options.weights });
  const given: Sites = { dimension, points: first.points, weights: first.weights, furthest: first.furthest };
  const { sites, mesh, indexOf, numberOf } = numbered(given, first);
  const limit = Math.max(maxFacets ?? 0, defaultMaxVertices(dimension));
  const request = { sites, mesh, group: () => first.cellOf, bounds, tolerance, maxFacets, limit };
  const cells = mode === 'exact' ? cellsOfExactMode(request) : cellsOfMergedMode(request);
  return new Diagram(mode, given, bounds, cells, { indexOf, numberOf });
}

function withAutoTolerance(points: Points, options: VoronoiOptions): VoronoiDiagram {
  const tolerance = chosenTolerance('auto', openPoints(points, options.dimension));
  return Object.assign(voronoi(points, { ...options, tolerance }), { tolerance });
}

function clippedDiagram(points: Points, options: VoronoiOptions): ClippedDiagram {
  const { rings, box } = readOutline(options.clip);
  const { count, dimension } = openPlanePoints(points, options.dimension);
  if (dimension !== 2 && (count > 0 || options.dimension !== undefined)) {
    throw new HullError(
      'INVALID_OPTION',
      `The option clip is for the plane, and the points are ${dimension}-d. Give them two coordinates, or use bounds.`,
    );
  }
  const { bounds = box } = options;
  return new ClippedResult(voronoi(points, { ...options, clip: undefined, bounds, dimension: 2 }), rings);
}

interface CellRequest {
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

function cellsOfExactMode({ sites, mesh, group, bounds, maxFacets, limit }: CellRequest): Cells {
  const all = exactDualOf(sites, mesh, group);
  const ids = solidSites(sites, all.dual, limit);
  return new ExactCells(sites, ids ? exactDual(sites, ids, maxFacets) : all, bounds, limit).repaired();
}

function cellsOfMergedMode({ sites, mesh, group, bounds, tolerance, maxFacets, limit }: CellRequest): Cells {
  const merge = (ids: Int32Array): Dual => {
    const merged = triangulateSites(sites, ids, { mode: 'merged', tolerance, maxFacets });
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
