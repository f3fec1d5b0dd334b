// Exact side tests against whole facets, for small whole numbers. Each plane is kept as its smallest whole normal, in
// doubles that are never rounded, so a zero costs no more than any other sign.
import { differenceError } from '../../predicates/double-double.js';
import { cofactors, dot } from '../../predicates/integer-matrix.js';
import { greatestCommonDivisor } from '../../predicates/integers.js';
import { withRoom } from '../core/arrays.js';
import type { Cloud } from '../points/cloud.js';
import type { FacetPlanes } from './double-description.js';
import type { FacetGraph } from './facet-graph.js';

/** Whole numbers up to twice this are exact as doubles. */
const LARGEST = 2 ** 52;
/** With more steps than this along an axis, the normals would soon be too large. */
const MOST_STEPS = 2 ** 12;

/** A point is a row of `width` whole numbers, and a plane passes through the origin. */
export class WholePlanes implements FacetPlanes {
  /** Set once a number would be too large to be exact. */
  failed = false;
  /** For each facet: its normal, then that normal's largest absolute entry, and then the height of its latest test. */
  private planes: Float64Array;
  private readonly stride: number;
  /** No height can be rounded while the normals' entries are at most this. */
  private readonly largestEntry: number;
  private aimedAt = 0;

  constructor(
    private readonly rows: Float64Array,
    private readonly width: number,
    graph: FacetGraph,
  ) {
    this.stride = width + 2;
    this.planes = new Float64Array(64 * this.stride);
    this.largestEntry = LARGEST / width / rows.reduce((most, entry) => Math.max(most, Math.abs(entry)), 1);
    const integersOf = (vertex: number): bigint[] =>
      Array.from(rows.subarray(graph.points[vertex] * width, (graph.points[vertex] + 1) * width), BigInt);
    const simplex = Array.from({ length: width }, (_, vertex) => integersOf(vertex));
    for (let facet = 0; facet < width && !this.failed; facet++) {
      const normal = cofactors(simplex.toSpliced(facet, 1).map((row) => row.slice()));
      const side = dot(normal, simplex[facet]);
      const divisor = normal.reduce(greatestCommonDivisor, 0n) * (side > 0n ? -1n : 1n);
      if (side === 0n) this.failed = true;
      else normal.forEach((entry, k) => (this.planes[facet * this.stride + k] = Number(entry / divisor)));
      this.divide(facet * this.stride, 1);
    }
  }

  aim(point: number): void {
    this.aimedAt = point * this.width;
  }

  height(facet: number): number {
    const { planes, rows, width, aimedAt } = this;
    const at = facet * this.stride;
    let height = 0;
    for (let k = 0; k < width; k++) height += planes[at + k] * rows[aimedAt + k];
    planes[at + width + 1] = height;
    return height / planes[at + width];
  }

  blend(facet: number, visible: number, beyond: number): void {
    const { width, stride } = this;
    const at = facet * stride;
    if (at + stride > this.planes.length) this.planes = withRoom(this.planes, at + stride);
    const { planes } = this;
    const first = visible * stride;
    const second = beyond * stride;
    const common = commonDivisor(planes[first + width + 1], planes[second + width + 1]);
    const firstWeight = -planes[second + width + 1] / common;
    const secondWeight = planes[first + width + 1] / common;
    this.failed ||= !(firstWeight * planes[first + width] + secondWeight * planes[second + width] < LARGEST);
    if (this.failed) return;
    let divisor = 0;
    for (let k = 0; k < width; k++) {
      planes[at + k] = firstWeight * planes[first + k] + secondWeight * planes[second + k];
      if (divisor !== 1) divisor = commonDivisor(planes[at + k], divisor);
    }
    this.divide(at, divisor);
  }

  /** A facet's smallest whole normal, as a view that lasts until the next blend. */
  normalOf(facet: number): Float64Array {
    return this.planes.subarray(facet * this.stride, facet * this.stride + this.width);
  }

  private divide(at: number, divisor: number): void {
    const { planes, width } = this;
    let largest = 0;
    for (let k = 0; k < width; k++) {
      if (divisor !== 1) planes[at + k] /= divisor;
      largest = Math.max(largest, Math.abs(planes[at + k]));
    }
    planes[at + width] = largest;
    this.failed ||= !(largest <= this.largestEntry);
  }
}

/**
 * Euclid's algorithm for whole numbers up to `LARGEST`. A quotient that is rounded up only flips the remainder's sign.
 */
function commonDivisor(a: number, b: number): number {
  let larger = Math.abs(a);
  for (let smaller = Math.abs(b); smaller !== 0;) {
    const remainder = Math.abs(larger - Math.floor(larger / smaller) * smaller);
    larger = smaller;
    smaller = remainder;
  }
  return larger;
}

/**
 * Each point as its whole numbers of steps from the lowest corner of the box, with a 1 appended. Each axis has a step
 * of its own, which changes no orientation. Null unless the points are exactly on such a lattice, and it is a coarse
 * one.
 */
export function latticeRows({ coordinates, dimension, count, min, max }: Cloud): Float64Array | null {
  const steps = min.map((low, axis) => max[axis] - low);
  for (let point = 0, at = 0; point < count; point++) {
    for (let axis = 0; axis < dimension; axis++, at++) {
      if (differenceError(coordinates[at], min[axis]) !== 0) return null;
      // The remainder of two doubles is never rounded.
      for (let rest = (coordinates[at] - min[axis]) % steps[axis]; rest !== 0;) {
        if (!(rest * MOST_STEPS >= max[axis] - min[axis])) return null;
        [steps[axis], rest] = [rest, steps[axis] % rest];
      }
    }
  }
  const rows = new Float64Array(count * (dimension + 1)).fill(1);
  for (let point = 0; point < count; point++) {
    for (let axis = 0; axis < dimension; axis++) {
      rows[point * (dimension + 1) + axis] = (coordinates[point * dimension + axis] - min[axis]) / steps[axis];
    }
  }
  return rows;
}
