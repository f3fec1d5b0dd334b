// Joins the points that the parts leave, and splits them again into sectors.
import { pickPoints } from '../core/arrays.js';
import { listAt, positionsByKey } from '../core/lists.js';
import type { Buffers } from './buffers.js';
import type { Candidates } from './messages.js';

const SECTORS = 4;

export function joined(parts: readonly Candidates[], dimension: number, buffers: Buffers): Candidates {
  const ids = new Int32Array(parts.reduce((count, part) => count + part.ids.length, 0));
  const coordinates = buffers.doubles(ids.length * dimension);
  let at = 0;
  for (const part of parts) {
    ids.set(part.ids, at);
    coordinates.set(part.coordinates, at * dimension);
    at += part.ids.length;
  }
  return { coordinates, ids };
}

export function pointsAt(all: Candidates, dimension: number, positions: Int32Array, buffers: Buffers): Float64Array {
  return pickPoints(all.coordinates, dimension, positions, buffers.doubles(positions.length * dimension));
}

/**
 * The ascending positions of the points in each quadrant of x and y about their mean. Unlike runs of the input, such
 * sectors have few more vertices together than the whole has.
 */
export function sectorsOf({ coordinates, ids }: Candidates, dimension: number): Int32Array[] {
  const x = meanOf(coordinates, 0, dimension);
  const y = meanOf(coordinates, 1, dimension);
  const keys = new Int32Array(ids.length);
  for (let point = 0, at = 0; point < keys.length; point++, at += dimension) {
    keys[point] = +(coordinates[at] > x) + 2 * +(coordinates[at + 1] > y);
  }
  const lists = positionsByKey(keys, SECTORS);
  return Array.from({ length: SECTORS }, (_, sector) => listAt(lists, sector));
}

function meanOf(coordinates: Float64Array, axis: number, dimension: number): number {
  let sum = 0;
  for (let at = axis; at < coordinates.length; at += dimension) sum += coordinates[at];
  return sum / (coordinates.length / dimension);
}
