// The corners of a lattice are often 0, or halfway between two doubles, and no error bound can round those. But their
// offsets from the site are usually doubles, so a filter's estimate is the very solution, and that is cheap to prove.
import { differenceError, productError, sumError } from '../../../predicates/double-double.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Corners } from '../../halfspace/corners.js';
import type { Meeting, CornerPlane } from './filters.js';

/** The error of a product that is larger than this cannot have been lost to underflow. */
const LEAST_PRODUCT = 2 ** -900;

/** The site, and the point of the plane that is being tested. */
const site = /* @__PURE__ */ new Float64Array(3);
const end = /* @__PURE__ */ new Float64Array(3);

/** Sets a point from the estimate that a filter left, if that lies on every plane with no rounding at all. */
export function takeEstimate(meeting: Meeting, corners: Corners, point: number): boolean {
  const { a, b, c, estimate, error } = meeting;
  const { coordinates, tails, errors, dimension } = corners;
  // The planes are then not known to be independent.
  if (Number.isNaN(error)) return false;
  site[0] = meeting.x;
  site[1] = meeting.y;
  site[2] = meeting.z;
  for (let k = 0; k < dimension; k++) if (Math.abs(estimate[k]) <= error) estimate[k] = 0;
  if (!isOn(a, estimate, dimension) || !isOn(b, estimate, dimension) || (dimension === 3 && !isOn(c, estimate, 3)))
    return false;
  errors[point] = 0;
  for (let k = 0, at = point * dimension; k < dimension; k++, at++) {
    coordinates[at] = site[k] + estimate[k] + 0;
    tails[at] = sumError(site[k], estimate[k]);
    // The difference of two tails is rounded.
    errors[point] += 2 * ROUNDOFF * Math.abs(tails[at]);
  }
  return true;
}

function isOn(
  { x, y, z, share, ownWeight, otherWeight }: CornerPlane,
  offset: Float64Array,
  dimension: number,
): boolean {
  end[0] = x;
  end[1] = y;
  end[2] = z;
  let sum = ownWeight - otherWeight;
  let lost = Math.abs(differenceError(ownWeight, otherWeight));
  for (let k = 0; k < dimension; k++) {
    const normal = end[k] - share * site[k];
    if (normal === 0) continue;
    const factor = share * normal - 2 * offset[k];
    if (factor !== 0 && Math.abs(normal * factor) < LEAST_PRODUCT) return false;
    lost +=
      Math.abs(differenceError(end[k], share * site[k])) + Math.abs(differenceError(share * normal, 2 * offset[k]));
    lost += Math.abs(productError(normal, factor)) + Math.abs(sumError(sum, normal * factor));
    sum += normal * factor;
  }
  return sum === 0 && lost === 0;
}
