// Finds exactly which sums of a vertex of one hull and a vertex of another are the corners of their Minkowski sum.
import { crossSign } from '../../../predicates/cross-sign.js';
import { HullError } from '../../../predicates/error.js';
import { newJob } from '../../core/job.js';
import { arrayAt, listCount } from '../../core/lists.js';
import { defaultMaxFacets } from '../../core/options.js';
import { exactResult } from '../../hull/exact-result.js';
import type { Hull } from '../../hull/types.js';
import { Cloud } from '../../points/cloud.js';
import { buildOn, FASTEST } from '../../quickhull/exact/build.js';
import { joined } from '../input.js';
import { exactHullOf } from '../solid.js';
import { forEachEdge } from './edges.js';
import { hullFacetsOf } from './hull-graph.js';
import type { SolidCorners } from './merged-solid.js';

interface Pairs {
  /** The vertices of both hulls. */
  readonly points: Float64Array;
  /** Two of those for each corner. */
  readonly pairs: number[];
  readonly rank: number;
}

/** Neither hull is empty. */
export function sumCorners(a: Hull, b: Hull): SolidCorners {
  const { dimension } = a;
  const { points, pairs, rank } = pairsOf(a, b);
  const coordinates = new Float64Array((pairs.length / 2) * dimension);
  for (let pair = 0, at = 0; pair < pairs.length; pair += 2) {
    for (let k = 0; k < dimension; k++) {
      // Adding 0 turns −0 into 0.
      coordinates[at++] = points[pairs[pair] * dimension + k] + points[pairs[pair + 1] * dimension + k] + 0;
    }
  }
  if (coordinates.every(Number.isFinite)) return { coordinates, dimension, rank: Math.min(rank, a.rank + b.rank) };
  throw new HullError('LIMIT', 'A corner of the sum is beyond the largest double. Scale both hulls down.');
}

function pairsOf(a: Hull, b: Hull): Pairs {
  if (a.vertices.length === 1) return movedVertices(b, a);
  if (b.vertices.length === 1) return movedVertices(a, b);
  if (a.dimension === 2 && a.rank === 2 && b.rank === 2) return mergeEdges(exactHullOf(a), exactHullOf(b));
  return cayleyEdges(a, b);
}

function movedVertices(hull: Hull, point: Hull): Pairs {
  const count = hull.vertices.length;
  const pairs: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) pairs.push(vertex, count);
  return { points: joined(hull.coordinates, point.coordinates), pairs, rank: hull.rank };
}

/** Both exact polygons run counter-clockwise from their least vertex, so their edges are sorted by direction. */
function mergeEdges(a: Hull, b: Hull): Pairs {
  const points = joined(a.coordinates, b.coordinates);
  const aCount = a.vertices.length;
  const bCount = b.vertices.length;
  const pairs: number[] = [];
  for (let i = 0, j = 0; i < aCount || j < bCount;) {
    const onA = i % aCount;
    const onB = aCount + (j % bCount);
    pairs.push(onA, onB);
    const turn = crossSign(points, onA, (i + 1) % aCount, onB, aCount + ((j + 1) % bCount));
    if (turn >= 0) i++;
    if (turn <= 0) j++;
  }
  return { points, pairs, rank: 2 };
}

/**
 * The Cayley polytope is the hull of the two solids, set at heights 0 and 1 on one more axis. Its section at height 1/2
 * is half their sum, so the corners of the sum are its edges from one solid to the other. It has only as many vertices
 * as the two together, and none is rounded.
 */
function cayleyEdges(a: Hull, b: Hull): Pairs {
  const { dimension } = a;
  const points = joined(a.coordinates, b.coordinates);
  const aCount = a.vertices.length;
  const count = aCount + b.vertices.length;
  const lifted = new Float64Array(count * (dimension + 1));
  for (let point = 0, at = 0; point < count; point++) {
    for (let k = 0; k < dimension; k++) lifted[at++] = points[point * dimension + k];
    lifted[at++] = point < aCount ? 0 : 1;
  }
  const cloud = new Cloud(lifted, dimension + 1);
  const job = newJob(defaultMaxFacets(dimension + 1));
  const { shape, outlines } = hullFacetsOf(exactResult(cloud, buildOn(cloud, job, FASTEST).boundary, job));
  const isOfA = (vertex: number): boolean => shape.ids[vertex] < aCount;

  // The two solids are facets too, but large ones that hold none of the edges sought.
  const facetsAt = Array.from(shape.ids, (): number[] => []);
  for (let facet = 0; facet < listCount(outlines); facet++) {
    const vertices = arrayAt(outlines, facet);
    if (vertices.some(isOfA) && !vertices.every(isOfA)) for (const vertex of vertices) facetsAt[vertex].push(facet);
  }
  const pairs: number[] = [];
  forEachEdge(facetsAt, shape.rank, (first, second) => {
    if (isOfA(first) !== isOfA(second)) pairs.push(shape.ids[first], shape.ids[second]);
  });
  return { points, pairs, rank: shape.rank - 1 };
}
