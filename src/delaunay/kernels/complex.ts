import { HullError } from '../../../predicates/error.js';
import { SimplexMesh } from '../../mesh/simplex-mesh.js';
import { turnWith } from '../lift/exact.js';
import { INFINITE } from '../lift/general.js';
import type { Lift } from '../lift/lift.js';

/** What every kernel ends in. */
export interface Complex {
  /** `rank + 1` sites for each simplex, positively oriented in the shadow. */
  readonly corners: Int32Array;
  /** For each entry of `corners`, the simplex opposite, or −1. */
  readonly neighbors: Int32Array;
}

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
export function firstMesh({ lift, order }: Insertions): SimplexMesh {
  const sites = order.slice(0, lift.rank + 1);
  // The mesh exchanges two corners of each odd facet, and the finite one is number rank + 1.
  const positive = turnWith(lift, sites, 0, 0, sites[0]) > 0;
  if (positive === (lift.rank % 2 === 0)) sites.subarray(0, 2).reverse();
  return new SimplexMesh([...sites, INFINITE]);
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
