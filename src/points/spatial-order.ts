// Sorts points by the cells of a grid, along the Z curve. What takes no `Cloud` is portable code.
import { sortByKey } from '../core/lists.js';
import type { Double } from '../core/portable.js';
import type { Cloud } from './cloud.js';

/** Fewer points fit in the cache in any order. */
export const FEWEST_TO_SORT = 1000;
/** More cells than 2¹⁸ would be counted outside the processor's cache. */
const MOST_BITS = 18;
const MOST_AXES = 9;

/**
 * The points along the Z curve through about as many cells of their box, so that points near in the order are near in
 * space. Those of one cell, and so equal ones, keep their order. One pass is enough to keep a hull's work in the cache;
 * walks need `CurveOrder`, whose curve has no jumps.
 */
export function spatialOrder(cloud: Cloud): Int32Array {
  return orderInBox(cloud.coordinates, cloud.dimension, flatBox(cloud));
}

/** A cloud's least coordinates and then its greatest, which is how portable code takes a box. */
export const flatBox = ({ min, max }: Cloud): Float64Array => Float64Array.of(...min, ...max);

/** `box` has the least coordinates and then the greatest. */
export function orderInBox(coordinates: Float64Array, dimension: number, box: Float64Array): Int32Array {
  const count = (coordinates.length / dimension) | 0;
  const axisCount = Math.min(dimension, MOST_AXES);
  const levels = (Math.min(MOST_BITS, 33 - Math.clz32(count)) / axisCount) | 0;
  const spread = spreadBits(axisCount, levels);
  const keys = new Int32Array(count);
  for (let axis = 0; axis < axisCount; axis++) {
    const scale = (spread.length - 0.01) / (box[dimension + axis] - box[axis]);
    // An extent near either end of the range of doubles leaves one cell.
    addAxis(keys, coordinates, axis, box[axis], scale < Infinity ? scale : 0, spread);
  }
  const order = new Int32Array(count);
  sortByKey(keys, new Int32Array((1 << (levels * axisCount)) + 1), order);
  return order;
}

/** For each cell on one axis, its number with the bits moved apart, to leave room for those of the other axes. */
export function spreadBits(axisCount: number, levels: number): Int32Array {
  const spread = new Int32Array(1 << levels);
  for (let cell = 1; cell < spread.length; cell++) spread[cell] = (spread[cell >> 1] << axisCount) | (cell & 1);
  return spread;
}

function addAxis(
  keys: Int32Array,
  values: Float64Array,
  axis: number,
  origin: Double,
  scale: Double,
  spread: Int32Array,
): void {
  const count = keys.length;
  const stride = (values.length / count) | 0;
  for (let point = 0, at = axis; point < count; point++, at += stride) {
    keys[point] = (keys[point] << 1) | spread[((values[at] - origin) * scale) | 0];
  }
}
