// Gives new thick facets to a merged hull that was stored without its own.
import { usedPoints } from '../core/boundary.js';
import { newJob } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import { mergedRecord, MergedResult } from '../hull/merged-result.js';
import type { MergedHull, Plane, ThickFacet } from '../hull/types.js';
import { mergedRoundoff, precisionOf } from '../points/precision.js';
import { thicken } from '../quickhull/merged/thicken.js';
import { readCorners } from '../verify/claim.js';
import { Faults } from '../verify/faults.js';
import { checkVertexOrder, checkVertices, sameOrder } from '../verify/members.js';
import { checkClosed, checkSimplicesOnFacets, windingNumber } from '../verify/thick-surface.js';
import { damaged, damageOf } from './damage.js';
import { thickHullOf, type StoredHull } from './stored-hull.js';

/**
 * The shares of the tolerance that are tried in turn. Merging the vertices as freely as before can drop some of them.
 */
const SHARES = [1, 1 / 2, 1 / 4, 1 / 16, 0];

/** Widening a band rounds, so it stops this far short of the promised width. */
const NEARLY_ALL = 0.999;

/**
 * The facets are those of the vertices alone. The input points that were dropped are not known, and could stand out by
 * the old width, which is not known either. So each band is made as wide as merged mode allows.
 */
export function withNewFacets(stored: StoredHull): MergedHull {
  const { dimension, cloud, tolerance } = stored;
  checkSurface(stored);
  const limit = Math.min(precisionOf(dimension, mergedRoundoff(cloud), tolerance).limit, Number.MAX_VALUE);
  const rebuilt = rebuild(stored, limit);
  checkConvex(stored, rebuilt, limit);

  const spare = ({ inner, outer }: Plane): number => Math.max(0, NEARLY_ALL * limit - (outer - inner));
  const facets = rebuilt.facets.map((facet) => ({ ...facet, outer: facet.outer + spare(facet) }));
  const equalities = rebuilt.equalities.map((plane) => {
    const half = spare(plane) / 2;
    return { ...plane, inner: plane.inner - half, outer: plane.outer + half };
  });
  if (fitsStoredSimplices(stored, rebuilt)) return thickHullOf(stored, facets, equalities);
  const vertices = Int32Array.from(rebuilt.vertices);
  const simplices = Int32Array.from(rebuilt.simplices);
  return thickHullOf({ ...stored, vertices, simplices, neighbors: rebuilt.neighbors }, facets, equalities);
}

/** Refuses simplices that are not a closed surface on all the vertices. */
function checkSurface(stored: StoredHull): void {
  const { rank, cloud, vertices, simplices, neighbors } = stored;
  const faults = new Faults();
  if (rank > 0 && readCorners(stored, rank, cloud.count, faults)) {
    if (rank > 1) checkClosed(simplices, neighbors, rank, faults);
    checkVertices(stored, cloud, usedPoints(simplices, new Uint8Array(cloud.count)), faults);
    checkVertexOrder(vertices, rank, simplices, faults);
  }
  if (!faults.none) throw damageOf(faults.list[0], stored.ids);
}

/** The merged hull of the stored vertices, of the stored rank, that keeps the most of them. */
function rebuild({ cloud, dimension, rank, tolerance }: StoredHull, limit: number): MergedHull {
  let best: MergedHull | undefined;
  for (const tried of new Set(SHARES.map((share) => share * tolerance))) {
    const job = newJob(defaultMaxFacets(dimension, 'merged'));
    const { boundary, thickness } = thicken(cloud, tried, job, null, rank);
    const hull = new MergedResult(mergedRecord({ cloud, boundary, thickness }, tried, job));
    if (hull.rank !== rank || hull.equalities.some(({ inner, outer }) => outer - inner > 2 * limit)) continue;
    if (!best || hull.vertices.length > best.vertices.length) best = hull;
    if (best.vertices.length === cloud.count) break;
  }
  if (!best) throw damaged('its rank is not that of its coordinates');
  return best;
}

/**
 * Each stored simplex lay in a band no wider than `limit`, with every vertex under it. So none of its points is deeper
 * than that in the hull of the vertices. Twice the depth is allowed, for the rounding of its centre.
 */
function checkConvex(stored: StoredHull, rebuilt: MergedHull, limit: number): void {
  const { rank, dimension, cloud, simplices, ids } = stored;
  if (rank < 2) return;
  const deepen = (facet: ThickFacet): ThickFacet => ({
    ...facet,
    inner: Math.max(facet.inner - 2 * limit, -Number.MAX_VALUE),
  });
  const facets = rebuilt.facets.map(deepen);
  const deep = thickHullOf(stored, facets, []);
  const point = deep.locateAll(cloud.coordinates).indexOf(-1);
  if (point >= 0) throw damageOf({ kind: 'concave', point }, ids);
  const simplex = deep.locateAll(centresOf(stored)).indexOf(-1);
  if (simplex >= 0) throw damageOf({ kind: 'concave', simplex }, ids);
  const winding = rank === dimension ? (windingNumber(facets, simplices, stored.vertices, cloud) ?? 1) : 1;
  if (winding !== 1) throw damageOf({ kind: winding < 0 ? 'orientation' : 'overlap' }, ids);
}

function centresOf({ rank, dimension, cloud, simplices }: StoredHull): Float64Array {
  const centres = new Float64Array((simplices.length / rank) * dimension);
  simplices.forEach((corner, at) => {
    const row = Math.floor(at / rank) * dimension;
    for (let k = 0; k < dimension; k++) centres[row + k] += cloud.coordinates[corner * dimension + k] / rank;
  });
  // Rounding can carry a sum past the largest double.
  return centres.map((value) => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)));
}

function fitsStoredSimplices({ vertices, simplices, rank }: StoredHull, rebuilt: MergedHull): boolean {
  if (!sameOrder(rebuilt.vertices, vertices)) return false;
  const faults = new Faults();
  if (rank > 0) checkSimplicesOnFacets(rebuilt.facets, simplices, rank, vertices.length, faults);
  return faults.none;
}
