// The flat array of finite points that every builder works on.
import { exponentAbove, powerOfTwo } from '../../predicates/float.js';
import { finiteCoordinate } from '../../predicates/tuples.js';
import { pickPoints } from '../core/arrays.js';
import type { Box } from './roundoff.js';
import type { PointSource } from './source.js';

/** Finite points in one flat array, with their bounding box. */
export class Cloud {
  /** `dimension` numbers for each point. Possibly the caller's own array: never written to. */
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly count: number;
  /** The caller's index of each point, ascending; null if that is its position here. */
  readonly ids: Int32Array | null;
  readonly min: number[];
  readonly max: number[];

  /** `box` spares a pass where the points are known to be finite and to have exactly these bounds. */
  constructor(coordinates: Float64Array, dimension: number, ids: Int32Array | null = null, box?: Box) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.count = coordinates.length / dimension;
    this.ids = ids;
    this.min = box ? [...box.min] : [];
    this.max = box ? [...box.max] : [];
    for (let axis = 0; !box && axis < dimension; axis++) {
      if (!findEnds(coordinates, axis, dimension)) this.refuse();
      this.min.push(ends[0]);
      this.max.push(ends[1]);
    }
  }

  /** No rounded difference of two points on this axis is larger. It can overflow. */
  extent(axis: number): number {
    return this.max[axis] - this.min[axis];
  }

  /** On any axis. */
  greatestExtent(): number {
    return Math.max(...this.min.map((_, axis) => this.extent(axis)));
  }

  boxHolds(point: Float64Array, at: number): boolean {
    for (let k = 0; k < this.dimension; k++) {
      if (point[at + k] < this.min[k] || point[at + k] > this.max[k]) return false;
    }
    return true;
  }

  equal(point: number, other: number): boolean {
    const { coordinates, dimension } = this;
    for (let k = 0; k < dimension; k++) {
      if (coordinates[point * dimension + k] !== coordinates[other * dimension + k]) return false;
    }
    return true;
  }

  /** Whether a point equals one of these. */
  isAmong(point: number, others: readonly number[]): boolean {
    for (const other of others) if (this.equal(point, other)) return true;
    return false;
  }

  idOf(point: number): number {
    return this.ids ? this.ids[point] : point;
  }

  point(index: number): Float64Array {
    return this.coordinates.subarray(index * this.dimension, (index + 1) * this.dimension);
  }

  /** The coordinates of `count` points whose indices start at `indices[at]`, one after another. */
  gather(indices: ArrayLike<number>, at: number, count: number): number[] {
    const { coordinates, dimension } = this;
    const flat: number[] = [];
    for (let i = at; i < at + count; i++) {
      for (let k = 0; k < dimension; k++) flat.push(coordinates[indices[i] * dimension + k]);
    }
    return flat;
  }

  coordinatesOf(indices: Int32Array): Float64Array {
    return pickPoints(this.coordinates, this.dimension, indices);
  }

  /** The points at these ascending positions. */
  subset(indices: Int32Array): Cloud {
    const ids = indices.map((point) => this.idOf(point));
    return new Cloud(this.coordinatesOf(indices), this.dimension, ids);
  }

  /** The same points on some of the axes, in ascending order. */
  project(axes: readonly number[]): Cloud {
    const { coordinates, dimension, count } = this;
    if (axes.length === dimension) return this;
    const projection = new Float64Array(count * axes.length);
    axes.forEach((axis, k) => {
      for (let i = 0; i < count; i++) projection[i * axes.length + k] = coordinates[i * dimension + axis];
    });
    return new Cloud(projection, axes.length, this.ids);
  }

  /**
   * A cloud with the same orientation tests, on which filters neither overflow nor underflow: each axis of extreme
   * extent is scaled by a power of two, where that loses no bit.
   */
  inFilterRange(): Cloud {
    const { dimension } = this;
    let coordinates = this.coordinates;
    for (let axis = 0; axis < dimension; axis++) {
      const extent = this.extent(axis);
      if (extent === 0 || (extent > 2 ** -100 && extent < 2 ** 100)) continue;
      const scale = powerOfTwo(-exponentAbove(extent));
      let exact = true;
      for (let at = axis; exact && at < coordinates.length; at += dimension) {
        exact = (coordinates[at] * scale) / scale === coordinates[at];
      }
      if (!exact) continue;
      if (coordinates === this.coordinates) coordinates = Float64Array.from(coordinates);
      for (let at = axis; at < coordinates.length; at += dimension) coordinates[at] *= scale;
    }
    return coordinates === this.coordinates ? this : new Cloud(coordinates, dimension, this.ids);
  }

  private refuse(): void {
    const at = this.coordinates.findIndex((value) => !Number.isFinite(value));
    finiteCoordinate(this.coordinates[at], this.idOf(Math.floor(at / this.dimension)), at % this.dimension);
  }
}

const ends = /* @__PURE__ */ new Float64Array(2);

/** Leaves one axis's least and greatest coordinate in `ends`. False if one is not finite. */
function findEnds(coordinates: Float64Array, axis: number, dimension: number): boolean {
  let min = Infinity;
  let max = -Infinity;
  // The ends are stored as they change, so that no code follows the loop, which the engine compiles while it runs.
  ends[0] = min;
  ends[1] = max;
  for (let at = axis; at < coordinates.length; at += dimension) {
    const value = coordinates[at];
    if (value >= min && value <= max) continue;
    if (!Number.isFinite(value)) return false;
    if (value < min) ends[0] = min = value;
    if (value > max) ends[1] = max = value;
  }
  return true;
}

/** The least and the greatest of some finite points on one axis. */
export function endsOn(coordinates: Float64Array, axis: number, dimension: number): [number, number] {
  findEnds(coordinates, axis, dimension);
  return [ends[0], ends[1]];
}

export function loadCloud(source: PointSource): Cloud {
  return source.direct ? new Cloud(source.direct, source.dimension) : copyCloud(source);
}

/** A cloud that shares no memory with the caller, so that a result may keep its coordinates. */
export function copyCloud(source: PointSource): Cloud {
  const coordinates = new Float64Array(source.count * source.dimension);
  source.read(0, source.count, coordinates, 0);
  return new Cloud(coordinates, source.dimension);
}
