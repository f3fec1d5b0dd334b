// Nested boxes around distinct points. A box is cut across the middle of its widest axis when first asked for.
import { range } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { dotAt } from '../../points/vectors.js';
import { unitFrame } from '../unit-frame.js';

const LEAF_SIZE = 8;

/** The points from `order[start]` up to `order[end]`. */
export interface BoxNode {
  readonly start: number;
  readonly end: number;
  /** For each axis, where in the coordinates its least value is; then the same for the greatest. */
  readonly extremes: number[];
  /** The widest axis, and its width in the unit frame. */
  readonly axis: number;
  readonly width: number;
  /** The greatest squared distance from the origin of the unit frame. */
  readonly reach: number;
  halves: [BoxNode, BoxNode] | null;
}

export class BoxTree {
  readonly order: Int32Array;
  /** The coordinates in the unit frame. */
  readonly scaled: Float64Array;
  readonly root: BoxNode;

  constructor(private readonly cloud: Cloud) {
    this.order = range(cloud.count);
    this.scaled = unitFrame(cloud).coordinates;
    this.root = this.boxOf(0, cloud.count);
  }

  isLeaf({ start, end }: BoxNode): boolean {
    return end - start <= LEAF_SIZE;
  }

  halvesOf(box: BoxNode): [BoxNode, BoxNode] {
    if (box.halves) return box.halves;
    const { order } = this;
    const { coordinates, dimension } = this.cloud;
    const { start, end, axis, extremes } = box;
    const low = coordinates[extremes[axis]];
    const high = coordinates[extremes[dimension + axis]];
    const middle = low / 2 + high / 2;
    const cut = middle >= low && middle < high ? middle : low;
    let split = start;
    for (let at = start; at < end; at++) {
      const point = order[at];
      if (coordinates[point * dimension + axis] > cut) continue;
      order[at] = order[split];
      order[split++] = point;
    }
    return (box.halves = [this.boxOf(start, split), this.boxOf(split, end)]);
  }

  private boxOf(start: number, end: number): BoxNode {
    const { order, scaled } = this;
    const { coordinates: c, dimension } = this.cloud;
    const extremes: number[] = [];
    for (let k = 0; k < 2 * dimension; k++) extremes.push(order[start] * dimension + (k % dimension));
    let reach = 0;
    for (let i = start; i < end; i++) {
      const at = order[i] * dimension;
      reach = Math.max(reach, dotAt(scaled, at, scaled, at, dimension));
      for (let k = 0; k < dimension; k++) {
        if (c[at + k] < c[extremes[k]]) extremes[k] = at + k;
        else if (c[at + k] > c[extremes[dimension + k]]) extremes[dimension + k] = at + k;
      }
    }
    const extent = (values: Float64Array, k: number): number => values[extremes[dimension + k]] - values[extremes[k]];
    let axis = 0;
    for (let k = 1; k < dimension; k++) if (extent(c, k) > extent(c, axis)) axis = k;
    return { start, end, extremes, axis, width: extent(scaled, axis), reach, halves: null };
  }
}
