// Makes the `facets` of an exact hull, as views of three shared buffers.
import { range } from '../core/arrays.js';
import type { Lists } from '../core/lists.js';
import { UnitNormals, unitVector } from '../planes/unit-normals.js';
import { meanOf } from '../points/vectors.js';
import { outlinesOf, trueFaces, wholeOutlines } from './facet-outlines.js';
import { exactNormal, normalsInFlat } from './normals.js';
import { planeThrough } from './planes.js';
import type { AnyShape } from './shape.js';
import type { Facet } from './types.js';
import { WholeShape } from './whole-shape.js';

export function exactFacets(shape: AnyShape): Facet[] {
  const { rank, cloud, flat } = shape;
  if (rank < 1) return [];
  const { dimension } = cloud;
  const isWhole = shape instanceof WholeShape;
  const { vertices, neighbors, simplexOf } = isWhole ? wholeOutlines(shape) : outlinesOf(shape, trueFaces(shape));
  // Where the flat has many more normals than axes of its own, taking their parts away is the longer way.
  const inFlat = flat && rank > 3 && rank >= dimension - rank ? normalsInFlat(shape, flat) : null;
  const corners = !isWhole ? shape.corners : inFlat ? shape.orientedCorners() : shape.spanningCorners();
  const turnOutward = isWhole ? outwardTurner(shape) : null;
  const verticesOf = unsignedViews(vertices);
  const neighborsOf = unsignedViews(neighbors);
  const normals = new ArrayBuffer(8 * dimension * simplexOf.length);
  const fitter = rank === dimension && rank > 1 ? new UnitNormals(cloud) : null;
  const facets: Facet[] = [];
  for (let face = 0; face < simplexOf.length; face++) {
    const at = simplexOf[face] * rank;
    const normal = new Float64Array(normals, 8 * dimension * face, dimension);
    if (fitter) {
      fitter.fit(corners, at, normal);
      turnOutward?.(face, normal);
    } else {
      normal.set(unitVector(inFlat ? inFlat(corners, at) : exactNormal(shape, corners, simplexOf[face])));
    }
    const { offset, inner, outer } = planeThrough(cloud, normal, corners, at, rank);
    facets.push({ vertices: verticesOf(face), neighbors: neighborsOf(face), normal, offset, inner, outer });
  }
  return facets;
}

/** Reverses the unit normal of a facet's spanning corners, if it points inward. The vertices' mean nearly always tells. */
function outwardTurner(shape: WholeShape): (facet: number, normal: Float64Array) => void {
  const { cloud, rank } = shape;
  const { coordinates, dimension } = cloud;
  const corners = shape.spanningCorners();
  const mean = meanOf(cloud, range(cloud.count));
  // This is far more than the rounding of the mean and of a height, with the error of the normal.
  const doubt = cloud.min.reduce(
    (sum, _, k) => sum + 2 ** -20 * cloud.extent(k) + 2 ** -50 * Math.abs(mean[k]),
    2 ** -1000,
  );
  return (facet, normal) => {
    const origin = corners[facet * rank] * dimension;
    let height = 0;
    for (let k = 0; k < dimension; k++) height += normal[k] * (mean[k] - coordinates[origin + k]);
    const isOutward = Math.abs(height) > doubt ? height < 0 : shape.facesOutward(facet);
    for (let k = 0; !isOutward && k < dimension; k++) normal[k] = 0 - normal[k];
  };
}

export function unsignedViews({ starts, items }: Lists): (list: number) => Uint32Array {
  const { buffer, byteOffset } = items;
  return (list) => new Uint32Array(buffer, byteOffset + 4 * starts[list], starts[list + 1] - starts[list]);
}
