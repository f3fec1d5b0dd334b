// Splits a triangle strip into its triangles.

/** All are wound as the first is. Those that repeat a corner only join two strips, and are left out. */
export function* stripTriangles(corners: ArrayLike<number>): Generator<number[]> {
  for (let at = 0; at + 2 < corners.length; at++) {
    const turn = at % 2;
    const [a, b, c] = [corners[at], corners[at + 1 + turn], corners[at + 2 - turn]];
    if (a !== b && b !== c && a !== c) yield [a, b, c];
  }
}
