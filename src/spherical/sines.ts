// The cosine and the sine of degrees in double-double, from those of the nearest whole degree and Taylor's series.
import { conversionError, SPLITTER } from '../../predicates/double-double.js';
import { BigAngles } from './fixed-point.js';

// The engine folds a module's own constants into its code, but loads imported ones at every use.
const SPLIT = SPLITTER;
const DEGREE = Math.PI / 180;
/** What rounding takes from π/180, 1/6, 1/24 and 1/120. */
const DEGREE_LOW = 2.9486522708701687e-19;
const SIXTH_LOW = 9.25185853854297e-18;
const TWENTY_FOURTH_LOW = SIXTH_LOW / 4;
const HUNDRED_TWENTIETH_LOW = 1.1564823173178714e-19;

/** The leading 26 bits. The products of such parts and of what they leave are exact. */
const headOf = (value: number): number => SPLIT * value - (SPLIT * value - value);

/** What `a * b` loses to rounding, given the heads. Unlike `productError` it is small enough to be inlined every time. */
const lossOf = (a: number, aHead: number, b: number, bHead: number): number =>
  aHead * bHead - a * b + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);

let wholeSines: Float64Array | undefined;

/** For each whole degree from 0 to 359, its rounded sine and what that leaves out. */
function makeWholeSines(): Float64Array {
  const angles = new BigAngles(120);
  const sines = new Float64Array(720);
  for (let degrees = 0; degrees < 360; degrees++) {
    const folded = 90 - Math.abs(90 - (degrees % 180));
    const size = folded <= 45 ? angles.cosAndSin(folded)[1] : angles.cosAndSin(90 - folded)[0];
    const scaled = degrees < 180 ? size : -size;
    sines[2 * degrees] = Number(scaled) / 2 ** 120;
    sines[2 * degrees + 1] = conversionError(scaled) / 2 ** 120;
  }
  return sines;
}

/** The rest's cosine less 1 and its sine, and then what each leaves out. */
const rest = /* @__PURE__ */ new Float64Array(4);

/** Leaves in `out` the rounded cosine and sine of an angle from −180 to 180, and then what each leaves out. */
export function findCosAndSin(angles: Float64Array, at: number, out: Float64Array): void {
  const sines = (wholeSines ??= makeWholeSines());
  const whole = Math.round(angles[at]) | 0;
  rest[0] = angles[at] - whole;
  findPowers();
  sumSeries();
  // The cosine of an angle is the sine of 90° more.
  for (let k = 0; k < 2; k++) {
    const own = 2 * ((whole + 450 - 90 * k) % 360);
    const ahead = 2 * ((whole + 540 - 90 * k) % 360);
    const value = sines[own];
    const slope = sines[ahead];
    const bend = value * rest[0];
    const rise = slope * rest[1];
    const bendLow = lossOf(value, headOf(value), rest[0], headOf(rest[0])) + value * rest[2] + sines[own + 1] * rest[0];
    const riseLow =
      lossOf(slope, headOf(slope), rest[1], headOf(rest[1])) + slope * rest[3] + sines[ahead + 1] * rest[1];
    // In each sum the first term is zero or the larger, so that two subtractions give its error.
    const first = value + rise;
    const second = first + bend;
    const low = rise - (first - value) + (bend - (second - first)) + (sines[own + 1] + (bendLow + riseLow));
    out[k] = second + low;
    out[k + 2] = low - (second + low - second);
  }
}

/** The rest x in radians, its square and its cube, each followed by what it leaves out. */
const powers = /* @__PURE__ */ new Float64Array(6);

/** Takes the rest in degrees from `rest[0]`, as an argument would be boxed. */
function findPowers(): void {
  const degrees = rest[0];
  const x = degrees * DEGREE;
  const xLow = lossOf(degrees, headOf(degrees), DEGREE, headOf(DEGREE)) + degrees * DEGREE_LOW;
  const xHead = headOf(x);
  const square = x * x;
  const squareLow = lossOf(x, xHead, x, xHead) + 2 * x * xLow;
  powers[0] = x;
  powers[1] = xLow;
  powers[2] = square;
  powers[3] = squareLow;
  powers[4] = square * x;
  powers[5] = lossOf(square, headOf(square), x, xHead) + square * xLow + squareLow * x;
}

/** The terms from the sixth power on are below 6u, so they are summed in plain doubles. */
function sumSeries(): void {
  const s = powers[2];
  const sLow = powers[3];
  const sHead = headOf(s);
  const cosTail = s * (-1 / 720 + s * (1 / 40320 + s * (-1 / 3628800 + s * (1 / 479001600))));
  const sinTail = s * (-1 / 5040 + s * (1 / 362880 - s * (1 / 39916800)));
  // The cosine less 1 is x²(−1/2 + x²(1/24 + tail)), and the sine less x is x³(−1/6 + x²(1/120 + tail)).
  for (let k = 0; k < 2; k++) {
    const first = k === 0 ? -1 / 2 : -1 / 6;
    const second = k === 0 ? 1 / 24 : 1 / 120;
    const tail = k === 0 ? cosTail : sinTail;
    const inner = second + tail;
    const innerLow = tail - (inner - second) + (k === 0 ? TWENTY_FOURTH_LOW : HUNDRED_TWENTIETH_LOW);
    const term = s * inner;
    const termLow = lossOf(s, sHead, inner, headOf(inner)) + s * innerLow + sLow * inner;
    const outer = first + term;
    const outerLow = term - (outer - first) + termLow - k * SIXTH_LOW;
    const power = powers[2 + 2 * k];
    rest[k] = power * outer;
    rest[k + 2] = lossOf(power, headOf(power), outer, headOf(outer)) + power * outerLow + powers[3 + 2 * k] * outer;
  }
  const sine = powers[0] + rest[1];
  rest[3] += rest[1] - (sine - powers[0]) + powers[1];
  rest[1] = sine;
}
