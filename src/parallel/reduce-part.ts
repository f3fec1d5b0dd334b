// Reduces a part of a cloud, in a worker, to the points that can be vertices of the whole. A vertex of the whole is a
// vertex of its part, and a plane above the parts' vertices is above every point. So in both modes the exact hulls of
// the parts can stand for the parts, and what is strictly inside any of them can be dropped.
import { HullError } from '../../predicates/error.js';
import { finiteCoordinate } from '../../predicates/tuples.js';
import { range } from '../core/arrays.js';
import { newJob } from '../core/job.js';
import { convexHull, exactHull } from '../hull/convex-hull.js';
import { FlatSource, type PointSource } from '../points/source.js';
import { BLOCK_POINTS } from '../quickhull/cull/cell-table.js';
import { tablesFor } from '../quickhull/cull/cull.js';
import { Culler, type CullTables } from '../quickhull/cull/culler.js';
import { isMostlyExtreme } from '../quickhull/cull/estimates.js';
import { Survivors } from '../quickhull/cull/survivors.js';
import { FASTEST, hullOfParts } from '../quickhull/exact/build.js';
import type { Candidates, Result, Task } from './messages.js';

const SAMPLE_POINTS = 400;
/** A cull that leaves less than this share of a part has done enough. */
const FEW_SURVIVORS = 1 / 16;

/** Null where a cull would not pay. A bad coordinate is left for its part to name, by its true index. */
export function buildTables({ coordinates, dimension, count }: Task<'buildTables'>): Result<'buildTables'> {
  const source = new FlatSource(coordinates, dimension);
  const hullOf = hullOfParts(newJob(Infinity).stats, FASTEST);
  return unlessRefused(() => (isMostlyExtreme(source, hullOf) ? null : tablesFor(source, count, hullOf)));
}

export function reducePart(part: Task<'reducePart'>, tables: CullTables | null): Result<'reducePart'> {
  const source = new FlatSource(part.coordinates, part.dimension);
  const reduced = unlessRefused(() => (tables ? culled(source, tables, part) : vertices(source, part)));
  const { coordinates, ids } = reduced ?? allPoints(part);
  return { coordinates, ids: ids.map((point) => part.first + point) };
}

/** The ascending positions of those points that can be vertices of the whole. They have been culled already. */
export function reduceSector({ coordinates, dimension, maxFacets }: Task<'reduceSector'>): Int32Array {
  const hull = unlessRefused(() => exactHull(coordinates, { dimension, maxFacets }, { ...FASTEST, cull: 'never' }));
  return hull ? Int32Array.from(hull.vertices).sort() : range(coordinates.length / dimension);
}

/** A part's hull can be too large where that of the whole is not. */
function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof HullError) return null;
    throw error;
  }
}

function culled(source: PointSource, tables: CullTables, { maxFacets }: Task<'reducePart'>): Candidates {
  const { count, dimension } = source;
  const survivors = new Survivors(dimension, BLOCK_POINTS);
  const culler = new Culler(tables, survivors);
  for (let first = 0; first < count; first += BLOCK_POINTS) {
    culler.cull(source, first, Math.min(BLOCK_POINTS, count - first));
  }
  culler.close();
  const { coordinates } = survivors.toCloud();
  if (survivors.count > FEW_SURVIVORS * count) survivors.keep(reduceSector({ coordinates, dimension, maxFacets }));
  return survivors.toArrays();
}

/** Null where nearly every point is a vertex, as on a sphere: a part's hull would only be built twice. */
function vertices(source: PointSource, { coordinates, dimension, maxFacets }: Task<'reducePart'>): Candidates | null {
  const options = { dimension, maxFacets };
  if (isMostlyExtreme(source, (sample) => convexHull(sample.coordinates, options), SAMPLE_POINTS)) return null;
  const ids = Int32Array.from(convexHull(coordinates, options).vertices).sort();
  const picked = new Float64Array(ids.length * dimension);
  ids.forEach((point, i) => source.read(point, 1, picked, i * dimension));
  return { coordinates: picked, ids };
}

function allPoints({ coordinates, first, dimension }: Task<'reducePart'>): Candidates {
  const bad = coordinates.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) finiteCoordinate(coordinates[bad], first + Math.floor(bad / dimension), bad % dimension);
  return { coordinates: new Float64Array(coordinates), ids: range(coordinates.length / dimension) };
}
