// Finds the vertices of a diagram, which are the centres of its Delaunay simplices.
import { range } from '../core/arrays.js';
import { Corners } from '../halfspace/corners.js';
import { Bisectors } from './bisectors.js';
import type { Dual, Sites } from './sites.js';

/** For each group of simplices, its first. */
export function firstSimplices({ cellOf, cellCount }: Dual): Int32Array {
  const firsts = new Int32Array(cellCount);
  for (let simplex = cellOf.length - 1; simplex >= 0; simplex--) firsts[cellOf[simplex]] = simplex;
  return firsts;
}

/** At full rank: the points of equal power to the sites of each of some simplices. */
export function centresOf(sites: Sites, { simplices }: Dual, chosen: Int32Array): Corners {
  const { dimension } = sites;
  const centres = new Corners(chosen.length, dimension);
  const rows = new Bisectors(sites, null);
  const basis = range(dimension);
  const others = new Int32Array(dimension);
  for (let centre = 0; centre < chosen.length; centre++) {
    const first = chosen[centre] * (dimension + 1);
    for (let k = 0; k < dimension; k++) others[k] = simplices[first + 1 + k];
    centres.solve(centre, rows.load(simplices[first], others), basis);
  }
  return centres;
}
