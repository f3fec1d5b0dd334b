// Lists the true facets and the true edges at each vertex of a hull.
import { arrayAt, transposeLists, type Lists } from '../../core/lists.js';
import { outlinesOf, trueFaces, wholeOutlines } from '../../hull/facet-outlines.js';
import { HullResult } from '../../hull/result.js';
import type { AnyShape } from '../../hull/shape.js';
import type { Hull } from '../../hull/types.js';
import { WholeShape } from '../../hull/whole-shape.js';
import type { ExactResult } from '../../hull/exact-result.js';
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

const facetLists = /* @__PURE__ */ new WeakMap<Hull, HullFacets>();
const graphs = /* @__PURE__ */ new WeakMap<HullFacets, HullGraph>();

/** Of the exact hull that a hull stands for, which is not empty. */
export function hullFacetsOf(hull: Hull): HullFacets {
  let facets = facetLists.get(hull);
  if (!facets) {
    const shape = HullResult.shapeOf(exactHullOf(hull) as ExactResult);
    const { vertices, neighbors, simplexOf } =
      shape instanceof WholeShape ? wholeOutlines(shape) : outlinesOf(shape, trueFaces(shape));
    facets = { shape, outlines: vertices, adjacent: neighbors, simplexOf };
    facetLists.set(hull, facets);
  }
  return facets;
}

export function hullGraphOf(facets: HullFacets): HullGraph {
  let graph = graphs.get(facets);
  if (!graph) {
    const { shape, outlines } = facets;
    const facetsAt = transposeLists(outlines, shape.cloud.count);
    const asArrays = (): number[][] => Array.from(shape.ids, (_, vertex) => arrayAt(facetsAt, vertex));
    const neighbors = shape.rank === 3 ? nextOnOutlines(outlines, facetsAt.starts) : edgeGraph(asArrays(), shape.rank);
    graph = { facetsAt, neighbors };
    graphs.set(facets, graph);
  }
  return graph;
}

/** At rank 3, each edge at a vertex leads to the next vertex of one of its facets. */
function nextOnOutlines({ starts, items }: Lists, vertexStarts: Int32Array): Lists {
  const ends = vertexStarts.slice();
  const neighbors = new Int32Array(items.length);
  for (let facet = 0; facet + 1 < starts.length; facet++) {
    let previous = items[starts[facet + 1] - 1];
    for (let at = starts[facet]; at < starts[facet + 1]; at++) {
      neighbors[ends[previous]++] = items[at];
      previous = items[at];
    }
  }
  return { starts: vertexStarts, items: neighbors };
}
