// Finds the regions that the seeds of a `.poly` lie in.
import type { ShapeMesh } from '../../meshing/types.js';
import { regionCountOf } from './polygons.js';
import type { RegionSeed } from './shape-file.js';

/** For each region of a plane mesh, the last seed within it, as in Triangle. */
export function seedsOfRegions(mesh: ShapeMesh, seeds: readonly RegionSeed[]): (RegionSeed | undefined)[] {
  const found = new Array<RegionSeed | undefined>(regionCountOf(mesh)).fill(undefined);
  for (const seed of seeds) {
    const triangle = mesh.locate([seed.x, seed.y]);
    if (triangle >= 0) found[mesh.regionOf[triangle]] = seed;
  }
  return found;
}

/** The area limit at any place. `mesh` is the unrefined triangulation of the shape's whole hull. */
export function areaLimitsOf(mesh: ShapeMesh, seeds: readonly RegionSeed[]): (x: number, y: number) => number {
  const found = seedsOfRegions(mesh, seeds);
  return (x, y) => found[mesh.regionOf[mesh.locate([x, y])]]?.maxArea ?? Infinity;
}
