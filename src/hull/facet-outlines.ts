// Finds the vertices and the neighbours of each facet from the simplices that make it up.
import { range } from '../core/arrays.js';
import { listAt, lookedUp, positionsByKey, type Lists } from '../core/lists.js';
import { collectByFace, uniteCoplanar, type Faces } from '../quickhull/exact/faces.js';
import type { AnyShape, Shape } from './shape.js';
import { WholeShape } from './whole-shape.js';

/** Which vertices and neighbours each facet has, in the orders that `Facet` promises. */
export interface Outlines {
  /** The caller's point indices. */
  readonly vertices: Lists;
  readonly neighbors: Lists;
  /** One simplex of each facet. */
  readonly simplexOf: Int32Array;
}

/** The true facets of a convex shape. */
export function trueFaces({ rank, shadow, corners, neighbors }: Shape): Faces {
  if (rank > 1) return uniteCoplanar(shadow.inFilterRange(), corners, neighbors);
  return { count: corners.length, faceOf: range(corners.length) };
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
export function wholeOutlines({ whole, ids, facetCount }: WholeShape): Outlines {
  const vertices = lookedUp(whole.facetVertices, ids);
  const neighbors = { ...whole.facetNeighbors, items: whole.facetNeighbors.items.slice() };
  return { vertices, neighbors, simplexOf: range(facetCount) };
}

export function outlinesOf(shape: Shape, faces: Faces): Outlines {
  const simplexOf = firstSimplices(faces);
  const { vertices, neighbors } = shape.rank === 3 ? polygons(shape, faces) : vertexSets(shape, faces);
  for (let at = 0; at < vertices.items.length; at++) vertices.items[at] = shape.ids[vertices.items[at]];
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
