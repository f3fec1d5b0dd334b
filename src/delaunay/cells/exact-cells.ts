// Groups the simplices of a triangulation into cells that are exactly cospherical.
import type { Problem } from '../../sites/problem.js';
import type { Complex } from '../kernels/complex.js';
import { liftOf } from '../lift/lift-of.js';
import { liftedSideTest } from '../lift/filters.js';

/** Simplices in groups, which are numbered in the order of their first simplex. */
export interface Grouping {
  /** For each simplex, its group, or −1. */
  readonly groupOf: Int32Array;
  readonly count: number;
}

/** Simplices are cospherical if their lifts lie in one plane. */
export function exactGrouping(problem: Problem, { corners, neighbors }: Complex): Grouping {
  const size = problem.flat.rank + 1;
  if (size < 2) return { groupOf: new Int32Array(size), count: size };
  const sideOf = liftedSideTest(liftOf(problem), corners);
  const groupOf = new Int32Array(corners.length / size).fill(-1);
  const pending: number[] = [];
  let count = 0;
  for (let seed = 0; seed < groupOf.length; seed++) {
    if (groupOf[seed] >= 0) continue;
    groupOf[seed] = count;
    for (let simplex: number | undefined = seed; simplex !== undefined; simplex = pending.pop()) {
      for (let at = simplex * size; at < (simplex + 1) * size; at++) {
        const neighbor = neighbors[at];
        if (neighbor < 0 || groupOf[neighbor] >= 0) continue;
        let back = neighbor * size;
        while (neighbors[back] !== simplex) back++;
        if (sideOf(simplex, corners[back]) !== 0) continue;
        groupOf[neighbor] = count;
        pending.push(neighbor);
      }
    }
    count++;
  }
  return { groupOf, count };
}
