// Moves a corner that is very near a wall of the box onto it. Where it goes depends on its place alone, so cells that
// share a corner still do.
import type { Bounds } from '../bounds.js';

export class WallSnap {
  private readonly dimension: number;
  /** The diagram's vertices that are near the boundary of the box, moved onto it, in the order of their keys. */
  private readonly anchors: Float64Array[] = [];
  private readonly keys: Float64Array;

  constructor(
    private readonly bounds: Bounds,
    vertices: Float64Array,
    readonly distance: number,
  ) {
    const { min, max } = bounds;
    const dimension = min.length;
    this.dimension = dimension;
    const place = new Float64Array(dimension);
    for (let at = 0; at < vertices.length; at += dimension) {
      for (let k = 0; k < dimension; k++) place[k] = vertices[at + k];
      if (this.project(place, 0) && place.every((x, k) => x >= min[k] && x <= max[k])) this.anchors.push(place.slice());
    }
    this.anchors.sort((a, b) => this.keyOf(a, 0) - this.keyOf(b, 0));
    this.keys = Float64Array.from(this.anchors, (anchor) => this.keyOf(anchor, 0));
  }

  /**
   * Moves the corner at `places[at]`. The edges from a vertex near a wall cross it at as many corners, and all of those
   * go to that vertex's anchor. Tells whether the corner is now on a wall.
   */
  apply(places: Float64Array, at: number): boolean {
    if (!this.project(places, at)) return false;
    const { keys, anchors, distance } = this;
    const key = this.keyOf(places, at);
    let low = 0;
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >> 1;
      if (keys[middle] < key - distance) low = middle + 1;
      else high = middle;
    }
    for (; low < keys.length && keys[low] <= key + distance; low++) {
      if (!this.areNear(anchors[low], 0, places, at)) continue;
      places.set(anchors[low], at);
      this.project(places, at);
      break;
    }
    return true;
  }

  areNear(first: Float64Array, a: number, second: Float64Array, b: number): boolean {
    for (let k = 0; k < this.dimension; k++)
      if (!(Math.abs(first[a + k] - second[b + k]) <= this.distance)) return false;
    return true;
  }

  /** The walls that a place is on: the low ones by axis, and then the high ones. */
  wallsAt(place: Float64Array): number[] {
    const { min, max } = this.bounds;
    const walls: number[] = [];
    for (let k = 0; k < this.dimension; k++) if (place[k] === min[k]) walls.push(k);
    for (let k = 0; k < this.dimension; k++) if (place[k] === max[k]) walls.push(this.dimension + k);
    return walls;
  }

  private project(places: Float64Array, at: number): boolean {
    const { min, max } = this.bounds;
    let isOnWall = false;
    for (let k = 0; k < this.dimension; k++) {
      const level = places[at + k] - min[k] < max[k] - places[at + k] ? min[k] : max[k];
      if (!(Math.abs(places[at + k] - level) <= this.distance)) continue;
      places[at + k] = level;
      isOnWall = true;
    }
    return isOnWall;
  }

  /** The weights sum to under 1, so near places have near keys. No two are in a simple ratio, so few others do. */
  private keyOf(places: Float64Array, at: number): number {
    let key = 0;
    for (let k = 0; k < this.dimension; k++) key += places[at + k] / (this.dimension + Math.sqrt(1.1 + k));
    return key;
  }
}
