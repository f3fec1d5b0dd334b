// Walks through a finished Delaunay triangulation to the simplex that holds a point.
import { flatOrientation } from '../../predicates/orientation.js';
import { walkMesh } from '../mesh/walk.js';
import type { Cloud } from '../points/cloud.js';
import type { Complex } from './kernels/complex.js';

/** Gives −1 for a point outside. Each step raises the lifted plane over the point, so no simplex comes twice. */
export function walk(projection: Cloud, { corners, neighbors }: Complex, start: number, point: Float64Array): number {
  const rank = projection.dimension;
  const size = rank + 1;
  const isBeyond = (simplex: number, replaced: number): boolean => {
    const points = projection.gather(corners, simplex * size, size);
    for (let k = 0; k < rank; k++) points[replaced * rank + k] = point[k];
    return flatOrientation(points, rank) < 0;
  };
  return walkMesh(neighbors, size, start, { isBeyond });
}
