// Converts between directions and degrees of longitude and latitude, in plain floating point.

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The same meridian above −180 and up to 180. No step rounds. */
export function wrapLongitude(degrees: number): number {
  if (degrees > -180 && degrees <= 180) return degrees + 0;
  const rest = degrees % 360;
  return rest > 180 ? rest - 360 : rest <= -180 ? rest + 360 : rest + 0;
}

/** For −180 to 180 degrees. It keeps its relative accuracy at both ends. */
export function sinOfDegrees(degrees: number): number {
  const folded = degrees > 90 ? 180 - degrees : degrees < -90 ? -180 - degrees : degrees;
  return Math.sin(folded * RADIANS_PER_DEGREE);
}

export const cosOfDegrees = (degrees: number): number => sinOfDegrees(90 - Math.abs(degrees));

export function directionAt(longitude: number, latitude: number): number[] {
  const radius = cosOfDegrees(latitude);
  return [radius * cosOfDegrees(longitude), radius * sinOfDegrees(longitude), sinOfDegrees(latitude)];
}

const STEPS = 64;
/** The arc tangent in degrees of each multiple of 1 / STEPS up to 1. */
const STEP_ANGLES = /* @__PURE__ */ Float64Array.from(
  { length: 65 },
  (_, step) => Math.atan(step / STEPS) / RADIANS_PER_DEGREE,
);

/** `Math.atan2` in degrees, but quicker: a table, and a series for a rest of at most 2⁻⁷. */
function degreesOfSlope(y: number, x: number): number {
  const low = Math.min(Math.abs(x), Math.abs(y));
  const high = Math.max(Math.abs(x), Math.abs(y));
  if (high === 0) return 0;
  const ratio = low / high;
  const step = (ratio * STEPS + 0.5) | 0;
  const rest = (ratio - step / STEPS) / (1 + (ratio * step) / STEPS);
  const s = rest * rest;
  const least = STEP_ANGLES[step] + rest * (180 / Math.PI) * (1 + s * (-1 / 3 + s * (1 / 5 - s * (1 / 7))));
  // The octant is applied by arithmetic, since the processor could not predict branches on it.
  const isSteep = +(Math.abs(y) > Math.abs(x));
  const isBack = +(x < 0);
  const sign = 1 - 2 * (isSteep ^ isBack);
  return (1 - 2 * +(y < 0)) * (90 * isSteep + 180 * (isBack & ~isSteep) + sign * least);
}

/** The longitude and latitude of each of some vectors whose largest entry is near 1. A pole has the longitude 0. */
export function toLonLats(vectors: Float64Array): Float64Array {
  const places = new Float64Array((2 * vectors.length) / 3);
  for (let from = 0, to = 0; from < vectors.length; from += 3, to += 2) {
    const x = vectors[from];
    const y = vectors[from + 1];
    const longitude = degreesOfSlope(y, x);
    places[to] = longitude === -180 ? 180 : longitude + 0;
    places[to + 1] = degreesOfSlope(vectors[from + 2], Math.sqrt(x * x + y * y)) + 0;
  }
  return places;
}
