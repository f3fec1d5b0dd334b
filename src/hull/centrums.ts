// Gives centrums to the facets of an exact hull that merged mode takes as they are.
import type { Cloud } from '../points/cloud.js';
import { dotAt, writeMean } from '../points/vectors.js';
import type { ThickFacetTable } from './types.js';

/**
 * A centrum is the mean of the facet's vertices, put on its plane. The table's vertices are still positions in the
 * cloud.
 */
export function placeCentrums(cloud: Cloud, table: ThickFacetTable): void {
  const { coordinates, dimension } = cloud;
  if (dimension === 3) return placeInSpace(coordinates, table);
  const { count, vertexStarts, vertices, normals, offsets, centrums } = table;
  for (let face = 0, row = 0; face < count; face++, row += dimension) {
    writeMean(cloud, vertices, vertexStarts[face], vertexStarts[face + 1], centrums, row);
    const height = dotAt(normals, row, centrums, row, dimension) + offsets[face];
    for (let k = row; k < row + dimension; k++) centrums[k] -= height * normals[k];
  }
}

/** The same in space, where small hulls come by the thousand, without the loops over the axes. */
function placeInSpace(p: Float64Array, table: ThickFacetTable): void {
  const { count, vertexStarts, vertices, normals, offsets, centrums } = table;
  for (let face = 0, row = 0; face < count; face++, row += 3) {
    const start = vertexStarts[face];
    const size = vertexStarts[face + 1] - start;
    const origin = 3 * vertices[start];
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = start + 1; at < start + size; at++) {
      const point = 3 * vertices[at];
      x += p[point] - p[origin];
      y += p[point + 1] - p[origin + 1];
      z += p[point + 2] - p[origin + 2];
    }
    x = p[origin] + x / size;
    y = p[origin + 1] + y / size;
    z = p[origin + 2] + z / size;
    const height = normals[row] * x + normals[row + 1] * y + normals[row + 2] * z + offsets[face];
    centrums[row] = x - height * normals[row];
    centrums[row + 1] = y - height * normals[row + 1];
    centrums[row + 2] = z - height * normals[row + 2];
  }
}
