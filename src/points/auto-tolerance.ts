// `tolerance: 'auto'`: tells from the coordinates themselves how they were rounded.
import type { Cloud } from './cloud.js';
import { largestCoordinate } from './roundoff.js';
import { shortestDecimal, type ShortestDecimal } from './shortest-decimal.js';

/** A 32-bit float is off by up to 6e-8 of its size on each axis. This covers three axes that were rounded twice. */
const FLOAT32_ERROR = 2e-7;
/** Any decimal of this many digits survives as a double. One that needs more was computed, and not typed. */
const MOST_TYPED_DIGITS = 15;
/** An axis that spans fewer steps has round numbers that were meant: a plate 0.2 thick is not one of 0.2 ± 0.05. */
const FEWEST_STEPS = 50;
/** The digits of about this many points are read. */
const SAMPLE_SIZE = 10_000;

/** A distance that covers the rounding to 32-bit floats or to decimals. Whole numbers and full doubles give 0. */
export function autoTolerance(cloud: Cloud): number {
  const { coordinates } = cloud;
  if (coordinates.every(Number.isInteger)) return 0;
  const largest = largestCoordinate(cloud);
  if (coordinates.every((value) => Math.fround(value) === value)) return float32Error(largest);

  const decimals = sampleDecimals(cloud);
  if (!decimals) return 0;
  const step = stepOf(decimals, largest);
  const isCoarse = (axis: number): boolean => cloud.extent(axis) > step / 2 && cloud.extent(axis) < FEWEST_STEPS * step;
  if (cloud.min.some((_, axis) => isCoarse(axis))) return 0;
  // Text can have more digits than the 32-bit floats that it was printed from.
  return decimals.every(mayBeFloat32) ? Math.max(step, float32Error(largest)) : step;
}

/** The tolerance of 32-bit floats that are no larger than this, to one digit. */
const float32Error = (largest: number): number => Number((FLOAT32_ERROR * largest).toExponential(0));

/**
 * The tolerance of a mesh's 32-bit floats once a column-major 4 × 4 matrix has placed them, and hidden their rounding.
 */
export function placedTolerance(coordinates: Float64Array, matrix: ArrayLike<number>): number {
  if (coordinates.every(Number.isInteger)) return 0;
  const largest = coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scales = [0, 4, 8].map((at) => Math.hypot(matrix[at], matrix[at + 1], matrix[at + 2]));
  return float32Error(largest * Math.max(...scales));
}

/** Those of the coordinates that are not 0. Null if one is a full double, or if the sample has no fraction. */
function sampleDecimals(cloud: Cloud): ShortestDecimal[] | null {
  const decimals: ShortestDecimal[] = [];
  const stride = Math.max(1, cloud.count / SAMPLE_SIZE);
  for (let point = 0; point < cloud.count; point += stride) {
    for (const value of cloud.point(Math.floor(point))) {
      if (value === 0) continue;
      const decimal = shortestDecimal(value);
      if (decimal.first - decimal.last >= MOST_TYPED_DIGITS) return null;
      decimals.push(decimal);
    }
  }
  return decimals.some(({ last }) => last < 0) ? decimals : null;
}

/**
 * What the last digit of the largest coordinate counts. The decimals had a fixed number of places or of significant
 * digits. Their trailing zeros are lost, so the format is taken to be the one that needs fewer of those.
 */
function stepOf(decimals: readonly ShortestDecimal[], largest: number): number {
  const lastPlace = decimals.reduce((least, { last }) => Math.min(least, last), Infinity);
  const longest = decimals.reduce((most, { first, last }) => Math.max(most, first - last), 0);
  const meanFirst = decimals.reduce((sum, { first }) => sum + first, 0) / decimals.length;
  const hasFixedPlaces = meanFirst - lastPlace <= longest;
  return Number(`1e${hasFixedPlaces ? lastPlace : shortestDecimal(largest).first - longest}`);
}

/** Whether a 32-bit float rounds to this decimal. The bound is a little over a half, for its own rounding. */
function mayBeFloat32({ value, last }: ShortestDecimal): boolean {
  return Math.abs(Math.fround(value) - value) <= 0.51 * 10 ** last;
}
