// The volume on three vectors in floating point, for the measures of hulls and of intersections.

/** For u, v and w, one after another: writes (u × v) · w, which adds five roundings to each term, and its permanent. */
export function tripleProduct(e: Float64Array, out: Float64Array): void {
  out[0] = (e[1] * e[5] - e[2] * e[4]) * e[6] + (e[2] * e[3] - e[0] * e[5]) * e[7] + (e[0] * e[4] - e[1] * e[3]) * e[8];
  out[1] =
    (Math.abs(e[1] * e[5]) + Math.abs(e[2] * e[4])) * Math.abs(e[6]) +
    (Math.abs(e[2] * e[3]) + Math.abs(e[0] * e[5])) * Math.abs(e[7]) +
    (Math.abs(e[0] * e[4]) + Math.abs(e[1] * e[3])) * Math.abs(e[8]);
}
