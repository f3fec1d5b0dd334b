// Runs a Delaunay kernel by itself, so that a test can go on with its mesh.
import { range } from '../../src/core/arrays.js';
import { liftedMesh } from '../../src/delaunay/kernels/lifted.js';
import { spaceMesh } from '../../src/delaunay/kernels/tetrahedra.js';
import { scriptRun } from '../../src/delaunay/kernels/triangle-run.js';
import { planeMesh } from '../../src/delaunay/kernels/triangles.js';
import { Lift } from '../../src/delaunay/lift/lift.js';
import { generatePoints } from '../../src/testing/index.js';

export const KERNELS = [
  { name: 'triangles', rank: 2, build: (insertions) => planeMesh(scriptRun(insertions)).mesh },
  { name: 'tetrahedra', rank: 3, build: (insertions) => spaceMesh(insertions).mesh },
  { name: 'lifted', rank: 4, build: liftedMesh },
];

/** Random sites, of which the first `inserted` are to be inserted. */
export function insertionsOf(rank, count, seed, inserted = count) {
  const projection = generatePoints('ball', count, { dimension: rank, seed });
  const lift = new Lift({ rank, projection, dimension: rank, metric: projection, weights: null, direction: 1 });
  return { lift, order: range(inserted), names: range(count), maxFacets: Infinity };
}
