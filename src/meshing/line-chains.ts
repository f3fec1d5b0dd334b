// The chains of a shape whose points are all on one line, and which has no triangles.

/** `xy` has the points, and `ends` the two of each segment. They are sorted when a chain is first asked for. */
export function lineChains(
  xy: Float64Array,
  representative: Int32Array,
  ends: Int32Array,
): (segment: number) => number[] {
  let sorted: number[] | undefined;
  const places = new Map<number, number>();
  return (segment) => {
    if (!sorted) {
      sorted = [...new Set(representative)].sort((a, b) => xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1]);
      sorted.forEach((point, place) => places.set(point, place));
    }
    const [start, end] = [0, 1].map((k) => places.get(representative[ends[2 * segment + k]]) ?? 0);
    return start <= end ? sorted.slice(start, end + 1) : sorted.slice(end, start + 1).reverse();
  };
}
