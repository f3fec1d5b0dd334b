// The great circle between two sites, in floating point.
import { difference } from '../../predicates/integer-vectors.js';
import { roundedUnit } from './fixed-point.js';
import type { SphereSites } from './sites.js';

export const crossOf = (a: Float64Array, b: Float64Array): Float64Array =>
  a.map((_, k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

/** The unit normal of two sites' bisector, on the side of the first. */
export const bisectorNormal = ({ exact }: SphereSites, site: number, other: number): Float64Array =>
  roundedUnit(difference(exact.position(site), exact.position(other)));
