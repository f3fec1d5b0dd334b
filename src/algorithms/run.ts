// What every classical algorithm shares: checking the input, reducing it to full rank, and making the result.
import { invalidInput } from '../../predicates/error.js';
import { range } from '../core/arrays.js';
import { polygonBoundary, trivialBoundary, type Boundary } from '../core/boundary.js';
import { checkFacetLimit, newJob, type Job } from '../core/job.js';
import { checkExactOptions, defaultMaxFacets, type HullOptions } from '../core/options.js';
import { exactResult } from '../hull/exact-result.js';
import type { ExactHull } from '../hull/types.js';
import { loadCloud, type Cloud } from '../points/cloud.js';
import { findFlat } from '../points/flat.js';
import { openPoints, type Points, type PointSource } from '../points/source.js';
import { Signs } from './signs.js';

export type AlgorithmOptions = Pick<HullOptions, 'dimension' | 'maxFacets'>;

/** Points of full rank, in two dimensions or more. */
export interface HullProblem {
  readonly signs: Signs;
  /** Every index of the cloud, ascending. */
  readonly points: number[];
  /** `dimension + 1` points that span the space. */
  readonly simplex: number[];
  readonly job: Job;
}

/** A polygon's vertices, counter-clockwise from the lexicographically least. */
export type Ring = number[];

/** An algorithm, for each rank from 2 up that its input can have. */
export interface Builders {
  readonly plane: (signs: Signs, points: number[], problem: HullProblem) => Ring;
  readonly space?: (problem: HullProblem) => Boundary;
}

/** The dimensions that each algorithm takes; null for all. */
const DIMENSIONS = {
  naiveHull: [2],
  grahamScan: [2],
  monotoneChain: [2],
  jarvisMarch: [2],
  kirkpatrickSeidel: [2],
  chanHull: [2, 3],
  preparataHong: [3],
  giftWrap: null,
  randomizedIncremental: null,
};
type Name = keyof typeof DIMENSIONS;

export function run(name: Name, builders: Builders, points: Points, options: AlgorithmOptions): ExactHull {
  checkExactOptions(options);
  const cloud = loadCloud(openFor(name, points, options.dimension));
  const job = newJob(options.maxFacets ?? defaultMaxFacets(cloud.dimension));
  const boundary = build(cloud, builders, job);
  if (boundary.rank > 1) {
    const simplexCount = boundary.corners.length / boundary.rank;
    checkFacetLimit(job, simplexCount);
    // An algorithm that makes facets only to discard them counts its own.
    job.stats.createdFacets ||= simplexCount;
    job.stats.processedPoints ||= boundary.vertices.length;
  }
  return exactResult(cloud, boundary, job);
}

function openFor(name: Name, points: Points, dimension: number | undefined): PointSource {
  const own = DIMENSIONS[name];
  const source = openPoints(points, dimension, own?.at(-1));
  const takes = (algorithm: Name): boolean => DIMENSIONS[algorithm]?.includes(source.dimension) ?? true;
  if (own === null || takes(name)) return source;
  if (source.count === 0 && dimension === undefined) return openPoints(points, own[0]);
  const others = (Object.keys(DIMENSIONS) as Name[]).filter(takes);
  throw invalidInput(
    `${name} takes ${own.map((d) => `${d}-d`).join(' or ')} points, and these are ${source.dimension}-d. ` +
      `Use ${others.slice(0, -1).join(', ')} or ${others.at(-1)}.`,
  );
}

/** Below full rank, the same algorithm runs on the points' projection onto the flat's own axes. */
function build(cloud: Cloud, { plane, space }: Builders, job: Job): Boundary {
  const { rank, simplex, axes } = findFlat(cloud);
  if (rank < 1) return trivialBoundary(simplex);
  const projection = cloud.project(axes).inFilterRange();
  if (rank === 1) {
    const ends = [projection.min[0], projection.max[0]];
    return trivialBoundary(ends.map((end) => projection.coordinates.indexOf(end)));
  }
  const problem = { signs: new Signs(projection, job.stats), points: Array.from(range(cloud.count)), simplex, job };
  if (space && rank > 2) return space(problem);
  return polygonBoundary(Int32Array.from(plane(problem.signs, problem.points, problem)));
}

/** Follows each vertex's successor once around. */
export function ringFrom(start: number, successorOf: (vertex: number) => number): Ring {
  const ring = [start];
  for (let vertex = successorOf(start); vertex !== start; vertex = successorOf(vertex)) ring.push(vertex);
  return ring;
}
