// Finds the vertices and the neighbours of each facet from the simplices that make it up.
import { firstOfEach, range } from '../core/arrays.js';
import type { Faces } from '../core/boundary.js';
import { listAt, type Lists } from '../core/lists.js';
import { collectByFace, uniteCoplanar } from '../quickhull/exact/faces.js';
import { polygonsOf } from './polygons.js';
import type { AnyShape, HullShape } from './shape.js';
import { WholeShape } from './whole-shape.js';

/** Which vertices and neighbours each facet has, in the orders that `Facet` promises. */
export interface Outlines {
  /** Positions in the hull's `vertices`. */
  readonly vertices: Lists;
  readonly neighbors: Lists;
  /** One simplex of each facet. */
  readonly simplexOf: Int32Array;
}

/** The true facets of a convex shape. */
export function trueFaces({ rank, projection, corners, neighbors, faces }: HullShape): Faces {
  if (rank > 1 && faces !== 'simplices') return faces ?? uniteCoplanar(projection.inFilterRange(), corners, neighbors);
  const count = corners.length / Math.max(1, rank);
  return { count, faceOf: range(count) };
}

/** For each true facet, one simplex that spans it and faces outward: its number in `corners`. */
export function facetSimplices(shape: AnyShape): { corners: Int32Array; simplexOf: Int32Array } {
  if (shape instanceof WholeShape) return { corners: shape.orientedCorners(), simplexOf: range(shape.facetCount) };
  return { corners: shape.corners, simplexOf: firstSimplices(trueFaces(shape)) };
}

export const firstSimplices = ({ count, faceOf }: Faces): Int32Array => firstOfEach(faceOf, count);

/** Its simplices are those of `spanningCorners`. */
export function wholeOutlines({ whole, facetCount }: WholeShape): Outlines {
  return { vertices: whole.facetVertices, neighbors: whole.facetNeighbors, simplexOf: range(facetCount) };
}

export function outlinesOf(shape: HullShape, faces: Faces): Outlines {
  const simplexOf = firstSimplices(faces);
  const { vertices, neighbors } = shape.rank === 3 ? polygonsOf(shape, faces) : vertexSets(shape, faces);
  return { vertices, neighbors, simplexOf };
}

function vertexSets({ rank, cloud, corners, neighbors }: HullShape, faces: Faces): Omit<Outlines, 'simplexOf'> {
  const { faceOf } = faces;
  const across = (at: number): number => {
    const face = faceOf[neighbors[at]];
    return face === faceOf[Math.floor(at / rank)] ? -1 : face;
  };
  const vertices = collectByFace(faces, rank, cloud.count, (at) => corners[at]);
  if (rank > 3) for (let face = 0; face < faces.count; face++) listAt(vertices, face).sort();
  return { vertices, neighbors: collectByFace(faces, rank, faces.count, across) };
}
