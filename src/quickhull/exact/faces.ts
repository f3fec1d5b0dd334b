// Finds the true facets and the extreme vertices of a convex boundary that has coplanar simplices.
import type { Boundary, Faces } from '../../core/boundary.js';
import { isSubset, listAt, listSize, positionsByKey, transposeLists, type Lists } from '../../core/lists.js';
import { sideTest } from '../../planes/sides.js';
import type { Cloud } from '../../points/cloud.js';

type BoundaryArrays = Omit<Boundary, 'rank'>;

/** Unites the coplanar simplices of a convex boundary of full rank, with one plane for each facet. */
export function uniteCoplanar(cloud: Cloud, corners: Int32Array, neighbors: Int32Array): Faces {
  const { coordinates, dimension } = cloud;
  const side = sideTest(cloud, corners);
  const faceOf = new Int32Array(corners.length / dimension).fill(-1);
  /** For each point, the last facet that it was found on, counted from 1. */
  const foundOn = new Int32Array(cloud.count);
  const stack: number[] = [];
  let count = 0;
  for (let seed = 0; seed < faceOf.length; seed++) {
    if (faceOf[seed] >= 0) continue;
    faceOf[seed] = count++;
    for (let simplex: number | undefined = seed; simplex !== undefined; simplex = stack.pop()) {
      for (let at = simplex * dimension; at < (simplex + 1) * dimension; at++) {
        const neighbor = neighbors[at];
        if (faceOf[neighbor] >= 0) continue;
        let opposite = neighbor * dimension;
        while (neighbors[opposite] !== simplex) opposite++;
        const point = corners[opposite];
        if (foundOn[point] !== count && side(seed, coordinates, point * dimension) !== 0) continue;
        foundOn[point] = count;
        faceOf[neighbor] = count - 1;
        stack.push(neighbor);
      }
    }
  }
  return { count, faceOf };
}

/** For each facet, the distinct `keyOf` values over the entries of its simplices, leaving out negative ones. */
export function collectByFace(faces: Faces, rank: number, keyCount: number, keyOf: (at: number) => number): Lists {
  const members = positionsByKey(faces.faceOf, faces.count);
  const starts = new Int32Array(faces.count + 1);
  const items = new Int32Array(faces.faceOf.length * rank);
  const lastFace = new Int32Array(keyCount).fill(-1);
  let length = 0;
  for (let face = 0; face < faces.count; face++) {
    for (let member = members.starts[face]; member < members.starts[face + 1]; member++) {
      for (let k = 0; k < rank; k++) {
        const key = keyOf(members.items[member] * rank + k);
        if (key < 0 || lastFace[key] === face) continue;
        lastFace[key] = face;
        items[length++] = key;
      }
    }
    starts[face + 1] = length;
  }
  return { starts, items: items.slice(0, length) };
}

/**
 * Those `vertices` of a convex boundary that are extreme. The facets through a point meet in the smallest face that
 * holds it, so it is extreme unless some other vertex is on all of them.
 */
export function extremeVertices(faces: Faces, boundary: BoundaryArrays, { dimension, count }: Cloud): Int32Array {
  const { corners, vertices } = boundary;
  if (faces.count === faces.faceOf.length) return vertices;
  if (dimension === 3) return verticesOfThreeEdges(faces, boundary, count);
  const pointsOn = collectByFace(faces, dimension, count, (at) => corners[at]);
  const facesAt = transposeLists(pointsOn, count);
  const sizeOf = (face: number): number => listSize(pointsOn, face);

  return vertices.filter((vertex) => {
    if (listSize(facesAt, vertex) < dimension) return false;
    const own = listAt(facesAt, vertex);
    const smallest = own.reduce((best, face) => (sizeOf(face) < sizeOf(best) ? face : best));
    if (sizeOf(smallest) === dimension) return true;
    return !listAt(pointsOn, smallest).some((other) => other !== vertex && isSubset(own, listAt(facesAt, other)));
  });
}

/** In space, a point within a facet starts no edge between two facets, and a point within an edge starts two. */
function verticesOfThreeEdges(
  { faceOf }: Faces,
  { corners, neighbors, vertices }: BoundaryArrays,
  pointCount: number,
): Int32Array {
  const edgeCounts = new Uint8Array(pointCount);
  let extremeCount = 0;
  for (let simplex = 0, start = 0; start < corners.length; simplex++, start += 3) {
    for (let k = 0; k < 3; k++) {
      const from = corners[k === 2 ? start : start + k + 1];
      if (edgeCounts[from] === 3 || faceOf[neighbors[start + k]] === faceOf[simplex]) continue;
      if (++edgeCounts[from] === 3) extremeCount++;
    }
  }
  return extremeCount === vertices.length ? vertices : vertices.filter((vertex) => edgeCounts[vertex] === 3);
}
