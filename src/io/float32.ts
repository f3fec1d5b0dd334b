// Tells from coordinates whether they were rounded to 32-bit floats.
import { float32Error } from '../points/auto-tolerance.js';

/**
 * A tolerance for merged mode that covers rounding to 32-bit floats, or 0 where the coordinates show none. Those that
 * are all such floats, and not all whole, were most likely rounded.
 */
export function float32Tolerance(coordinates: Float64Array): number {
  if (coordinates.every(Number.isInteger) || coordinates.some((value) => Math.fround(value) !== value)) return 0;
  const largest = coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return float32Error(largest);
}
