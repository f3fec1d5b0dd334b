// Collects the points that the cull could not prove interior, with their indices in the source.
import { pickPoints, withRoom } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { partCloud } from './part-cloud.js';

export class Survivors {
  count = 0;
  private readonly dimension: number;
  private coordinates: Float64Array;
  private ids: Int32Array;

  /** Room that is never written to takes no memory, so `expected` may be generous. */
  constructor(dimension: number, expected: number) {
    this.dimension = dimension;
    this.coordinates = new Float64Array(expected * dimension);
    this.ids = new Int32Array(expected);
  }

  add(coordinates: Float64Array, ids: Int32Array): void {
    const { count, dimension } = this;
    this.count += ids.length;
    this.ids = withRoom(this.ids, this.count);
    this.coordinates = withRoom(this.coordinates, this.count * dimension);
    this.ids.set(ids, count);
    this.coordinates.set(coordinates, count * dimension);
  }

  /** Keeps only those at these ascending positions. */
  keep(positions: Int32Array): void {
    const { dimension, coordinates, ids } = this;
    // The positions ascend, so no point is overwritten before it is read.
    pickPoints(coordinates, dimension, positions, coordinates);
    for (let point = 0; point < positions.length; point++) ids[point] = ids[positions[point]];
    this.count = positions.length;
  }

  /** Returns views, which hold until the next change. */
  toArrays(): { coordinates: Float64Array; ids: Int32Array } {
    const { count, dimension } = this;
    return { coordinates: this.coordinates.subarray(0, count * dimension), ids: this.ids.subarray(0, count) };
  }

  /** Returns the same views as a cloud, which checks that every point is finite. */
  toCloud(): Cloud {
    const { coordinates, ids } = this.toArrays();
    return partCloud(coordinates, this.dimension, ids);
  }
}
