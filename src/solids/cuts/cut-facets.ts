// Reads the true facets of a solid of full rank that has been cut.
import { arrayAt, joinLists, transposeLists, type Lists } from '../../core/lists.js';
import { maximalLists } from '../../halfspace/incidence.js';
import { WholeShape } from '../../hull/whole-shape.js';
import { UnitNormals } from '../../planes/unit-normals.js';
import type { TrueFacets } from './clear-solid.js';
import type { CornerGraph } from './corner-graph.js';
import { cutPolygons, type CutOutlines } from './cut-polygons.js';
import type { Cutter } from './cutter.js';
import { edgeGraph } from './edges.js';

/** The dimension is at least 3. */
export function cutFacets(cutter: Cutter): TrueFacets {
  const { graph, hull, rowCount } = cutter;
  const { dimension } = hull.frame;
  const positions = graph.livePositions();
  if (dimension === 3) {
    const outlines = cutPolygons(hull.facets, graph, positions, rowCount);
    return { ...outlines, normals: normalsOf(outlines.rows, cutter), edges: null };
  }
  const live = [...positions.keys()].filter((corner) => positions[corner] >= 0);
  const outlines = vertexSets(graph, live, rowCount, dimension);
  const edges = joinLists(live.length, (i) => graph.neighbors(live[i]).map((corner) => positions[corner]));
  return { ...outlines, normals: normalsOf(outlines.rows, cutter), edges };
}

/** A row is a facet if no other holds its corners and more. Neighbouring facets are the edges of the dual polytope. */
function vertexSets(graph: CornerGraph, live: number[], rowCount: number, rank: number): CutOutlines {
  const rowsAt: Lists = joinLists(live.length, (i) => graph.rows(live[i]));
  const cornersOn = transposeLists(rowsAt, rowCount);
  const rows = maximalLists(cornersOn, rowsAt);
  const sets = rows.map((row) => arrayAt(cornersOn, row));
  return { rows, vertices: joinLists(sets.length, (facet) => sets[facet]), neighbors: edgeGraph(sets, rank) };
}

function normalsOf(rows: number[], cutter: Cutter): Float64Array {
  const { frame, facets, facetCount } = cutter.hull;
  const { shape, simplexOf } = facets;
  const { dimension } = frame;
  const normals = new Float64Array(rows.length * dimension);
  const fitter = new UnitNormals(shape.cloud);
  const corners = shape instanceof WholeShape ? null : shape.corners;
  for (let facet = 0; facet < rows.length; facet++) {
    const row = rows[facet];
    // An oriented simplex gives the same normal with no BigInt.
    if (corners && row < facetCount) fitter.fit(corners, simplexOf[row] * dimension, normals, facet * dimension);
    else normals.set(frame.unitNormal(cutter.row(row)), facet * dimension);
  }
  return normals;
}
