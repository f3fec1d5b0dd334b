// Makes a cloud of a sample or of the survivors. They are too few for JavaScript to warm up on, so WebAssembly measures
// them.
import type { Double } from '../../core/portable.js';
import { Cloud } from '../../points/cloud.js';
import { hullAssemblies, isWorthCopying } from '../hull-assembly.js';

/** It refuses a point that is not finite, as `Cloud` does. */
export function partCloud(coordinates: Float64Array, dimension: number, ids: Int32Array): Cloud {
  const assembly = isWorthCopying(ids.length) ? hullAssemblies.open(coordinates.byteLength) : null;
  if (!assembly) return new Cloud(coordinates, dimension, ids);
  const ends = [...assembly.doublesAt(assembly.exports.finiteBoxOf(assembly.putDoubles(coordinates), dimension))];
  hullAssemblies.close(assembly);
  const box = ends.length > 0 ? { min: ends.slice(0, dimension), max: ends.slice(dimension) } : undefined;
  return new Cloud(coordinates, dimension, ids, box);
}

/** The least coordinates and then the greatest, or nothing if one is not finite. This is portable code. */
export function finiteBoxOf(coordinates: Float64Array, dimension: number): Float64Array {
  const box = new Float64Array(2 * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    let min: Double = Infinity;
    let max: Double = -Infinity;
    for (let at = axis; at < coordinates.length; at += dimension) {
      const value = coordinates[at];
      if (!(Math.abs(value) < Infinity)) return new Float64Array(0);
      if (value < min) min = value;
      if (value > max) max = value;
    }
    box[axis] = min;
    box[dimension + axis] = max;
  }
  return box;
}
