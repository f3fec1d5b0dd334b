// Copies of the points that may be vertices, each in a numbered slot.
import { pickPoints, positionTable, withRoom } from '../../core/arrays.js';
import { Cloud } from '../../points/cloud.js';

export class PointStore {
  readonly dimension: number;
  count = 0;
  coordinates: Float64Array = new Float64Array(0);
  /** Each slot's index in the stream. */
  ids: Int32Array = new Int32Array(0);

  constructor(dimension: number) {
    this.dimension = dimension;
  }

  /** Copies a point of a batch whose first point has the index `firstId`, and gives its slot. */
  push(batch: Cloud, point: number, firstId: number): number {
    const { dimension } = this;
    const slot = this.count++;
    this.coordinates = withRoom(this.coordinates, this.count * dimension);
    const { coordinates } = this;
    for (let k = 0; k < dimension; k++) coordinates[slot * dimension + k] = batch.coordinates[point * dimension + k];
    this.ids = withRoom(this.ids, this.count);
    this.ids[slot] = firstId + batch.idOf(point);
    return slot;
  }

  /** Sorts slots into the order of the stream, in place. */
  inStreamOrder(slots: Int32Array): Int32Array {
    return slots.sort((a, b) => this.ids[a] - this.ids[b]);
  }

  /** A copy of the points in these slots, with their indices in the stream. */
  cloudOf(slots: Int32Array): Cloud {
    const { coordinates, dimension } = this;
    const ids = slots.map((slot) => this.ids[slot]);
    return new Cloud(pickPoints(coordinates, dimension, slots), dimension, ids);
  }

  /** For each slot, where it stands in `slots`. */
  placesIn(slots: Int32Array): Int32Array {
    return positionTable(slots, this.count);
  }

  /** Gives up all but these slots, which are numbered anew in their order. */
  keep(slots: Int32Array): void {
    this.coordinates = pickPoints(this.coordinates, this.dimension, slots);
    this.ids = slots.map((slot) => this.ids[slot]);
    this.count = slots.length;
  }
}
