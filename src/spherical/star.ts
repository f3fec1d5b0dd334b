// A site and its neighbours in BigInts, with no more bits than their corners and their cell need.
import type { BigVector } from './fixed-point.js';
import type { SphereSites } from './sites.js';

/** Sites that are d apart and off by e have corners within about e/d², and areas within e/d³. Here e is `UNIT_ERROR`. */
const LEAST_GAP = 2 ** -18;
const COARSE_BITS = 100;

/** Vectors of the length 2^bits. */
export interface BigStar {
  readonly centre: BigVector;
  readonly ring: readonly BigVector[];
  readonly bits: number;
}

export function bigStarOf(sites: SphereSites, site: number, neighbors: readonly number[]): BigStar {
  const { units } = sites;
  const areApart = (a: number, b: number): boolean =>
    [0, 1, 2].some((k) => Math.abs(units[6 * a + k] - units[6 * b + k]) > LEAST_GAP);
  const isCoarse = neighbors.every(
    (other, k) => areApart(other, site) && areApart(other, neighbors[(k + 1) % neighbors.length]),
  );
  const scaled = (at: number): bigint => BigInt(Math.round(units[at] * 2 ** 100));
  const unitOf = (other: number): BigVector =>
    isCoarse ? [0, 1, 2].map((k) => scaled(6 * other + k) + scaled(6 * other + k + 3)) : sites.exact.unit(other);
  return { centre: unitOf(site), ring: neighbors.map(unitOf), bits: isCoarse ? COARSE_BITS : sites.exact.bits };
}
