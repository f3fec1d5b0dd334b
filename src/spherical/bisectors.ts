// The great circle between two sites, in floating point.
import { difference } from '../../predicates/integer-vectors.js';
import { roundedUnit } from './fixed-point.js';
import type { SphereSites } from './sites.js';

/** The unit normal of two sites' bisector, on the side of the first. */
export const bisectorNormal = ({ exact }: SphereSites, site: number, other: number): Float64Array =>
  roundedUnit(difference(exact.position(site), exact.position(other)));
