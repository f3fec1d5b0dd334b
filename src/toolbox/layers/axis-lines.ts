// Finds the points that share a line along an axis, as most do in a grid or a rounded line of even steps. A point
// between two others cannot be a vertex until one of those is peeled, so no hull need look at it before.
import { range } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';

const NONE = -1;

/** A quick test that spares other input the search: three points of a line agree on one of the first two axes. */
export function mayShareLines(cloud: Cloud): boolean {
  return [0, 1].some((axis) => {
    const sorted = cloud.project([axis]).coordinates.slice().sort();
    return sorted.some((value, i) => value === sorted[i + 2]);
  });
}

export class AxisLines {
  /** For each point and axis, the nearest point on its line to either side, or NONE. */
  private readonly neighbors: Int32Array;
  private readonly stride: number;

  /** The points are distinct. */
  constructor({ coordinates, dimension, count }: Cloud) {
    this.stride = 2 * dimension;
    this.neighbors = new Int32Array(count * this.stride).fill(NONE);
    for (let axis = 0; axis < dimension; axis++) {
      const difference = (a: number, b: number, k: number): number =>
        Math.sign(coordinates[a * dimension + k] - coordinates[b * dimension + k]);
      const compareLines = (a: number, b: number): number => {
        let sign = 0;
        for (let k = 0; sign === 0 && k < dimension; k++) if (k !== axis) sign = difference(a, b, k);
        return sign;
      };
      const sorted = range(count).sort((a, b) => compareLines(a, b) || difference(a, b, axis));
      for (let i = 1; i < count; i++) {
        if (compareLines(sorted[i - 1], sorted[i]) !== 0) continue;
        this.neighbors[sorted[i] * this.stride + 2 * axis] = sorted[i - 1];
        this.neighbors[sorted[i - 1] * this.stride + 2 * axis + 1] = sorted[i];
      }
    }
  }

  /** Whether a point is between two that are left, which are those with a negative depth. */
  isBetween(point: number, depths: Int32Array): boolean {
    const { neighbors, stride } = this;
    for (let at = point * stride; at < (point + 1) * stride; at += 2) {
      const before = neighbors[at];
      const after = neighbors[at + 1];
      if (before !== NONE && after !== NONE && depths[before] < 0 && depths[after] < 0) return true;
    }
    return false;
  }

  neighborsOf(point: number): Int32Array {
    return this.neighbors.subarray(point * this.stride, (point + 1) * this.stride).filter((other) => other !== NONE);
  }
}
