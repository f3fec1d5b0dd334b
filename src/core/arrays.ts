// Grows typed arrays, and picks from them.

type Growable = Int32Array | Uint32Array | Float64Array | Uint8Array;

/** The array itself if it has this many entries, else a copy with room for them and at least twice its length. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** 0, 1, …, count − 1. */
export function range(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}

/** Replaces each key by its entry in a table. */
export function lookUp(keys: Int32Array, table: Int32Array): void {
  for (let at = 0; at < keys.length; at++) keys[at] = table[keys[at]];
}

/** For each of `count` groups, the first item that is in it. */
export function firstOfEach(groupOf: ArrayLike<number>, count: number): Int32Array {
  const firsts = new Int32Array(count);
  for (let item = groupOf.length - 1; item >= 0; item--) firsts[groupOf[item]] = item;
  return firsts;
}

/** The coordinates of the points with these indices. The fewer steps a point takes, the more cache misses overlap. */
export function pickPoints(
  coordinates: Float64Array,
  dimension: number,
  indices: Int32Array,
  picked: Float64Array = new Float64Array(indices.length * dimension),
): Float64Array {
  for (let i = 0, to = 0; i < indices.length; i++, to += dimension) {
    const from = indices[i] * dimension;
    picked[to] = coordinates[from];
    if (dimension > 1) picked[to + 1] = coordinates[from + 1];
    if (dimension > 2) picked[to + 2] = coordinates[from + 2];
    for (let k = 3; k < dimension; k++) picked[to + k] = coordinates[from + k];
  }
  return picked;
}

/** For each of some distinct numbers below `limit`, its position among them. The other entries are 0. */
export function positionTable(numbers: ArrayLike<number>, limit: number): Int32Array {
  const positions = new Int32Array(limit);
  for (let i = 0; i < numbers.length; i++) positions[numbers[i]] = i;
  return positions;
}

/** Replaces each of a few points by its position in an order. */
export function findPositions(points: Int32Array, order: Int32Array): void {
  for (let i = 0; i < points.length; i++) {
    let position = 0;
    while (order[position] !== points[i]) position++;
    points[i] = position;
  }
}

/** The array `into`, or a larger one, starting with a copy of the entries from `start` up to `end` of another. */
export function copyPart<T extends Growable>(from: T, start: number, end: number, into: T): T {
  const copy = withRoom(into, end - start);
  copy.set(from.subarray(start, end));
  return copy;
}

/** An array that has `values[i]` at `places[i]`. A loop of its own lets the cache misses overlap. */
export function scattered(values: Int32Array, places: Int32Array): Int32Array {
  const placed = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) placed[places[i]] = values[i];
  return placed;
}

/**
 * In a table with three entries for each triangle, the next entry of the same triangle. It has no branch to mispredict.
 */
export const nextEntry = (entry: number): number => (entry + 1 - 3 * ((entry % 3) >> 1)) | 0;

export const previousEntry = (entry: number): number => (entry + 2 - 3 * (((entry % 3) + 1) >> 1)) | 0;

/** In such a table of neighbours, the neighbour's entry that lies opposite the same edge. There must be a neighbour. */
export function entryAcross(neighbors: Int32Array, entry: number): number {
  const triangle = (entry / 3) | 0;
  const first = 3 * neighbors[entry];
  return first + +(neighbors[first + 1] === triangle) + 2 * +(neighbors[first + 2] === triangle);
}
