// Sorts the sites, sets equal ones aside, and runs the kernel for their rank.
import { defaultMaxFacets } from '../core/options.js';
import { CurveOrder } from '../points/curve-order.js';
import { flatBox } from '../points/spatial-order.js';
import type { Problem } from '../sites/problem.js';
import { skipInteriorSites } from './interior-sites.js';
import type { Complex } from './kernels/complex.js';
import { triangulateLifted } from './kernels/lifted.js';
import { triangulateLine } from './kernels/line.js';
import { triangulateSpace } from './kernels/tetrahedra.js';
import { solveInAssembly } from './kernels/triangle-assembly.js';
import { triangulatePlane } from './kernels/triangles.js';
import { liftOf } from './lift/lift-of.js';
import type { Lift } from './lift/lift.js';
import { inRounds } from './order/rounds.js';

/** The direct kernels are tuned for ranks 2 and 3. The lifted one takes any rank, and gives the same simplices. */
export type Kernel = 'direct' | 'lifted';

export interface Solution extends Complex {
  readonly representative: Int32Array;
}

/** The exact triangulation of sites of any rank. */
export function solve(problem: Problem, asked: number | undefined, kernel: Kernel): Solution {
  const { cloud, flat, weights, furthest } = problem;
  const lift = flat.rank > 0 ? liftOf(problem) : null;
  const box = lift?.projection === cloud.coordinates ? flatBox(cloud) : new Float64Array(0);
  const direct = kernel === 'direct' && flat.rank <= 3;
  // The direct kernels keep no planes, which halves their memory.
  const maxFacets = asked ?? (direct ? 2 : 1) * defaultMaxFacets(flat.rank);
  // Equal weights leave the lift plain, and then every site has the weight of the first in its place.
  const solution = lift && direct ? solveInAssembly(lift, box, flat.simplex, maxFacets) : null;
  if (solution) return solution;
  const curve = lift && new CurveOrder(lift.projection, lift.rank, box);
  const firstEqual = curve ? curve.firstEqual : new Int32Array(cloud.count);
  const standIn = weights ? lowestOfEquals(firstEqual, weights, furthest) : firstEqual;
  const { corners, neighbors } =
    lift && curve
      ? runKernel({ lift, curve, standIn, simplex: flat.simplex }, maxFacets, direct)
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

function runKernel({ lift, curve, standIn, simplex }: SortedSites, maxFacets: number, direct: boolean): Complex {
  const { rank } = lift;
  const { sites, firstEqual, repeated: skipped } = curve;
  const names = lift.weights ? sites.map((site) => standIn[site]) : sites;
  if (rank === 1) {
    const distinct = names.filter((_, position) => !skipped[position]);
    return triangulateLine(lift, distinct, maxFacets);
  }

  const first = simplex.map((site) => sites.indexOf(firstEqual[site]));
  const sorted = lift.select(names, curve.coordinates);
  const run = !direct ? triangulateLifted : rank === 2 ? triangulatePlane : triangulateSpace;
  // Without weights, the vertices of a furthest-site triangulation are those of the hull.
  if (lift.direction < 0 && !lift.weights) skipInteriorSites(curve.coordinates, rank, skipped);
  return run({ lift: sorted, order: inRounds(Int32Array.from(first), skipped), names, maxFacets });
}

function markVertices(corners: Int32Array, siteCount: number): Uint8Array {
  const isVertex = new Uint8Array(siteCount);
  for (let at = 0; at < corners.length; at++) isVertex[corners[at]] = 1;
  return isVertex;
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
  const isVertex = markVertices(corners, standIn.length);
  return standIn.map((vertex, site) => (isVertex[vertex] && weights?.[vertex] === weights?.[site] ? vertex : -1));
}
