// The corners and rays of the cell that is being read, which are known together as its generators.
import { withRoom } from '../../core/arrays.js';
import { Corners } from '../../halfspace/corners.js';

/** The kinds of generator. One that is gone has been cut off, or has proved to be the same as another. */
export const GONE = 0;
export const CORNER = 1;
export const RAY = 2;

/** The source of a generator that is no vertex of the diagram. */
const NO_SOURCE = -1;

export class Generators {
  count = 0;
  /** Each corner's place and each ray's direction. The tails and errors of vertices wait for `fetchTails`. */
  places: Corners;
  kinds = new Uint8Array(0);
  /** For each generator, the vertex of the diagram that it is, or a negative number. */
  sources = new Int32Array(0);

  constructor(readonly vertices: Corners) {
    this.places = new Corners(0, vertices.dimension);
  }

  /** Makes room for so many more. That can replace the arrays. */
  reserve(more: number): void {
    if (this.count + more <= this.kinds.length) return;
    const old = this.places;
    this.kinds = withRoom(this.kinds, this.count + more);
    this.sources = withRoom(this.sources, this.kinds.length);
    this.places = new Corners(this.kinds.length, old.dimension);
    this.places.coordinates.set(old.coordinates);
    this.places.tails.set(old.tails);
    this.places.errors.set(old.errors);
  }

  /** Gives the number of a new generator, whose place the caller must set. */
  add(kind: number): number {
    this.kinds[this.count] = kind;
    this.sources[this.count] = NO_SOURCE;
    return this.count++;
  }

  /** Copies the places of the sources, while those are all the generators. A cell inside the box needs no copy. */
  fetch(): void {
    const { kinds, sources, count } = this;
    const { coordinates } = this.places;
    for (let generator = 0; generator < count; generator++) kinds[generator] = CORNER;
    copyPoints(this.vertices, sources, 0, count, coordinates, 0);
  }

  fetchTails(): void {
    const { sources, vertices, count } = this;
    const { tails, errors, dimension } = this.places;
    for (let generator = 0, to = 0; generator < count; generator++, to += dimension) {
      const source = sources[generator];
      if (source < 0) continue;
      errors[generator] = vertices.errors[source];
      tails[to] = vertices.tails[source * dimension];
      tails[to + 1] = vertices.tails[source * dimension + 1];
      if (dimension === 3) tails[to + 2] = vertices.tails[source * dimension + 2];
    }
  }
}

/** Copies the points that `order` lists from `start` up to `end`. */
export function copyPoints(
  points: Corners,
  order: Int32Array,
  start: number,
  end: number,
  target: Float64Array,
  at: number,
): void {
  const { coordinates, dimension } = points;
  for (let i = start, to = at; i < end; i++, to += dimension) {
    const from = order[i] * dimension;
    target[to] = coordinates[from];
    target[to + 1] = coordinates[from + 1];
    if (dimension === 3) target[to + 2] = coordinates[from + 2];
  }
}
