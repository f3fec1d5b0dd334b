// Finds the vertices of a diagram, which are the centres of its Delaunay simplices.
import { firstOfEach, range } from '../../core/arrays.js';
import { Corners } from '../../halfspace/corners.js';
import { CornerSolver } from './solver.js';
import { dualOf, siteCount, type Dual, type Simplices, type Sites } from '../sites.js';

/** So many centres are found before they are compared. */
const BATCH = 256;

/** A triangulation in groups that are exactly cospherical, and at full rank their centres. */
export interface ExactDual {
  readonly dual: Dual;
  readonly centres: Corners | null;
}

/** `group` gives each simplex its group. It is called only if the centres do not tell them all apart. */
export function exactDualOf(sites: Sites, mesh: Simplices, group: () => Int32Array): ExactDual {
  const isFull = mesh.rank === sites.dimension;
  const distinct = isFull ? distinctCentres(sites, mesh) : null;
  const dual = dualOf(mesh, distinct ? range(distinct.count) : group(), siteCount(sites));
  return {
    dual,
    centres: distinct ?? (isFull ? centresOf(sites, dual, firstOfEach(dual.cellOf, dual.cellCount)) : null),
  };
}

/** At full rank: the points of equal power to the sites of each of some simplices. */
export function centresOf(sites: Sites, { simplices }: Simplices, chosen: Int32Array): Corners {
  const centres = new Corners(chosen.length, sites.dimension);
  const solver = new CornerSolver(sites, null);
  for (let centre = 0; centre < chosen.length; centre++) solver.solveCentre(simplices, chosen[centre], centres, centre);
  return centres;
}

/**
 * At full rank: the centre of every simplex, or null as soon as two neighbours have the same one. Equal points round
 * alike, so a result proves that each simplex is a group by itself, and spares the in-sphere tests that would show it.
 */
function distinctCentres(sites: Sites, { simplices, neighbors }: Simplices): Corners | null {
  const { dimension } = sites;
  const centres = new Corners(simplices.length / (dimension + 1), dimension);
  const solver = new CornerSolver(sites, null);
  for (let start = 0; start < centres.count; start += BATCH) {
    const end = Math.min(start + BATCH, centres.count);
    solveBatch(solver, simplices, centres, start, end);
    if (repeatsNeighbor(centres, neighbors, start, end)) return null;
  }
  return centres;
}

function solveBatch(solver: CornerSolver, simplices: Uint32Array, centres: Corners, start: number, end: number): void {
  for (let simplex = start; simplex < end; simplex++) solver.solveCentre(simplices, simplex, centres, simplex);
}

/** Whether one of the simplices from `start` up to `end` has the centre of an earlier neighbour. */
function repeatsNeighbor(
  { coordinates, dimension }: Corners,
  neighbors: Int32Array,
  start: number,
  end: number,
): boolean {
  for (let simplex = start, at = start * (dimension + 1); simplex < end; simplex++) {
    const own = simplex * dimension;
    const x = coordinates[own];
    for (let side = 0; side <= dimension; side++, at++) {
      // A mask puts the first simplex in place of a later one, which saves a branch that is hard to predict.
      const other = neighbors[at] & ((neighbors[at] - simplex) >> 31);
      if (other < 0 || coordinates[other * dimension] !== x || other !== neighbors[at]) continue;
      let k = 1;
      while (k < dimension && coordinates[other * dimension + k] === coordinates[own + k]) k++;
      if (k === dimension) return true;
    }
  }
  return false;
}
