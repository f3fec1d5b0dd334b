// Finds the vertices and the neighbours of each facet from the simplices that make it up.
import { range } from '../core/arrays.js';
import type { Faces } from '../core/boundary.js';
import { listAt, positionsByKey, type Lists } from '../core/lists.js';
import { collectByFace, uniteCoplanar } from '../quickhull/exact/faces.js';
import type { AnyShape, Shape } from './shape.js';
import type { FacetTable } from './types.js';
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
export function trueFaces({ rank, shadow, corners, neighbors, faces }: Shape): Faces {
  if (rank > 1 && faces !== 'simplices') return faces ?? uniteCoplanar(shadow.inFilterRange(), corners, neighbors);
  const count = corners.length / Math.max(1, rank);
  return { count, faceOf: range(count) };
}

/** For each true facet, one simplex that spans it and faces outward: its number in `corners`. */
export function facetSimplices(shape: AnyShape): { corners: Int32Array; simplexOf: Int32Array } {
  if (shape instanceof WholeShape) return { corners: shape.orientedCorners(), simplexOf: range(shape.facetCount) };
  return { corners: shape.corners, simplexOf: firstSimplices(trueFaces(shape)) };
}

function firstSimplices({ count, faceOf }: Faces): Int32Array {
  const simplexOf = new Int32Array(count);
  for (let simplex = faceOf.length - 1; simplex >= 0; simplex--) simplexOf[faceOf[simplex]] = simplex;
  return simplexOf;
}

/** Its simplices are those of `spanningCorners`. */
export function wholeOutlines({ whole, facetCount }: WholeShape): Outlines {
  return { vertices: whole.facetVertices, neighbors: whole.facetNeighbors, simplexOf: range(facetCount) };
}

export function outlinesOf(shape: Shape, faces: Faces): Outlines {
  const simplexOf = firstSimplices(faces);
  const { vertices, neighbors } = shape.rank === 3 ? polygons(shape, faces) : vertexSets(shape, faces);
  return { vertices, neighbors, simplexOf };
}

function vertexSets({ rank, cloud, corners, neighbors }: Shape, faces: Faces): Omit<Outlines, 'simplexOf'> {
  const { faceOf } = faces;
  const across = (at: number): number => {
    const face = faceOf[neighbors[at]];
    return face === faceOf[Math.floor(at / rank)] ? -1 : face;
  };
  const vertices = collectByFace(faces, rank, cloud.count, (at) => corners[at]);
  if (rank > 3) for (let face = 0; face < faces.count; face++) listAt(vertices, face).sort();
  return { vertices, neighbors: collectByFace(faces, rank, faces.count, across) };
}

/** What `outlinesOf` gives at rank 3 where each triangle is a facet, written straight into a table. */
export function writeTriangles({ corners, neighbors }: Shape, table: FacetTable): void {
  const { vertexStarts, neighborStarts, vertices, neighbors: beyond } = table;
  for (let face = 0, at = 0; at < corners.length; face++, at += 3) {
    let first = corners[at + 1] < corners[at] ? 1 : 0;
    if (corners[at + 2] < corners[at + first]) first = 2;
    const second = first === 2 ? 0 : first + 1;
    const third = 3 - first - second;
    vertices[at] = corners[at + first];
    vertices[at + 1] = corners[at + second];
    vertices[at + 2] = corners[at + third];
    beyond[at] = neighbors[at + third];
    beyond[at + 1] = neighbors[at + first];
    beyond[at + 2] = neighbors[at + second];
    vertexStarts[face + 1] = neighborStarts[face + 1] = at + 3;
  }
}

/** Chains the edges around each facet, from its lowest vertex on. */
function polygons({ cloud, corners, neighbors }: Shape, { count, faceOf }: Faces): Omit<Outlines, 'simplexOf'> {
  const members = positionsByKey(faceOf, count);
  const starts = new Int32Array(count + 1);
  const ring = new Int32Array(corners.length);
  const beyond = new Int32Array(corners.length);
  const nextVertex = new Int32Array(cloud.count);
  const faceAfter = new Int32Array(cloud.count);
  let length = 0;
  for (let face = 0; face < count; face++) {
    let vertex = cloud.count;
    let edgeCount = 0;
    for (let member = members.starts[face]; member < members.starts[face + 1]; member++) {
      const at = 3 * members.items[member];
      for (let k = 0; k < 3; k++) {
        if (faceOf[neighbors[at + k]] === face) continue;
        const from = corners[at + ((k + 1) % 3)];
        nextVertex[from] = corners[at + ((k + 2) % 3)];
        faceAfter[from] = faceOf[neighbors[at + k]];
        vertex = Math.min(vertex, from);
        edgeCount++;
      }
    }
    for (; edgeCount > 0; edgeCount--) {
      ring[length] = vertex;
      beyond[length++] = faceAfter[vertex];
      vertex = nextVertex[vertex];
    }
    starts[face + 1] = length;
  }
  return { vertices: { starts, items: ring.slice(0, length) }, neighbors: { starts, items: beyond.slice(0, length) } };
}
