// The cells that the caller gets, as views of one table.
import { listAt, positionsByKey, type Lists } from '../../core/lists.js';
import type { Complex } from '../kernels/complex.js';
import type { DelaunayCell } from '../types.js';
import type { Grouping } from './exact-cells.js';

interface GroupedComplex extends Complex {
  readonly rank: number;
  readonly cellOf: Int32Array;
  readonly simplicesOf: Lists;
}

export function cellViews(rank: number, { corners, neighbors }: Complex, { groupOf, count }: Grouping): DelaunayCell[] {
  const simplicesOf = positionsByKey(
    groupOf.map((cell) => (cell < 0 ? count : cell)),
    count + 1,
  );
  const table = { rank, corners, neighbors, cellOf: groupOf, simplicesOf };
  return Array.from({ length: count }, (_, index) => new Cell(table, index));
}

/**
 * Each list is made on first use, so that millions of cells fit in the heap. Callers see the name of the class in
 * `console.log` and in their snapshots.
 */
class Cell implements DelaunayCell {
  readonly #table: GroupedComplex;
  readonly #index: number;
  #vertices: Uint32Array | undefined;
  #simplices: Uint32Array | undefined;
  #neighbors: Uint32Array | undefined;

  constructor(table: GroupedComplex, index: number) {
    this.#table = table;
    this.#index = index;
  }

  get vertices(): Uint32Array {
    const { rank, corners, simplicesOf } = this.#table;
    return (this.#vertices ??=
      rank === 2 ? outline(this.#table, listAt(simplicesOf, this.#index)) : this.#distinct((at) => corners[at]));
  }

  get simplices(): Uint32Array {
    return (this.#simplices ??= new Uint32Array(listAt(this.#table.simplicesOf, this.#index)));
  }

  get neighbors(): Uint32Array {
    const { neighbors, cellOf } = this.#table;
    return (this.#neighbors ??= this.#distinct((at) =>
      neighbors[at] < 0 || cellOf[neighbors[at]] === this.#index ? -1 : cellOf[neighbors[at]],
    ));
  }

  /** The ascending values, other than −1, at the entries of the cell's simplices. */
  #distinct(valueAt: (entry: number) => number): Uint32Array {
    const size = this.#table.rank + 1;
    const values = new Set<number>();
    for (const simplex of listAt(this.#table.simplicesOf, this.#index)) {
      for (let k = 0; k < size; k++) values.add(valueAt(simplex * size + k));
    }
    values.delete(-1);
    return Uint32Array.from(values).sort();
  }
}

/** The vertices of a polygon of triangles: its outline from the lowest index, then any that lie within it. */
function outline({ corners, neighbors, cellOf }: GroupedComplex, triangles: Int32Array): Uint32Array {
  const after = new Map<number, number>();
  const all = new Set<number>();
  let start = Infinity;
  for (const triangle of triangles) {
    for (let k = 0; k < 3; k++) {
      const from = corners[3 * triangle + ((k + 1) % 3)];
      const across = neighbors[3 * triangle + k];
      all.add(from);
      if (across >= 0 && cellOf[across] === cellOf[triangle]) continue;
      after.set(from, corners[3 * triangle + ((k + 2) % 3)]);
      start = Math.min(start, from);
    }
  }
  const ring: number[] = [];
  for (let vertex = start; all.delete(vertex); vertex = after.get(vertex) as number) ring.push(vertex);
  return Uint32Array.from([...ring, ...Uint32Array.from(all).sort()]);
}
