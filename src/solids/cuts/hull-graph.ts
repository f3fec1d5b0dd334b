// Lists the true facets and the true edges at each vertex of a hull.
import { cached } from '../../core/cache.js';
import { accumulate, arrayAt, transposeLists, type Lists } from '../../core/lists.js';
import type { ExactResult } from '../../hull/exact-result.js';
import { outlinesOf, trueFaces, wholeOutlines } from '../../hull/facet-outlines.js';
import { HullResult } from '../../hull/result.js';
import type { AnyShape } from '../../hull/shape.js';
import type { Hull } from '../../hull/types.js';
import { WholeShape } from '../../hull/whole-shape.js';
import { exactHullOf } from '../solid.js';
import { edgeGraph } from './edges.js';

/** Vertices are numbered as in the shape's cloud. */
export interface HullFacets {
  readonly shape: AnyShape;
  /** For each facet, its vertices: at rank 3, in their order around it. */
  readonly outlines: Lists;
  /** For each facet, its neighbours: at rank 3, the k-th lies beyond the k-th edge. */
  readonly adjacent: Lists;
  /** One simplex of each facet. */
  readonly simplexOf: Int32Array;
}

export interface HullGraph {
  /** For each vertex, its ascending facets. */
  readonly facetsAt: Lists;
  /** For each vertex, the other ends of its edges. */
  readonly neighbors: Lists;
}

/** Of the exact hull that a hull stands for, which is not empty. */
export const hullFacetsOf = /* @__PURE__ */ cached((hull: Hull): HullFacets => {
  const shape = HullResult.shapeOf(exactHullOf(hull) as ExactResult);
  const { vertices, neighbors, simplexOf } =
    shape instanceof WholeShape ? wholeOutlines(shape) : outlinesOf(shape, trueFaces(shape));
  return { shape, outlines: vertices, adjacent: neighbors, simplexOf };
});

export const hullGraphOf = /* @__PURE__ */ cached(({ shape: { rank, cloud }, outlines }: HullFacets): HullGraph =>
  rank === 3 ? graphOfPolygons(outlines, cloud.count) : graphOfSets(outlines, cloud.count, rank),
);

/** Each edge at a vertex leads to the next vertex of one of its polygons, so one pass makes both lists. */
function graphOfPolygons({ starts, items }: Lists, vertexCount: number): HullGraph {
  const vertexStarts = new Int32Array(vertexCount + 1);
  for (let at = 0; at < items.length; at++) vertexStarts[items[at] + 1]++;
  accumulate(vertexStarts);
  const ends = vertexStarts.slice();
  const facetsAt = new Int32Array(items.length);
  const neighbors = new Int32Array(items.length);
  for (let facet = 0; facet + 1 < starts.length; facet++) {
    let previous = items[starts[facet + 1] - 1];
    for (let at = starts[facet]; at < starts[facet + 1]; at++) {
      const place = ends[previous]++;
      facetsAt[place] = facet;
      neighbors[place] = items[at];
      previous = items[at];
    }
  }
  return { facetsAt: { starts: vertexStarts, items: facetsAt }, neighbors: { starts: vertexStarts, items: neighbors } };
}

function graphOfSets(outlines: Lists, vertexCount: number, rank: number): HullGraph {
  const facetsAt = transposeLists(outlines, vertexCount);
  const rowsAt = Array.from({ length: vertexCount }, (_, vertex) => arrayAt(facetsAt, vertex));
  return { facetsAt, neighbors: edgeGraph(rowsAt, rank) };
}
