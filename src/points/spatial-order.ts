import { positionsByKey } from '../core/lists.js';
import type { Cloud } from './cloud.js';

/** More cells than 2¹⁸ would be counted outside the processor's cache. */
const MOST_BITS = 18;

/**
 * The points along a Z-shaped curve through about as many cells of their box, so that points near in the order are
 * near in space. Those of one cell, and so equal ones, keep their order.
 */
export function spatialOrder(cloud: Cloud): Int32Array {
  const { coordinates, count } = cloud;
  const axes = Math.min(cloud.dimension, MOST_BITS / 2);
  const bits = Math.floor(Math.min(MOST_BITS, Math.log2(count) + 2) / axes);
  const side = 1 << bits;
  // Each bit of a cell's number on one axis, moved apart to leave room for those of the other axes.
  const spread = new Int32Array(side);
  for (let cell = 1; cell < side; cell++) spread[cell] = (spread[cell >> 1] << axes) | (cell & 1);
  const keys = new Int32Array(count);
  for (let axis = 0; axis < axes; axis++) {
    addAxis(
      keys,
      coordinates.subarray(axis),
      cloud.dimension,
      cloud.min[axis],
      (side - 0.01) / cloud.extent(axis),
      spread,
    );
  }
  return positionsByKey(keys, 1 << (bits * axes)).items;
}

function addAxis(
  keys: Int32Array,
  values: Float64Array,
  stride: number,
  low: number,
  scale: number,
  spread: Int32Array,
): void {
  const mask = spread.length - 1;
  for (let point = 0, at = 0; point < keys.length; point++, at += stride) {
    keys[point] = (keys[point] << 1) | spread[((values[at] - low) * scale) & mask];
  }
}
