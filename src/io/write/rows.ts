// Views of a flat array as rows.

/** A flat array, `size` entries at a time. */
export function* rowsOf<Flat extends Uint32Array | Int32Array | Float64Array>(
  flat: Flat,
  size: number,
): Generator<Flat> {
  for (let at = 0; at < flat.length; at += size) yield flat.subarray(at, at + size) as Flat;
}

export const tuplesOf = (flat: Float64Array, size: number): number[][] =>
  Array.from(rowsOf(flat, size), (row) => [...row]);
