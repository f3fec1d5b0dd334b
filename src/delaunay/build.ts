import { newJob } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import { FlatSource } from '../points/source.js';
import { buildExact, FASTEST } from '../quickhull/exact/build.js';
import type { Complex } from './kernels/complex.js';
import { triangulateLifted } from './kernels/lifted.js';
import { triangulateLine } from './kernels/line.js';
import { triangulateSpace } from './kernels/tetrahedra.js';
import { triangulatePlane } from './kernels/triangles.js';
import { liftOf } from './lift/lift-of.js';
import type { Lift } from './lift/lift.js';
import { CurveOrder } from './order/curve-order.js';
import { inRounds } from './order/rounds.js';
import type { Problem } from './problem.js';

/** Both give the same simplices. */
export type Kernel = 'direct' | 'lifted';

export interface Solution extends Complex {
  readonly representative: Int32Array;
}

/** The exact triangulation of sites of any rank. */
export function solve(problem: Problem, maxFacets: number | undefined, kernel: Kernel): Solution {
  const { cloud, flat, weights, furthest } = problem;
  const lift = flat.rank > 0 ? liftOf(problem) : null;
  const curve = lift && new CurveOrder(lift.shadow, lift.rank);
  const firstEqual = curve ? curve.firstEqual : new Int32Array(cloud.count);
  const standIn = weights ? lowestOfEquals(firstEqual, weights, furthest) : firstEqual;
  const { corners, neighbors } =
    lift && curve
      ? triangulate({ lift, curve, standIn, simplex: flat.simplex }, maxFacets, kernel)
      : { corners: standIn.slice(0, 1), neighbors: new Int32Array(flat.rank + 1).fill(-1) };
  return {
    corners,
    neighbors,
    representative: weights || furthest ? representatives(standIn, weights, corners) : standIn,
  };
}

interface SortedSites {
  readonly lift: Lift;
  readonly curve: CurveOrder;
  /** For each site, the one that is inserted for all those in its place. */
  readonly standIn: Int32Array;
  /** Sites that span the flat. */
  readonly simplex: readonly number[];
}

function triangulate(
  { lift, curve, standIn, simplex }: SortedSites,
  asked: number | undefined,
  kernel: Kernel,
): Complex {
  const { rank } = lift;
  const { sites, firstEqual, repeated: skipped } = curve;
  const direct = kernel === 'direct' && rank <= 3;
  // The direct kernels keep no planes, which halves their memory.
  const maxFacets = asked ?? (direct ? 2 : 1) * defaultMaxFacets(rank);
  const names = lift.weights ? sites.map((site) => standIn[site]) : sites;
  if (rank === 1)
    return triangulateLine(
      lift,
      names.filter((_, position) => !skipped[position]),
      maxFacets,
    );

  if (lift.direction < 0 && !lift.weights) skipAllButExtreme(curve.coordinates, rank, skipped, maxFacets);
  const order = inRounds(
    simplex.map((site) => sites.indexOf(firstEqual[site])),
    skipped,
  );
  const run = !direct ? triangulateLifted : rank === 2 ? triangulatePlane : triangulateSpace;
  return run({ lift: lift.select(names, curve.coordinates), order, names, maxFacets });
}

/** Without weights, only the hull's vertices are furthest from anywhere. */
function skipAllButExtreme(shadow: Float64Array, rank: number, skipped: Uint8Array, maxFacets: number): void {
  const { cloud, boundary } = buildExact(new FlatSource(shadow, rank), newJob(maxFacets), FASTEST);
  skipped.fill(1);
  for (const vertex of boundary.vertices) skipped[cloud.idOf(vertex)] = 0;
}

/** For each site, the first of those in its place whose lift is lowest: the heaviest, or if `furthest` the lightest. */
function lowestOfEquals(firstEqual: Int32Array, weights: Float64Array, furthest: boolean): Int32Array {
  const lowest = firstEqual.slice();
  firstEqual.forEach((first, site) => {
    if (furthest ? weights[site] < weights[lowest[first]] : weights[site] > weights[lowest[first]])
      lowest[first] = site;
  });
  return firstEqual.map((first) => lowest[first]);
}

function representatives(standIn: Int32Array, weights: Float64Array | null, corners: Int32Array): Int32Array {
  const used = new Uint8Array(standIn.length);
  for (let at = 0; at < corners.length; at++) used[corners[at]] = 1;
  return standIn.map((vertex, site) => (used[vertex] && weights?.[vertex] === weights?.[site] ? vertex : -1));
}
