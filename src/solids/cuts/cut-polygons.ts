// Finds the outlines of the facets of a solid in space that has been cut.
import { listCount, type Lists } from '../../core/lists.js';
import type { CornerGraph } from './corner-graph.js';
import { commonRows } from './edges.js';
import type { HullFacets } from './hull-graph.js';

/** The facets of a solid that has been cut, on the numbers that its live corners have among themselves. */
export interface CutOutlines {
  /** For each facet, its row. */
  readonly rows: number[];
  readonly vertices: Lists;
  readonly neighbors: Lists;
}

/** An edge, and the rows that are tight on it. */
interface Edge {
  readonly first: number;
  readonly second: number;
  readonly rows: number[];
}

/**
 * A facet that no cut has touched is copied. The others are chained from their edges, and may run either way. The k-th
 * neighbour lies beyond the k-th edge. `positions` has each corner's number among the live ones, or −1.
 */
export function cutPolygons(
  hull: HullFacets,
  graph: CornerGraph,
  positions: Int32Array,
  rowCount: number,
): CutOutlines {
  const { outlines, adjacent } = hull;
  const edgesOn = edgesOnTouchedRows(outlines, graph, positions);
  const facetOf = new Int32Array(rowCount).fill(-1);
  const rows: number[] = [];
  const isTouched = new Uint8Array(rowCount);
  for (const row of edgesOn.keys()) isTouched[row] = 1;
  for (let row = 0; row < rowCount; row++) {
    // A facet with no corner on a cut is wholly kept or wholly gone. A touched row may hold just a corner or an edge.
    const isFacet = isTouched[row]
      ? (edgesOn.get(row) ?? []).length >= 3
      : row < listCount(outlines) && positions[outlines.items[outlines.starts[row]]] >= 0;
    if (isFacet) facetOf[row] = rows.push(row) - 1;
  }

  // Euler's formula gives the number of edges.
  const items = new Int32Array(2 * (graph.liveCount + rows.length - 2));
  const beyond = new Int32Array(items.length);
  const starts = new Int32Array(rows.length + 1);
  for (let facet = 0, at = 0; facet < rows.length; facet++) {
    const row = rows[facet];
    if (isTouched[row]) {
      const isBeyond = (other: number): boolean => other !== row && facetOf[other] >= 0;
      walkRing(edgesOn.get(row) ?? [], (corner, edge) => {
        items[at] = positions[corner];
        beyond[at++] = facetOf[edge.rows[edge.rows.findIndex(isBeyond)]];
      });
    } else {
      for (let from = outlines.starts[row]; from < outlines.starts[row + 1]; from++) {
        items[at] = positions[outlines.items[from]];
        beyond[at++] = facetOf[adjacent.items[from]];
      }
    }
    starts[facet + 1] = at;
  }
  return { rows, vertices: { starts, items }, neighbors: { starts, items: beyond } };
}

/** For each row that has a corner on the plane of a cut, its edges. */
function edgesOnTouchedRows(outlines: Lists, graph: CornerGraph, positions: Int32Array): Map<number, Edge[]> {
  const facetCount = listCount(outlines);
  const edgesOn = new Map<number, Edge[]>();
  const isOnTouched = new Uint8Array(positions.length);
  for (let corner = 0; corner < positions.length; corner++) {
    if (!graph.hasRowFrom(corner, facetCount)) continue;
    isOnTouched[corner] = 1;
    for (const row of graph.rows(corner)) {
      if (edgesOn.has(row)) continue;
      edgesOn.set(row, []);
      if (row >= facetCount) continue;
      for (let at = outlines.starts[row]; at < outlines.starts[row + 1]; at++) isOnTouched[outlines.items[at]] = 1;
    }
  }
  for (let first = 0; first < positions.length; first++) {
    if (!isOnTouched[first] || positions[first] < 0) continue;
    for (const second of graph.neighbors(first)) {
      if (second < first || !isOnTouched[second]) continue;
      const edge = { first, second, rows: commonRows(graph.rows(first), graph.rows(second)) };
      for (const row of edge.rows) edgesOn.get(row)?.push(edge);
    }
  }
  return edgesOn;
}

/** Visits each corner of a ring, with the edge that leads on from it. It starts at the first end of the first edge. */
function walkRing(edges: readonly Edge[], visit: (corner: number, edge: Edge) => void): void {
  // For each corner, the sum of the positions of its two edges, so that one gives the other.
  const sums = new Map<number, number>();
  edges.forEach(({ first, second }, position) => {
    sums.set(first, (sums.get(first) ?? 0) + position);
    sums.set(second, (sums.get(second) ?? 0) + position);
  });
  let corner = edges[0].first;
  for (let step = 0, position = 0; step < edges.length; step++) {
    const edge = edges[position];
    visit(corner, edge);
    corner = edge.first + edge.second - corner;
    position = (sums.get(corner) ?? 0) - position;
  }
}
