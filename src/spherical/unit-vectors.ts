// The sites as unit vectors in double-double, so that the difference of two close ones is accurate.
import { DoubleDoubleSum, productError, sumError } from '../../predicates/double-double.js';
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import { findCosAndSin } from './sines.js';

/**
 * The errors of a vector's three entries sum to less than this, which is 256u². A direction's entries are each within
 * 16u² of their size. A sine or cosine is within 24u²: 8 from the series, 1 from the table and 15 from the last
 * sums. So the product of two is within 56u².
 */
export const UNIT_ERROR = 2 ** -98;

/** Six numbers for each direction: the rounded x, y and z, and then what each leaves out. */
export function unitsOfDirections(points: Float64Array): Float64Array {
  const units = new Float64Array(2 * points.length);
  const sum = new DoubleDoubleSum();
  for (let at = 0; at < points.length; at += 3) {
    const largest = Math.max(Math.abs(points[at]), Math.abs(points[at + 1]), Math.abs(points[at + 2]));
    const scale = largest > 2 ** -100 && largest < 2 ** 100 ? 1 : powerOfTwo(-exponentAbove(largest));
    sum.reset(0, 0);
    for (let k = at; k < at + 3; k++) sum.addProduct(points[k] * scale, points[k] * scale, 0);
    const length = Math.sqrt(sum.high);
    const lengthLow = (sum.high - length * length - productError(length, length) + sum.low) / (2 * length);
    for (let k = 0; k < 3; k++) {
      const value = points[at + k] * scale;
      const quotient = value / length;
      const rest = value - quotient * length - productError(quotient, length) - quotient * lengthLow;
      sum.reset(quotient, rest / length);
      units[2 * at + k] = sum.rounded;
      units[2 * at + k + 3] = sum.remainder;
    }
  }
  return units;
}

/** The same for longitudes from −180 to 180 and latitudes. */
export function unitsOfLonLats(places: Float64Array): Float64Array {
  const units = new Float64Array(3 * places.length);
  const longitude = new Float64Array(4);
  const latitude = new Float64Array(4);
  for (let from = 0, to = 0; from < places.length; from += 2, to += 6) {
    findCosAndSin(places, from, longitude);
    findCosAndSin(places, from + 1, latitude);
    for (let k = 0; k < 2; k++) {
      const high = latitude[0] * longitude[k];
      const low =
        productError(latitude[0], longitude[k]) + (latitude[0] * longitude[k + 2] + latitude[2] * longitude[k]);
      units[to + k] = high + low;
      units[to + k + 3] = sumError(high, low);
    }
    units[to + 2] = latitude[1];
    units[to + 5] = latitude[3];
  }
  return units;
}
