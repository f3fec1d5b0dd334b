// What the Delaunay kernels share: their input, their first mesh, and the step from a mesh to the result.
import { HullError } from '../../../predicates/error.js';
import { lookUp } from '../../core/arrays.js';
import { surfaceOfSimplex, type SimplexMesh, type Simplices } from '../../mesh/simplex-mesh.js';
import { turnFor } from '../lift/filters.js';
import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';

/** What every kernel ends in: `rank + 1` sites for each simplex, positively oriented in the projection. */
export type Complex = Simplices;

/** What the kernels of rank 2 and up start from. */
export interface Insertions {
  readonly lift: Lift;
  /** Distinct sites of the lift. The first `rank + 1` span a simplex. */
  readonly order: Int32Array;
  /** For each site of the lift, its index in the result. */
  readonly names: Int32Array;
  readonly maxFacets: number;
}

/** The first `rank + 1` sites as a positive simplex, and one with INFINITE as its last corner on each of its facets. */
export function firstMesh({ lift, order, maxFacets }: Insertions): SimplexMesh {
  checkSimplexLimit(lift.rank + 2, maxFacets);
  const sites = order.slice(0, lift.rank + 1);
  // The mesh exchanges two corners of each odd facet, and the finite one is number rank + 1.
  const positive = turnFor(lift.rank)(lift, sites, 0, 0, sites[0]) > 0;
  if (positive === (lift.rank % 2 === 0)) sites.subarray(0, 2).reverse();
  return surfaceOfSimplex([...sites, INFINITE]);
}

/** A copy of the finite simplices, with their sites renamed. The mesh is left as it is. */
export function finiteSnapshot(mesh: SimplexMesh, names: Int32Array): Complex {
  const complex = mesh.snapshot((simplex) => mesh.entryOf(simplex, INFINITE) < 0);
  lookUp(complex.corners, names);
  return complex;
}

/** The arrays of a mesh with no vacant slot, without their spare room. */
export function trimmed(mesh: SimplexMesh): Complex {
  const length = mesh.count * mesh.dimension;
  return { corners: trim(mesh.corners, length), neighbors: trim(mesh.neighbors, length) };
}

/** Copies only where that frees much memory. */
function trim(array: Int32Array, length: number): Int32Array {
  return array.buffer.byteLength / 4 - length > length / 8 ? array.slice(0, length) : array.subarray(0, length);
}

/** The count is that of the lifted hull's facets: the simplices, and the faces on their boundary. */
export function checkSimplexLimit(count: number, maxFacets: number): void {
  if (count <= maxFacets) return;
  throw new HullError(
    'LIMIT',
    `The triangulation grew past maxFacets, ${maxFacets} simplices and boundary faces. ` +
      'Raise that option if memory allows, or use fewer points or dimensions.',
  );
}
