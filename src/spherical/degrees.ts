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

/** The longitude and latitude of each of some unit vectors. A pole has the longitude 0. */
export function toLonLats(vectors: Float64Array): Float64Array {
  const places = new Float64Array((2 * vectors.length) / 3);
  for (let from = 0, to = 0; from < vectors.length; from += 3, to += 2) {
    const x = vectors[from] + 0;
    const y = vectors[from + 1];
    const longitude = Math.atan2(y, x) / RADIANS_PER_DEGREE;
    places[to] = longitude === -180 ? 180 : longitude + 0;
    places[to + 1] = Math.atan2(vectors[from + 2], Math.sqrt(x * x + y * y)) / RADIANS_PER_DEGREE + 0;
  }
  return places;
}
