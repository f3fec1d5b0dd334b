// Tests whether an exact hull is so clearly convex that merged mode has nothing to merge.
import { Elimination } from '../../../predicates/elimination.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import { ORIENT3D_ERROR } from '../../../predicates/orient3d.js';
import type { Boundary, Faces } from '../../core/boundary.js';
import type { Cloud } from '../../points/cloud.js';
import { norm } from '../../points/vectors.js';
import { runStarts } from '../cull/sample.js';
import { TetrahedronPlanes } from '../exact/tetrahedron-planes.js';
import { sumOfMagnitudes } from '../triangle.js';

/** Room, in units of E, for the rounding of the planes and centrums that an exact hull's simplices are given later. */
export const PLANE_ERROR = 16;
const SAMPLE_SIMPLICES = 32;

/**
 * Whether each simplex of an exact hull has its centre more than `depth` under its neighbours' planes. All its corners
 * but one are on such a plane, so that one must be d times as deep. The cloud is of moderate size.
 */
export function isClearlyConvex(cloud: Cloud, boundary: Boundary, depth: number): boolean {
  const { dimension } = cloud;
  if (dimension === 3) return isClearlyConvex3d(cloud, boundary, null, 3 * depth);
  if (dimension === 4 && isClearlyConvex4d(cloud, boundary, 4 * depth)) return true;
  const isClear = simplexTest(cloud, boundary, depth);
  for (let start = 0; start < boundary.corners.length; start += dimension) if (!isClear(start)) return false;
  return true;
}

/**
 * The same for the true facets of an exact hull in space. Their centres are held three times as deep, so that a hull
 * that is flat within the tolerance does not pass. A mean of n vertices, here or as a centrum, is off by less than n ·
 * E / 2.
 */
export function hasClearlyConvexFaces(
  cloud: Cloud,
  boundary: Boundary,
  faces: Faces,
  depth: number,
  roundoff: number,
): boolean {
  const mostVertices = faces.faceOf.length - faces.count + 3;
  return isClearlyConvex3d(cloud, boundary, faces, 3 * depth + mostVertices * roundoff);
}

/** Whether over half of a sample of the simplices pass the test of `isClearlyConvex`. */
export function isMostlyConvex(cloud: Cloud, boundary: Boundary, depth: number): boolean {
  const count = boundary.corners.length / boundary.rank;
  const sample = runStarts(count, Math.min(count, SAMPLE_SIMPLICES), 1);
  const isClear = simplexTest(cloud, boundary, depth);
  return 2 * sample.filter((simplex) => isClear(simplex * boundary.rank)).length > sample.length;
}

/** The test of the simplex whose corners start at some entry, in any dimension. */
function simplexTest({ coordinates, dimension }: Cloud, boundary: Boundary, depth: number): (start: number) => boolean {
  const elimination = new Elimination(dimension - 1, dimension);
  const normal = new Float64Array(dimension);
  const { corners } = boundary;
  return (start) => {
    elimination.loadEdges(coordinates, corners, start);
    if (!elimination.factor(1)) return false;
    const error = elimination.nullVector(normal, 0) * (3 * elimination.errorBound + (dimension + 2) * ROUNDOFF);
    const ceiling = -dimension * depth * (norm(normal) + dimension * error);
    for (let at = start; at < start + dimension; at++) {
      const far = farCorner(boundary, at, start / dimension) * dimension;
      let height = 0;
      for (let k = 0; k < dimension; k++) {
        const step = coordinates[far + k] - coordinates[corners[start] * dimension + k];
        height += normal[k] * step + error * Math.abs(step);
      }
      if (!(height < ceiling)) return false;
    }
    return true;
  };
}

/** The corner of the neighbour across a ridge that is not on that ridge. */
export function farCorner({ rank, corners, neighbors }: Boundary, ridge: number, simplex: number): number {
  let at = neighbors[ridge] * rank;
  while (neighbors[at] !== simplex) at++;
  return corners[at];
}

/**
 * Holds against each triangle the far corners of its neighbours, or with `faces` the centres of the facets beyond it.
 * This runs on every facet, so it keeps its vectors in variables: with `Triangle` it takes about 40% longer.
 */
function isClearlyConvex3d(cloud: Cloud, boundary: Boundary, faces: Faces | null, depth: number): boolean {
  const { coordinates: p } = cloud;
  const { corners, neighbors } = boundary;
  const faceOf = faces?.faceOf;
  const targets = faces ? centresOf(cloud, boundary, faces) : p;
  for (let simplex = 0, start = 0; start < corners.length; simplex++, start += 3) {
    const a = 3 * corners[start];
    const b = 3 * corners[start + 1];
    const c = 3 * corners[start + 2];
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = p[c + 2] - p[a + 2];
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const error = ORIENT3D_ERROR * sumOfMagnitudes(ux, uy, uz) * sumOfMagnitudes(vx, vy, vz);
    const ceiling = -depth * (Math.sqrt(nx * nx + ny * ny + nz * nz) + error);
    for (let at = start; at < start + 3; at++) {
      if (faceOf && faceOf[neighbors[at]] === faceOf[simplex]) continue;
      // The far corner is what is left of the neighbour's corners without the shared two, which needs no search.
      const other = 3 * neighbors[at];
      const shared = a + b + c - 3 * corners[at];
      const far = faceOf
        ? 4 * faceOf[neighbors[at]]
        : 3 * (corners[other] + corners[other + 1] + corners[other + 2]) - shared;
      const x = targets[far] - p[a];
      const y = targets[far + 1] - p[a + 1];
      const z = targets[far + 2] - p[a + 2];
      if (!(nx * x + ny * y + nz * z + error * sumOfMagnitudes(x, y, z) < ceiling)) return false;
    }
  }
  return true;
}

/** For each facet in space, the mean of its vertices and then their number. Each starts one edge of its outline. */
function centresOf(
  { coordinates: p }: Cloud,
  { corners, neighbors }: Boundary,
  { count, faceOf }: Faces,
): Float64Array {
  const centres = new Float64Array(4 * count);
  for (let simplex = 0, start = 0; start < corners.length; simplex++, start += 3) {
    const row = 4 * faceOf[simplex];
    for (let k = 0; k < 3; k++) {
      if (faceOf[neighbors[start + k]] === faceOf[simplex]) continue;
      const from = 3 * corners[k === 2 ? start : start + k + 1];
      for (let axis = 0; axis < 3; axis++) centres[row + axis] += p[from + axis];
      centres[row + 3]++;
    }
  }
  for (let row = 0; row < centres.length; row += 4) {
    for (let axis = 0; axis < 3; axis++) centres[row + axis] /= centres[row + 3];
  }
  return centres;
}

/** A quicker test, whose bounds are looser for small and thin simplices. So only true is final. */
function isClearlyConvex4d(cloud: Cloud, boundary: Boundary, depth: number): boolean {
  // The planes are fitted in turn in one slot, which takes no memory.
  const corners = new Int32Array(4);
  const slots = Int32Array.of(0);
  const planes = new TetrahedronPlanes(cloud, { corners });
  for (let start = 0; start < boundary.corners.length; start += 4) {
    for (let k = 0; k < 4; k++) corners[k] = boundary.corners[start + k];
    planes.fit(slots, 1);
    const ceiling = planes.heightAtDepth(0, depth);
    for (let at = start; at < start + 4; at++) {
      if (!(planes.height(0, farCorner(boundary, at, start >> 2)) < ceiling)) return false;
    }
  }
  return true;
}
