// Locates points in a finished triangulation, by a walk from a nearby vertex that a k-d tree finds.
import type { IntegerPlane } from '../../predicates/integer-plane.js';
import { Cloud } from '../points/cloud.js';
import { flatPlanes, type Flat } from '../points/flat.js';
import type { Complex } from './kernels/complex.js';
import { walk } from './walk.js';

/** About this many sites share one starting point. */
const SITES_PER_START = 8;

/** The triangulation must not be empty. No answer depends on the queries before it. */
export class SimplexLocator {
  private readonly cloud: Cloud;
  private readonly axes: readonly number[];
  private readonly planes: IntegerPlane[];
  private readonly shadow: Cloud;
  private readonly complex: Complex;
  /** A simplex at each vertex. */
  private readonly simplexAt: Int32Array;
  /** A k-d tree of some vertices: the middle of each range parts the rest of it along `splitAxes` at that position. */
  private readonly tree: Int32Array;
  private readonly splitAxes: Uint8Array;

  constructor(cloud: Cloud, flat: Flat, complex: Complex) {
    this.cloud = cloud;
    this.axes = flat.axes;
    this.planes = flatPlanes(cloud, flat);
    this.shadow = flat.rank > 0 ? cloud.project(flat.axes) : cloud;
    this.complex = complex;
    this.simplexAt = new Int32Array(cloud.count).fill(-1);
    const { corners } = complex;
    const starts: number[] = [];
    // Simplices are made along a curve, so vertices in order of first use are spread as all of them are.
    for (let at = 0, found = 0; at < corners.length; at++) {
      if (this.simplexAt[corners[at]] >= 0) continue;
      this.simplexAt[corners[at]] = Math.floor(at / (flat.rank + 1));
      if (found++ % SITES_PER_START === 0) starts.push(corners[at]);
    }
    this.tree = Int32Array.from(starts);
    this.splitAxes = new Uint8Array(starts.length);
    this.split(0, starts.length);
  }

  /** The point is overwritten. */
  locate(point: Float64Array): number {
    if (!this.cloud.boxHolds(point, 0) || this.planes.some((plane) => plane.height(point, 0) !== 0)) return -1;
    if (this.axes.length === 0) return 0;
    this.axes.forEach((axis, k) => (point[k] = point[axis]));
    return walk(this.shadow, this.complex, this.simplexAt[this.vertexNear(point)], point);
  }

  private split(start: number, end: number): void {
    if (end - start < 2) return;
    const { coordinates, dimension } = this.shadow;
    const part = this.tree.subarray(start, end);
    const box = new Cloud(this.shadow.coordinatesOf(part), dimension);
    const axis = box.min.reduce((widest, _, k) => (box.extent(k) > box.extent(widest) ? k : widest), 0);
    part.sort((a, b) => coordinates[a * dimension + axis] - coordinates[b * dimension + axis]);
    const middle = (start + end) >> 1;
    this.splitAxes[middle] = axis;
    this.split(start, middle);
    this.split(middle + 1, end);
  }

  /** The nearest of the vertices on the way down the tree. */
  private vertexNear(point: Float64Array): number {
    const { coordinates, dimension } = this.shadow;
    let nearest = this.tree[0];
    let least = Infinity;
    for (let start = 0, end = this.tree.length; start < end;) {
      const middle = (start + end) >> 1;
      const at = this.tree[middle] * dimension;
      let distance = 0;
      for (let k = 0; k < dimension; k++) distance += Math.abs(point[k] - coordinates[at + k]);
      if (distance < least) {
        least = distance;
        nearest = this.tree[middle];
      }
      const axis = this.splitAxes[middle];
      if (point[axis] < coordinates[at + axis]) end = middle;
      else start = middle + 1;
    }
    return nearest;
  }
}
