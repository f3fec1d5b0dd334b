// Proves four points in space coplanar by comparing their coordinates, which settles most ties of CAD parts and grids.

/** Bit k is set if two points agree on axis k. */
function agreement(p: Float64Array, a: number, q: Float64Array, b: number): number {
  return +(p[a] === q[b]) | (+(p[a + 1] === q[b + 1]) << 1) | (+(p[a + 2] === q[b + 2]) << 2);
}

const hasTwoAxes = (axes: number): boolean => (axes & (axes - 1)) !== 0;

/** Whether an edge runs along the same axis as one of three others. Each is given by the agreement of its ends. */
function isParallel(edge: number, ab: number, bc: number, ca: number): boolean {
  return hasTwoAxes(edge & ab) || hasTwoAxes(edge & bc) || hasTwoAxes(edge & ca);
}

/**
 * Whether the points that start at `p[a]`, `p[b]`, `p[c]` and `q[d]` all agree on one axis, or d equals another, or an
 * edge from d and one between the others run along the same axis. False proves nothing.
 */
export function isPlainlyCoplanar(
  p: Float64Array,
  a: number,
  b: number,
  c: number,
  q: Float64Array,
  d: number,
): boolean {
  const ad = agreement(p, a, q, d);
  const bd = agreement(p, b, q, d);
  const cd = agreement(p, c, q, d);
  if ((ad | bd | cd) === 0) return false;
  if ((ad & bd & cd) !== 0 || ad === 7 || bd === 7 || cd === 7) return true;
  const ab = agreement(p, a, p, b);
  const bc = agreement(p, b, p, c);
  const ca = agreement(p, c, p, a);
  return isParallel(ad, ab, bc, ca) || isParallel(bd, ab, bc, ca) || isParallel(cd, ab, bc, ca);
}
