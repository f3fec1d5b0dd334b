// Checks that simplices cover the hull of their sites without a gap or an overlap.
import { flatOrientation } from '../../predicates/orientation.js';
import type { Cloud } from '../points/cloud.js';
import { checkExactHull } from './exact-hull.js';
import { Faults } from './faults.js';
import { pairRidges, ridgeAt } from './ridges.js';

/** Simplices, each positively oriented, that tile the hull of the sites. */
export interface Tiling {
  readonly corners: Int32Array;
  /** For each entry of `corners`, the simplex across the ridge opposite it, or −1. */
  readonly neighbors: Int32Array;
  /** For each entry of `corners`, the entry across the ridge opposite it, or −1. */
  readonly partners: Int32Array;
  /** For each simplex, 1 if its first two corners were exchanged to orient it. */
  readonly exchanged: Uint8Array;
}

/**
 * Checks that simplices tile the hull of a cloud of full rank, and orients them in place. Where all are positive and
 * each inner ridge is crossed from both sides, the number of simplices over a point is the boundary's winding number
 * about it. So it is enough that the boundary is that of the hull, once round.
 */
export function checkTiling(cloud: Cloud, corners: Int32Array, mustBePositive: boolean, faults: Faults): Tiling | null {
  const size = cloud.dimension + 1;
  const exchanged = new Uint8Array(corners.length / size);
  for (let simplex = 0, at = 0; at < corners.length; simplex++, at += size) {
    const turn = flatOrientation(cloud.gather(corners, at, size), cloud.dimension);
    if (turn === 0) faults.add('flat', `Simplex ${simplex} is flat.`, { simplex });
    if (turn >= 0) continue;
    if (mustBePositive) faults.add('orientation', `Simplex ${simplex} is negatively oriented.`, { simplex });
    corners.subarray(at, at + 2).reverse();
    exchanged[simplex] = 1;
  }
  if (!faults.none) return null;

  const pairing = new Faults();
  const partners = pairRidges(corners, size, pairing, true);
  for (const { ridge, simplex } of pairing.list) {
    faults.add('overlap', `Simplex ${simplex} overlaps another at the ridge on points ${ridge?.join(', ')}.`, {
      ridge,
      simplex,
    });
  }
  if (!partners || !faults.none) return null;
  checkBoundary(cloud, corners, partners, faults);
  const neighbors = partners.map((at) => (at < 0 ? -1 : Math.floor(at / size)));
  return faults.none ? { corners, neighbors, partners, exchanged } : null;
}

function checkBoundary(cloud: Cloud, corners: Int32Array, partners: Int32Array, faults: Faults): void {
  const { dimension } = cloud;
  const size = dimension + 1;
  const entries: number[] = [];
  for (let at = 0; at < partners.length; at++) if (partners[at] < 0) entries.push(at);
  const simplices = new Int32Array(entries.length * dimension);
  entries.forEach((at, face) => {
    simplices.set(ridgeAt(corners, size, at), face * dimension);
    // A ridge faces outward if it is opposite an even corner.
    if ((at % size) % 2 === 1 && dimension > 1) simplices.subarray(face * dimension, face * dimension + 2).reverse();
  });

  const found = new Faults();
  checkExactHull({ dimension, simplices }, cloud, found);
  for (const { kind, point, simplex: face } of found.list) {
    if (kind === 'not-extreme') continue;
    if (face === undefined) return faults.add('open', 'The boundary of the simplices is not that of the hull.');
    const simplex = Math.floor(entries[face] / size);
    const ridge = ridgeAt(corners, size, entries[face]);
    const name = `the ridge on points ${ridge.join(', ')} of simplex ${simplex}`;
    if (kind === 'outside') {
      faults.add(kind, `Point ${point} is beyond ${name}, which has no second simplex.`, { point, ridge, simplex });
    } else {
      faults.add(kind === 'overlap' ? kind : 'open', `The boundary is not that of the hull at ${name}.`, {
        ridge,
        simplex,
      });
    }
  }
}
