// Turns the stored integers of a LAS file into coordinates.
import { absolute } from '../../../predicates/integers.js';
import { shortestDecimal } from '../../points/shortest-decimal.js';
import { nearestDouble } from './nearest-double.js';

/** A multiple of a 32-bit integer by up to this, plus up to `MAX_WHOLE`, is exact in a double. */
const MAX_STEP = 1_000_000n;
const MAX_WHOLE = 10n ** 15n;
/** 10²² is the last power of ten that is a double. */
const MAX_PLACES = 22;

/** The shortest decimal that reads back as a double, as `digits` · 10^−`places`, with `places` at least 0. */
function decimalOf(value: number): { digits: bigint; places: number } {
  const { digits, last } = shortestDecimal(value);
  return { digits: BigInt(digits) * 10n ** BigInt(Math.max(0, last)), places: Math.max(0, -last) };
}

/**
 * The function from a stored integer to integer · scale + offset. Where the scale is a short decimal, such as 0.01, it
 * gives the double nearest to the decimal result, which is what a text export of the same points reads as.
 */
export function scaling(scale: number, offset: number): (stored: number) => number {
  const step = decimalOf(scale);
  if (absolute(step.digits) > MAX_STEP || step.places > MAX_PLACES) return (stored) => stored * scale + offset;

  // The result counts units of 10^−places. One unit of the scale's last place is `unit` of those.
  const origin = decimalOf(offset);
  const places = Math.max(step.places, origin.places);
  const unit = 10n ** BigInt(places - step.places);
  const originUnits = origin.digits * 10n ** BigInt(places - origin.places);
  const exactly = (stored: number): number => Number(`${BigInt(stored) * step.digits * unit + originUnits}e-${places}`);
  const remainder = ((originUnits % unit) + unit) % unit;
  const quotient = (originUnits - remainder) / unit;
  if (unit > MAX_WHOLE || absolute(quotient) > MAX_WHOLE) return exactly;

  const [factor, whole, shift, tail] = [step.digits, quotient, unit, remainder].map(Number);
  const divisor = Number(`1e${places}`);
  // Both operands are exact, so the one division rounds correctly.
  if (shift === 1) return (stored) => (stored * factor + whole) / divisor;
  return (stored) => {
    const head = stored * factor + whole;
    let value = NaN;
    if (head > 0) value = nearestDouble(head, shift, tail, -places);
    else if (head < -1) value = -nearestDouble(-head - 1, shift, shift - tail, -places);
    return Number.isNaN(value) ? exactly(stored) : value;
  };
}
