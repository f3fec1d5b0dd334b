// A vertex of the whole is a vertex of its part, and a plane above the parts' vertices is above every point. So in both
// modes the exact hulls of the parts can stand for the parts, and what is strictly inside any of them can be dropped.
import { HullError } from '../../predicates/error.js';
import { finiteCoordinate } from '../../predicates/tuples.js';
import { range } from '../core/arrays.js';
import { newJob } from '../core/job.js';
import { convexHull, exactHull } from '../hull/convex-hull.js';
import { FlatSource, type PointSource } from '../points/source.js';
import { screenFor } from '../quickhull/cull/cull.js';
import { isMostlyExtreme } from '../quickhull/cull/pilot.js';
import { sampleOf } from '../quickhull/cull/sample.js';
import { Sifter, type Screen } from '../quickhull/cull/screen.js';
import { BLOCK_POINTS } from '../quickhull/cull/sieve.js';
import { Survivors } from '../quickhull/cull/survivors.js';
import { FASTEST, hullOfParts } from '../quickhull/exact/build.js';
import type { Candidates, Result, Task } from './messages.js';

const PILOT_POINTS = 400;
/** A screen that leaves less than this share of a part has done enough. */
const FEW_SURVIVORS = 1 / 16;

/** Null where a cull would not pay. A bad coordinate is left for its part to name, by its true index. */
export function screenOfSample({ coordinates, dimension, count }: Task<'draw'>): Result<'draw'> {
  const source = new FlatSource(coordinates, dimension);
  const hullOf = hullOfParts(newJob(Infinity).stats, FASTEST);
  return unlessRefused(() => (isMostlyExtreme(source, hullOf) ? null : screenFor(source, count, hullOf)));
}

export function reducePart(part: Task<'reduce'>, screen: Screen | null): Result<'reduce'> {
  const source = new FlatSource(part.coordinates, part.dimension);
  const { coordinates, ids } =
    unlessRefused(() => (screen ? sifted(source, screen, part) : vertices(source, part))) ?? allPoints(part);
  return { coordinates, ids: ids.map((point) => part.first + point) };
}

/** The ascending positions of those points that can be vertices of the whole. A cull has already been at them. */
export function thinSector({ coordinates, dimension, maxFacets }: Task<'thin'>): Int32Array {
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

function sifted(source: PointSource, screen: Screen, { maxFacets }: Task<'reduce'>): Candidates {
  const { count, dimension } = source;
  const survivors = new Survivors(dimension, BLOCK_POINTS);
  const sifter = new Sifter(screen);
  for (let first = 0; first < count; first += BLOCK_POINTS) {
    sifter.sift(source, first, Math.min(BLOCK_POINTS, count - first), survivors);
  }
  sifter.close();
  const { coordinates } = survivors.toCloud();
  if (survivors.count > FEW_SURVIVORS * count) survivors.keep(thinSector({ coordinates, dimension, maxFacets }));
  return survivors.toArrays();
}

/** Null where nearly every point is a vertex, as on a sphere: a part's hull would only be built twice. */
function vertices(source: PointSource, { coordinates, dimension, maxFacets }: Task<'reduce'>): Candidates | null {
  const pilot = convexHull(sampleOf(source, PILOT_POINTS).coordinates, { dimension, maxFacets });
  if (pilot.vertices.length > 0.9 * PILOT_POINTS) return null;
  const ids = Int32Array.from(convexHull(coordinates, { dimension, maxFacets }).vertices).sort();
  const picked = new Float64Array(ids.length * dimension);
  ids.forEach((point, i) => source.read(point, 1, picked, i * dimension));
  return { coordinates: picked, ids };
}

function allPoints({ coordinates, first, dimension }: Task<'reduce'>): Candidates {
  const bad = coordinates.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) finiteCoordinate(coordinates[bad], first + Math.floor(bad / dimension), bad % dimension);
  return { coordinates: new Float64Array(coordinates), ids: range(coordinates.length / dimension) };
}
