// Numbers the cells of a grid along the Z curve, which both spatial sorts start from, and sorts points by those numbers.
import { positionsByKey } from '../core/lists.js';
import type { Cloud } from './cloud.js';

/** More cells than 2¹⁸ would be counted outside the processor's cache. */
const MOST_BITS = 18;

/** One axis of a grid. A coordinate x is in the cell `(x · shrink − origin) / extent · scale`, rounded down. */
interface GridAxis {
  readonly axis: number;
  readonly shrink: number;
  readonly origin: number;
  readonly extent: number;
  readonly scale: number;
}

/**
 * The points along the Z curve through about as many cells of their box, so that points near in the order are near in
 * space. Those of one cell, and so equal ones, keep their order. One pass is enough to keep a hull's work in the cache;
 * walks need `CurveOrder`, whose curve has no jumps.
 */
export function spatialOrder(cloud: Cloud): Int32Array {
  const { coordinates, dimension, count, min } = cloud;
  const axisCount = Math.min(dimension, MOST_BITS / 2);
  const levels = Math.floor(Math.min(MOST_BITS, Math.log2(count) + 2) / axisCount);
  const grid = min.slice(0, axisCount).map((origin, axis) => {
    const scale = ((1 << levels) - 0.01) / cloud.extent(axis);
    return { axis, shrink: 1, origin, extent: 1, scale };
  });
  const keys = new Int32Array(count);
  findZKeys(coordinates, dimension, grid, levels, keys);
  return positionsByKey(keys, 1 << (levels * axisCount)).items;
}

/**
 * Writes for each point the place of its cell on the Z curve, which interleaves the bits of the cell's numbers on the
 * axes, with the first axis highest. The grid has 2^levels cells on each axis.
 */
export function findZKeys(
  coordinates: Float64Array,
  dimension: number,
  grid: readonly GridAxis[],
  levels: number,
  keys: Int32Array,
): void {
  // Each bit of a cell's number on one axis is moved apart, to leave room for those of the other axes.
  const spread = new Int32Array(1 << levels);
  for (let cell = 1; cell < spread.length; cell++) spread[cell] = (spread[cell >> 1] << grid.length) | (cell & 1);
  keys.fill(0, 0, coordinates.length / dimension);
  for (const axis of grid) addAxis(keys, coordinates, dimension, axis, spread);
}

function addAxis(keys: Int32Array, values: Float64Array, stride: number, grid: GridAxis, spread: Int32Array): void {
  const { axis, shrink, origin, extent, scale } = grid;
  const last = spread.length - 1;
  for (let point = 0, at = axis; at < values.length; point++, at += stride) {
    const cell = (((values[at] * shrink - origin) / extent) * scale) | 0;
    keys[point] = (keys[point] << 1) | spread[cell < last ? cell : last];
  }
}
