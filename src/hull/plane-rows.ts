// Converts planes to and from rows, each a unit normal and then an offset, as thick facets and a `PlaneTree` keep them.
import type { Bands } from '../quickhull/merged/thick-facets.js';
import type { FacetTable, Plane, ThickFacet } from './types.js';

export function rowsOfTable({ count, normals, offsets }: FacetTable, dimension: number): Float64Array {
  const rows = new Float64Array(count * (dimension + 1));
  for (let facet = 0, row = 0; facet < count; facet++) {
    for (let k = 0; k < dimension; k++) rows[row++] = normals[facet * dimension + k];
    rows[row++] = offsets[facet];
  }
  return rows;
}

export function writeRowsToTable(rows: Float64Array, { count, normals, offsets }: FacetTable, dimension: number): void {
  for (let facet = 0, row = 0; facet < count; facet++) {
    for (let k = 0; k < dimension; k++) normals[facet * dimension + k] = rows[row++];
    offsets[facet] = rows[row++];
  }
}

export function bandsOfPlanes(planes: readonly Plane[], dimension: number): Bands {
  const rows = new Float64Array(planes.length * (dimension + 1));
  planes.forEach(({ normal, offset }, plane) => {
    rows.set(normal, plane * (dimension + 1));
    rows[plane * (dimension + 1) + dimension] = offset;
  });
  const inners = Float64Array.from(planes, ({ inner }) => inner);
  const outers = Float64Array.from(planes, ({ outer }) => outer);
  return { rows, inners, outers };
}

/** The normals are views of the rows. */
export function planesOfBands({ rows, inners, outers }: Bands, dimension: number): Plane[] {
  return Array.from(inners, (inner, plane) => {
    const row = plane * (dimension + 1);
    return { normal: rows.subarray(row, row + dimension), offset: rows[row + dimension], inner, outer: outers[plane] };
  });
}

/** The centrums of some facets, end to end. */
export function centrumsOf(facets: readonly ThickFacet[], dimension: number): Float64Array {
  const centrums = new Float64Array(facets.length * dimension);
  facets.forEach(({ centrum }, facet) => centrums.set(centrum, facet * dimension));
  return centrums;
}
