// Disjoint sets of indices, kept as trees in an array of parents. A root is its own parent.

/** The root of an index's set. It halves the path on the way, so that later searches are short. */
export function rootOf(parents: Int32Array, start: number): number {
  let index = start;
  while (parents[index] !== index) {
    parents[index] = parents[parents[index]];
    index = parents[index];
  }
  return index;
}

/** Joins the sets of two indices, under the lower of their roots. */
export function unite(parents: Int32Array, a: number, b: number): void {
  const first = rootOf(parents, a);
  const second = rootOf(parents, b);
  parents[Math.max(first, second)] = Math.min(first, second);
}
