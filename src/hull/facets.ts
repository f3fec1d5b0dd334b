// Makes the table of an exact hull's true facets.
import { range } from '../core/arrays.js';
import type { Mode } from '../core/options.js';
import { UnitNormals, unitVector } from '../planes/unit-normals.js';
import { meanOf } from '../points/vectors.js';
import { placeCentrums } from './centrums.js';
import { firstSimplices, outlinesOf, trueFaces, wholeOutlines } from './facet-outlines.js';
import { nameVertices, newFacetTable, tableOfLists } from './facet-table.js';
import { exactNormal, normalsInFlat } from './normals.js';
import { placePlane } from './planes.js';
import { edgeCountOf, writePolygons, writeTriangles } from './polygons.js';
import type { AnyShape } from './shape.js';
import type { FacetTable, ThickFacetTable } from './types.js';
import { WholeShape } from './whole-shape.js';

/** Merged mode takes these facets, with centrums, where they are clearly convex as they stand. */
export function exactFacetTable(shape: AnyShape, mode: Mode): FacetTable {
  const { rank, cloud } = shape;
  if (rank < 1) return newFacetTable(mode, cloud.dimension, 0, 0, 0);
  const { table, simplexOf } = outlinedTable(shape, mode);
  fitPlanes(shape, simplexOf, table);
  if (mode === 'merged') placeCentrums(cloud, table as ThickFacetTable);
  nameVertices(table, shape.ids);
  return table;
}

/** A table with its vertices and neighbours, and one simplex of each facet: null if facet i is simplex i. */
function outlinedTable(shape: AnyShape, mode: Mode): { table: FacetTable; simplexOf: Int32Array | null } {
  const { dimension } = shape.cloud;
  const isWhole = shape instanceof WholeShape;
  if (isWhole || shape.rank !== 3) {
    const { vertices, neighbors, simplexOf } = isWhole ? wholeOutlines(shape) : outlinesOf(shape, trueFaces(shape));
    return { table: tableOfLists(mode, dimension, vertices, neighbors), simplexOf };
  }
  const faces = shape.faces === 'simplices' ? null : trueFaces(shape);
  const edgeCount = faces ? edgeCountOf(faces) : shape.corners.length;
  const table = newFacetTable(mode, dimension, faces ? faces.count : edgeCount / 3, edgeCount, null);
  if (faces) writePolygons(shape, faces, table);
  else writeTriangles(shape, table);
  return { table, simplexOf: faces && firstSimplices(faces) };
}

function fitPlanes(shape: AnyShape, simplexOf: Int32Array | null, table: FacetTable): void {
  const { rank, cloud, flat } = shape;
  const { dimension } = cloud;
  const { count, normals } = table;
  const isWhole = shape instanceof WholeShape;
  // Where the flat has many more normals than axes of its own, taking their parts away is the longer way.
  const inFlat = flat && rank > 3 && rank >= dimension - rank ? normalsInFlat(shape, flat) : null;
  let corners = isWhole ? shape.spanningCorners() : shape.corners;
  if (isWhole && inFlat) corners = shape.orientedCorners();
  const turnOutward = isWhole ? outwardTurner(shape) : null;
  const fitter = rank === dimension && rank > 1 ? new UnitNormals(cloud) : null;
  for (let face = 0; face < count; face++) {
    const simplex = simplexOf ? simplexOf[face] : face;
    const at = simplex * rank;
    if (fitter) {
      fitter.fit(corners, at, normals, face * dimension);
      turnOutward?.(face, normals);
    } else {
      const normal = inFlat ? inFlat(corners, at) : exactNormal(shape, corners, simplex);
      normals.set(unitVector(normal), face * dimension);
    }
    placePlane(cloud, table, face, corners, at, rank);
  }
}

/**
 * Reverses the unit normal of a facet's spanning corners, if it points inward. The vertices' mean nearly always tells.
 */
function outwardTurner(shape: WholeShape): (facet: number, normals: Float64Array) => void {
  const { cloud, rank } = shape;
  const { coordinates, dimension } = cloud;
  const corners = shape.spanningCorners();
  const mean = meanOf(cloud, range(cloud.count));
  // This is far more than the rounding of the mean and of a height, with the error of the normal.
  const margin = cloud.min.reduce(
    (sum, _, k) => sum + 2 ** -20 * cloud.extent(k) + 2 ** -50 * Math.abs(mean[k]),
    2 ** -1000,
  );
  return (facet, normals) => {
    const origin = corners[facet * rank] * dimension;
    const row = facet * dimension;
    let height = 0;
    for (let k = 0; k < dimension; k++) height += normals[row + k] * (mean[k] - coordinates[origin + k]);
    const isOutward = Math.abs(height) > margin ? height < 0 : shape.facesOutward(facet);
    for (let k = 0; !isOutward && k < dimension; k++) normals[row + k] = 0 - normals[row + k];
  };
}
