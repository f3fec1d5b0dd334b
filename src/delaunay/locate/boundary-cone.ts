// A second triangulation of the sites' hull, with no more simplices than the boundary has ridges.
import { RidgeMatcher } from '../../mesh/ridge-matcher.js';
import type { Complex } from '../kernels/complex.js';
import { turnFor } from '../lift/filters.js';
import type { Lift } from '../lift/lift.js';

/** Joins one vertex to each ridge of the boundary whose plane does not hold it. */
export function boundaryCone(lift: Lift, complex: Complex): Complex {
  const size = lift.rank + 1;
  const turn = turnFor(lift.rank);
  const apex = complex.corners[0];
  const entries: number[] = [];
  for (let ridge = complex.neighbors.indexOf(-1); ridge >= 0; ridge = complex.neighbors.indexOf(-1, ridge + 1)) {
    const first = ridge - (ridge % size);
    if (turn(lift, complex.corners, first, ridge - first, apex) === 0) continue;
    for (let at = first; at < first + size; at++) entries.push(at === ridge ? apex : complex.corners[at]);
  }
  const corners = Int32Array.from(entries);
  const neighbors = new Int32Array(corners.length).fill(-1);
  const { first: partners } = new RidgeMatcher().match(corners, size);
  for (let at = 0; at < corners.length; at++) {
    if (partners[at] === at) continue;
    neighbors[at] = partners[at] / size;
    neighbors[partners[at]] = at / size;
  }
  return { corners, neighbors };
}
