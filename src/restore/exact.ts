// Restores an exact hull, once it is proven to be the hull of its vertices, as doubles or as decimals.
import { levelSign } from '../../predicates/level.js';
import { range } from '../core/arrays.js';
import { newJob } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import { exactResult, ExactResult } from '../hull/exact-result.js';
import type { ExactHull } from '../hull/types.js';
import { Cloud } from '../points/cloud.js';
import { shortestDecimal } from '../points/shortest-decimal.js';
import { buildOn, FASTEST } from '../quickhull/exact/build.js';
import { checkExactHull } from '../verify/exact-hull.js';
import { Faults, type Fault } from '../verify/faults.js';
import { checkEqualities, checkPlaneForm } from '../verify/planes.js';
import { damageOf } from './damage.js';
import { recordOf, type StoredHull } from './stored-hull.js';

export function restoreExact(stored: StoredHull): ExactHull {
  const fault = exactFault(stored);
  if (!fault) return new ExactResult(recordOf(stored));
  if (!isDecimalHull(stored)) throw damageOf(fault, stored.ids);
  // The stored simplices are those of the decimals, so the hull of the doubles is built anew.
  const { cloud, dimension, ids, stats } = stored;
  const points = new Cloud(cloud.coordinates, dimension, Int32Array.from(ids));
  const job = newJob(defaultMaxFacets(dimension));
  return exactResult(points, buildOn(points, job, FASTEST).boundary, { ...job, stats });
}

/** The first way in which a stored hull is not the exact hull of its points. */
export function exactFault(stored: StoredHull): Fault | undefined {
  const faults = new Faults();
  checkExactHull(stored, stored.cloud, faults);
  return faults.list[0];
}

/**
 * Whether it is the exact hull of its coordinates as they print. Nothing else marks a stored decimal hull, whose flat
 * faces rounding may have bent. Its planes are in the caller's units, and their bands hold the rounded vertices.
 */
function isDecimalHull(stored: StoredHull): boolean {
  const { cloud, dimension, rank, facets, equalities } = stored;
  const lattice = printedLattice(cloud);
  if (!lattice) return false;
  const onLattice = { ...stored, cloud: lattice, facets: undefined, equalities: undefined };
  if (exactFault(onLattice)) return false;
  if (!facets || !equalities) return true;
  const faults = new Faults();
  checkEqualities(equalities, dimension - rank, cloud, range(cloud.count), faults);
  const own = new ExactResult(recordOf(onLattice)).facets;
  if (!faults.none || facets.length !== own.length) return false;
  const sorted = (indices: Uint32Array): string => indices.slice().sort().join();
  return facets.every((facet, at) => {
    const isInBand = (point: number): boolean =>
      levelSign(facet, cloud.coordinates, point * dimension, facet.inner) >= 0 &&
      levelSign(facet, cloud.coordinates, point * dimension, facet.outer) <= 0;
    return (
      sorted(facet.vertices.map((point) => stored.ids[point])) === sorted(own[at].vertices) &&
      sorted(facet.neighbors) === sorted(own[at].neighbors) &&
      checkPlaneForm(facet, dimension, '', {}, faults) &&
      facet.vertices.every(isInBand)
    );
  });
}

/**
 * The coordinates as they print, in whole units of one power of ten for each axis. Null if that takes too many digits.
 */
function printedLattice({ coordinates, dimension }: Cloud): Cloud | null {
  const units = new Array<number>(dimension).fill(Infinity);
  const decimals = Array.from(coordinates, shortestDecimal);
  decimals.forEach(({ value, last }, at) => {
    if (value !== 0) units[at % dimension] = Math.min(units[at % dimension], last);
  });
  const whole = Float64Array.from(decimals, ({ value, digits, last }, at) =>
    value === 0 ? 0 : Number(`${digits}e${last - units[at % dimension]}`),
  );
  return whole.every(Number.isSafeInteger) ? new Cloud(whole, dimension) : null;
}
