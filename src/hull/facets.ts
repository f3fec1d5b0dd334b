// Makes the `facets` of an exact hull, as views of three shared buffers.
import type { Lists } from '../core/lists.js';
import { UnitNormals, unitVector } from '../planes/unit-normals.js';
import { outlinesOf, trueFaces } from './facet-outlines.js';
import { exactNormal } from './normals.js';
import { planeThrough } from './planes.js';
import type { Shape } from './shape.js';
import type { Facet } from './types.js';

export function exactFacets(shape: Shape): Facet[] {
  const { rank, cloud, corners } = shape;
  if (rank < 1) return [];
  const { dimension } = cloud;
  const { vertices, neighbors, simplexOf } = outlinesOf(shape, trueFaces(shape));
  const verticesOf = unsignedViews(vertices);
  const neighborsOf = unsignedViews(neighbors);
  const normals = new ArrayBuffer(8 * dimension * simplexOf.length);
  const fitter = rank === dimension && rank > 1 ? new UnitNormals(cloud) : null;
  const facets: Facet[] = [];
  for (let face = 0; face < simplexOf.length; face++) {
    const at = simplexOf[face] * rank;
    const normal = new Float64Array(normals, 8 * dimension * face, dimension);
    if (fitter) fitter.fit(corners, at, normal);
    else normal.set(unitVector(exactNormal(shape, simplexOf[face])));
    const { offset, inner, outer } = planeThrough(cloud, normal, corners, at, rank);
    facets.push({ vertices: verticesOf(face), neighbors: neighborsOf(face), normal, offset, inner, outer });
  }
  return facets;
}

export function unsignedViews({ starts, items }: Lists): (list: number) => Uint32Array {
  const { buffer, byteOffset } = items;
  return (list) => new Uint32Array(buffer, byteOffset + 4 * starts[list], starts[list + 1] - starts[list]);
}
