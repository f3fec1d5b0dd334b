// Builds an exact hull: culls the points, chooses a kernel, and deals with flat input and points that are not extreme.
import {
  polygonBoundary,
  renumber,
  trivialBoundary,
  usedPoints,
  type Boundary,
  type KnownFaces,
  type Polytope,
} from '../../core/boundary.js';
import { checkFacetLimit, newJob, type Job, type Stats } from '../../core/job.js';
import { Cloud, loadCloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { withFewerRepeats } from '../../points/repeats.js';
import { FlatSource, type PointSource } from '../../points/source.js';
import { FEWEST_TO_SORT, spatialOrder } from '../../points/spatial-order.js';
import { exactPolytope } from '../../polytope/exact.js';
import { triangulated } from '../../polytope/triangulate.js';
import { cull, type CullChoice } from '../cull/cull.js';
import { isMostlyExtreme } from '../cull/estimates.js';
import type { HullOfPart } from '../cull/sample.js';
import { extremeVertices, uniteCoplanar } from './faces.js';
import { quickhullGeneral } from './general-kernel.js';
import { DEGENERATE, watchingForTies } from './degeneracy.js';
import { quickhull2d } from './kernel-2d.js';
import { quickhull4d } from './kernel-4d.js';
import { quickhull3d } from './quickhull-3d.js';
import { sweep2d } from './sweep-2d.js';
import type { KernelResult } from './triangulation.js';

/** Every strategy gives the same vertices and facets. */
export interface Strategy {
  /** From 4-d up, `'general'` keeps to simplices, `'whole'` to whole facets, and `'tuned'` chooses. */
  readonly kernel: 'tuned' | 'general' | 'whole';
  readonly cull: CullChoice;
}

export const FASTEST: Strategy = { kernel: 'tuned', cull: 'auto' };

export interface Built {
  /** The points that the cull left, in whose numbering the boundary is. */
  readonly cloud: Cloud;
  readonly boundary: Boundary | Polytope;
  /** Those of the boundary's vertices, if the kernel had them at hand. Gathering a million takes as long as sorting. */
  readonly coordinates?: Float64Array;
}

export function buildExact(source: PointSource, job: Job, strategy: Strategy): Built {
  const cloud = cull(source, strategy.cull, hullOfParts(job.stats, strategy), job.stats) ?? loadCloud(source);
  return buildOn(withFewerRepeats(cloud), job, strategy);
}

/** Triangulates parts of a cloud exactly, with no limit on their facets. Points within a face may stay vertices. */
export function hullOfParts(stats: Stats, strategy: Strategy): HullOfPart {
  const unlimited: Job = { stats, maxFacets: Infinity };
  return (part) => runQuickhull(part.inFilterRange(), unlimited, strategy)?.boundary ?? null;
}

/** The exact hull's boundary, of whatever rank, cut into simplices. */
export function exactBoundary(points: Cloud, job: Job, strategy: Strategy): Boundary {
  return triangulated(points, buildOn(points, job, strategy).boundary, job);
}

/** The exact hull, of whatever rank. If its facets were kept whole, they are left so. */
export function buildOn(points: Cloud, job: Job, strategy: Strategy): Built {
  const cloud = points.inFilterRange();
  // Merged mode, which sets `beforeExactSign`, wants the filters alone.
  if (cloud.dimension < 4 || strategy.kernel === 'general' || job.beforeExactSign) {
    return buildOnSimplices(points, cloud, job, strategy);
  }
  const { rank, simplex } = findFlat(cloud);
  if (rank < cloud.dimension) return { cloud: points, boundary: flatBoundary(points, job, strategy) };
  if (strategy.kernel === 'tuned') {
    try {
      return buildOnSimplices(points, cloud, watchingForTies(job, cloud.dimension), strategy, simplex);
    } catch (error) {
      if (error !== DEGENERATE) throw error;
    }
  }
  job.stats.kernel = 'general';
  const polytope = exactPolytope(cloud, simplex, job);
  return polytope ? { cloud: points, boundary: polytope } : buildOnSimplices(points, cloud, job, strategy);
}

/** `cloud` is `points` in the range of the filters. `spanning` is a simplex that spans it, if one is known. */
function buildOnSimplices(points: Cloud, cloud: Cloud, job: Job, strategy: Strategy, spanning?: number[]): Built {
  const triangulation = runQuickhull(cloud, job, strategy, spanning);
  if (!triangulation) return { cloud: points, boundary: flatBoundary(points, job, strategy) };
  const { boundary, sawCoplanar, coordinates } = triangulation;
  if (sawCoplanar) return { cloud: points, boundary: onExtremePoints(cloud, boundary, job, strategy) };
  return {
    cloud: points,
    boundary: withFaces(boundary, 'simplices'),
    coordinates: cloud === points ? coordinates : undefined,
  };
}

function withFaces({ rank, vertices, corners, neighbors }: Boundary, faces: KnownFaces): Boundary {
  return { rank, vertices, corners, neighbors, faces };
}

function onExtremePoints(cloud: Cloud, boundary: Boundary, job: Job, strategy: Strategy): Boundary {
  const faces = uniteCoplanar(cloud, boundary.corners, boundary.neighbors);
  const extreme = extremeVertices(faces, boundary, cloud);
  if (extreme.length === boundary.vertices.length) return withFaces(boundary, faces);
  // Some points were taken in that proved to lie within an edge or a face. A run without them cannot meet others.
  const kept = extreme.sort();
  return renumber(exactBoundary(cloud.subset(kept), job, strategy), kept);
}

/** Null if the cloud is not of full rank, or has one dimension. */
function runQuickhull(cloud: Cloud, job: Job, { kernel }: Strategy, spanning?: number[]): KernelResult | null {
  const { dimension } = cloud;
  const hasFlatBox = cloud.min.some((low, axis) => low === cloud.max[axis]);
  if (dimension === 1 || cloud.count <= dimension || hasFlatBox) return null;
  if (kernel === 'tuned' && dimension === 2) {
    const swept = isQuickerToSweep(cloud) ? sweep2d(cloud, job) : null;
    const ring = swept?.ids ?? quickhull2d(cloud, job);
    if (ring.length < 3) return null;
    checkFacetLimit(job, ring.length);
    job.stats.kernel = '2-d';
    return { boundary: polygonBoundary(ring), sawCoplanar: false, coordinates: swept?.xy };
  }
  if (kernel === 'tuned' && dimension === 3) return triangulate3d(cloud, job);
  const simplex = spanning ?? findFlat(cloud).simplex;
  if (simplex.length <= dimension) return null;
  job.stats.kernel = 'general';
  const quickhull = kernel === 'tuned' && dimension === 4 ? quickhull4d : quickhullGeneral;
  if (dimension === 2) {
    const { boundary, sawCoplanar } = quickhull(cloud, simplex, job, null);
    return { boundary: inRingOrder(cloud, boundary), sawCoplanar };
  }
  if (cloud.count < FEWEST_TO_SORT) return quickhull(cloud, simplex, job, null);
  const order = spatialOrder(cloud);
  const sortedSimplex = simplex.map((point) => order.indexOf(point));
  const sortedCloud = new Cloud(cloud.coordinatesOf(order), dimension, null, cloud);
  const sorted = quickhull(sortedCloud, sortedSimplex, job, null);
  const { vertices } = renumber(sorted.boundary, order);
  vertices.set(usedPoints(vertices, new Uint8Array(cloud.count)));
  return sorted;
}

/** The kernel's own guess at a first tetrahedron is nearly always good, and spares the search for the rank. */
function triangulate3d(cloud: Cloud, job: Job): KernelResult | null {
  let triangulation = quickhull3d(cloud, null, job, null);
  if (!triangulation) {
    const { simplex } = findFlat(cloud);
    if (simplex.length < 4) return null;
    triangulation = quickhull3d(cloud, simplex, job, null);
  }
  job.stats.kernel = '3-d';
  return triangulation;
}

/** The sweep beats Quickhull on a large plane cloud of which over half is extreme. */
function isQuickerToSweep(cloud: Cloud): boolean {
  if (cloud.count < FEWEST_TO_SORT || cloud.extent(0) === Infinity) return false;
  const hullOf = (sample: Cloud): { vertices: Int32Array } => ({ vertices: quickhull2d(sample, newJob(Infinity)) });
  return isMostlyExtreme(new FlatSource(cloud.coordinates, 2), hullOf, 64, 0.5);
}

/** Below full rank, the hull has the boundary of its projection on the flat's own axes. */
function flatBoundary(cloud: Cloud, job: Job, strategy: Strategy): Boundary | Polytope {
  const { rank, simplex, axes } = findFlat(cloud);
  if (rank < 1) return trivialBoundary(simplex);
  const { coordinates, min, max } = cloud.project(axes);
  if (rank === 1) return trivialBoundary([coordinates.indexOf(min[0]), coordinates.indexOf(max[0])]);
  const projected = buildExact(new FlatSource(coordinates, rank), job, strategy);
  return renumber(projected.boundary, projected.cloud.ids);
}

function inRingOrder({ coordinates }: Cloud, { corners, neighbors }: Boundary): Boundary {
  const compare = (a: number, b: number): number =>
    coordinates[2 * a] - coordinates[2 * b] || coordinates[2 * a + 1] - coordinates[2 * b + 1];
  const ring = new Int32Array(corners.length / 2);
  let edge = 0;
  for (let other = 1; other < ring.length; other++) {
    if (compare(corners[2 * other], corners[2 * edge]) < 0) edge = other;
  }
  for (let i = 0; i < ring.length; i++, edge = neighbors[2 * edge]) ring[i] = corners[2 * edge];
  return polygonBoundary(ring);
}
