// The sites as unit vectors in double-double, so that the difference of two close ones is accurate.
import { conversionError, DoubleDoubleSum, productError } from '../../predicates/double-double.js';
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import { RADIANS_PER_DEGREE } from './degrees.js';
import { BigAngles } from './fixed-point.js';

/**
 * The errors of a vector's three entries sum to less than this, which is 256u². A direction's entries are each within
 * 16u² of their size. A sine or cosine is within 24u²: 8 from the series, 1 from the table and 15 from the last two
 * products. So the product of two is within 56u².
 */
export const UNIT_ERROR = 2 ** -98;

/** What rounding takes from π/180, 1/6, 1/24 and 1/120. */
const DEGREE_LOW = 2.9486522708701687e-19;
const SIXTH_LOW = 9.25185853854297e-18;
const TWENTY_FOURTH_LOW = SIXTH_LOW / 4;
const HUNDRED_TWENTIETH_LOW = 1.1564823173178714e-19;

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
  const longitude = new Angle();
  const latitude = new Angle();
  const sum = new DoubleDoubleSum();
  for (let from = 0, to = 0; from < places.length; from += 2, to += 6) {
    longitude.set(places, from);
    latitude.set(places, from + 1);
    for (let k = 0; k < 2; k++) {
      sum.reset(0, 0);
      addProductOf(sum, latitude.cos, k === 0 ? longitude.cos : longitude.sin);
      units[to + k] = sum.rounded;
      units[to + k + 3] = sum.remainder;
    }
    units[to + 2] = latitude.sin.rounded;
    units[to + 5] = latitude.sin.remainder;
  }
  return units;
}

function addProductOf(sum: DoubleDoubleSum, a: DoubleDoubleSum, b: DoubleDoubleSum): void {
  sum.addProduct(a.high, b.high, a.high * b.low + a.low * b.high);
}

let wholeSines: DoubleDoubleSum[] | undefined;

/** The sine of each whole degree from 0 to 359. */
function makeWholeSines(): DoubleDoubleSum[] {
  const angles = new BigAngles(120);
  return Array.from({ length: 360 }, (_, degrees) => {
    const folded = 90 - Math.abs(90 - (degrees % 180));
    const size = folded <= 45 ? angles.cosAndSin(folded)[1] : angles.cosAndSin(90 - folded)[0];
    const scaled = degrees < 180 ? size : -size;
    const sine = new DoubleDoubleSum();
    sine.reset(Number(scaled) / 2 ** 120, conversionError(scaled) / 2 ** 120);
    return sine;
  });
}

/** The cosine and sine of an angle, from those of the nearest whole degree and Taylor's series for the rest. */
class Angle {
  readonly cos = new DoubleDoubleSum();
  readonly sin = new DoubleDoubleSum();
  private readonly sines = (wholeSines ??= makeWholeSines());
  private readonly rest = new DoubleDoubleSum();
  private readonly square = new DoubleDoubleSum();
  private readonly restCos = new DoubleDoubleSum();
  private readonly restSin = new DoubleDoubleSum();

  set(angles: Float64Array, at: number): void {
    const whole = Math.round(angles[at]) | 0;
    const { cos, sin, sines, rest, square, restCos, restSin } = this;
    const degrees = angles[at] - whole;
    rest.reset(0, 0);
    rest.addProduct(degrees, RADIANS_PER_DEGREE, degrees * DEGREE_LOW);
    square.reset(0, 0);
    addProductOf(square, rest, rest);
    this.sumSeries();

    cos.reset(0, 0);
    addProductOf(cos, sines[(whole + 450) % 360], restCos);
    addProductOf(cos, sines[(whole + 540) % 360], restSin);
    sin.reset(0, 0);
    addProductOf(sin, sines[(whole + 360) % 360], restCos);
    addProductOf(sin, sines[(whole + 450) % 360], restSin);
  }

  /** Horner's rule, with `cos` and `sin` as its workspace. The terms from the sixth power on are below 6u. */
  private sumSeries(): void {
    const { cos: inner, sin: outer, rest, square, restCos, restSin } = this;
    const s = square.high;
    inner.reset(1 / 24, TWENTY_FOURTH_LOW);
    inner.add(s * (-1 / 720 + s * (1 / 40320 + s * (-1 / 3628800 + s / 479001600))), 0);
    outer.reset(-1 / 2, 0);
    addProductOf(outer, inner, square);
    restCos.reset(1, 0);
    addProductOf(restCos, outer, square);

    inner.reset(1 / 120, HUNDRED_TWENTIETH_LOW);
    inner.add(s * (-1 / 5040 + s * (1 / 362880 - s / 39916800)), 0);
    outer.reset(-1 / 6, -SIXTH_LOW);
    addProductOf(outer, inner, square);
    inner.reset(1, 0);
    addProductOf(inner, outer, square);
    restSin.reset(0, 0);
    addProductOf(restSin, inner, rest);
  }
}
