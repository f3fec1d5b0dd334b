// Finds the planes that a point may be above, without testing them all. A node has a point m, a box around its planes'
// normals, and the greatest height of m above them; then no height of q exceeds that by more than the box allows along
// q − m. It works in an orthonormal frame along the hull's longest directions, so that thin hulls have tight boxes.
import { ROUNDOFF } from '../../../predicates/float.js';
import { range } from '../../core/arrays.js';
import { Cloud } from '../../points/cloud.js';
import { scaledCloud, unitScaleOf } from '../../points/scale.js';
import { spanOf } from '../../points/span.js';
import { complementOf, dot, dotAt } from '../../points/vectors.js';
import { PlaneList } from './plane-list.js';

const LEAF_PLANES = 12;
const MOST_DEPTH = 60;

export class PlaneTree {
  private readonly dimension: number;
  private readonly scale: number;
  private readonly origin: Float64Array;
  private readonly frame: Float64Array;
  /** A computed height is off by less than this times the sizes of what went into it. */
  private readonly relativeError: number;
  private readonly reach: number;
  /** For each plane, in the frame: its normal and its offset, and a point on it. */
  private readonly rows: Float64Array;
  private readonly anchors: Float64Array;
  private readonly extents: number[];
  /** The planes, with those of each node side by side. */
  private readonly order: Int32Array;
  private readonly leaves = new PlaneList();
  /**
   * For each node, in depth-first order: m and the box's middle and half-width on four or more axes, then the height.
   */
  private readonly bounds: number[] = [];
  /** For each node: the node after its subtree, and where in `order` a leaf's planes start and end. */
  private readonly links: number[] = [];
  private readonly query: Float64Array;
  /** On one axis, the least and the greatest entry of some planes' normals, and the sum of their anchors. */
  private readonly axis = new Float64Array(3);

  /** `rows` has each plane's unit normal and offset, `levels` the height to search above, `anchors` a point near it. */
  constructor(rows: Float64Array, levels: Float64Array, anchors: Cloud) {
    const { count, dimension } = anchors;
    const scale = unitScaleOf(anchors);
    this.scale = scale;
    const scaled = scaledCloud(anchors, scale);
    this.order = range(count);
    const { basis } = spanOf(scaled, this.order, dimension, 4 * dimension * ROUNDOFF);
    const axes = [...basis, ...complementOf(basis, dimension)];
    let skew = 0;
    for (const a of axes) skew += axes.reduce((sum, b) => sum + Math.abs(dot(a, b) - +(a === b)), 0);
    // The query and the normal in the frame, a bound and its height are each sums of d terms in d entries.
    this.relativeError = skew + 8 * (dimension + 2) * dimension * ROUNDOFF;
    this.dimension = dimension;
    this.origin = scaled.point(0);
    this.frame = Float64Array.from(axes.flatMap((axis) => [...axis]));
    this.query = new Float64Array(Math.max(4, dimension));
    this.rows = new Float64Array(rows.length);
    this.anchors = new Float64Array(count * dimension);
    let reach = 2 * dimension;
    for (let plane = 0, row = 0; plane < count; plane++, row += dimension + 1) {
      for (let k = 0; k < dimension; k++) this.rows[row + k] = dotAt(this.frame, k * dimension, rows, row, dimension);
      const offset = rows[row + dimension] * scale - levels[plane] * scale;
      this.rows[row + dimension] = dotAt(rows, row, this.origin, 0, dimension) + offset;
      reach = Math.max(reach, Math.abs(rows[row + dimension] * scale), Math.abs(offset));
      this.toFrame(anchors.coordinates, plane * dimension, this.anchors, plane * dimension);
    }
    this.reach = reach;
    const turned = new Cloud(this.anchors, dimension);
    this.extents = axes.map((_, axis) => turned.extent(axis));
    this.addNode(0, count, 0);
    this.leaves.load(this.rows, this.order, dimension);
  }

  /** Whether a test holds for one of the planes whose level the point is on or above, or barely below. */
  some(point: Float64Array, at: number, test: (plane: number) => boolean): boolean {
    const { dimension, query, bounds, links, order, leaves } = this;
    const size = this.toFrame(point, at, query, 0);
    const floor = -this.relativeError * (this.reach + size);
    const stride = 3 * query.length + 1;
    const x = query[0];
    const y = query[1];
    const z = query[2];
    const w = query[3];
    for (let node = 0; 3 * node < links.length;) {
      const row = node * stride;
      let bound = rise(bounds, row, x) + rise(bounds, row + 3, y);
      bound += rise(bounds, row + 6, z) + rise(bounds, row + 9, w);
      for (let k = 4; k < dimension; k++) bound += rise(bounds, row + 3 * k, query[k]);
      if (bound + bounds[row + stride - 1] < floor) {
        node = links[3 * node];
        continue;
      }
      const end = links[3 * node + 2];
      for (let i = links[3 * node + 1]; i < end; i++) {
        i = leaves.firstAbove(query, i, end, floor);
        if (i < end && test(order[i])) return true;
      }
      node++;
    }
    return false;
  }

  /** Writes a point in the frame's coordinates, and returns their absolute sum. */
  private toFrame(point: Float64Array, at: number, out: Float64Array, outAt: number): number {
    const { dimension, frame, origin, scale } = this;
    let size = 0;
    for (let i = 0; i < dimension; i++) {
      let sum = 0;
      for (let k = 0; k < dimension; k++) sum += frame[i * dimension + k] * (point[at + k] * scale - origin[k]);
      out[outAt + i] = sum;
      size += Math.abs(sum);
    }
    return size;
  }

  /** Splits where the normals' spread can change a height the most. */
  private addNode(start: number, end: number, depth: number): void {
    const { dimension, bounds, links, query: middle, axis } = this;
    let widest = 0;
    let splitAxis = 0;
    let splitAt = 0;
    for (let k = 0; k < Math.max(4, dimension); k++) {
      if (k < dimension) this.measureAxis(start, end, k);
      else axis.fill(0);
      const low = axis[0];
      const high = axis[1];
      const sum = axis[2];
      middle[k] = sum / (end - start);
      bounds.push(middle[k], (low + high) / 2, (high - low) / 2);
      if (k < dimension && (high - low) * this.extents[k] > widest) {
        widest = (high - low) * this.extents[k];
        splitAxis = k;
        splitAt = (low + high) / 2;
      }
    }
    bounds.push(this.greatestHeight(start, end, middle));

    const link = links.length;
    links.push(0, start, end);
    if (end - start > LEAF_PLANES && depth < MOST_DEPTH) {
      let split = this.split(start, end, splitAxis, splitAt);
      if (split === start || split === end) split = (start + end) >> 1;
      links[link + 2] = start;
      this.addNode(start, split, depth + 1);
      this.addNode(split, end, depth + 1);
    }
    links[link] = links.length / 3;
  }

  /** Fills `axis` for some planes. */
  private measureAxis(start: number, end: number, k: number): void {
    const { dimension, order, rows, anchors, axis } = this;
    let low = Infinity;
    let high = -Infinity;
    let sum = 0;
    for (let i = start; i < end; i++) {
      const entry = rows[order[i] * (dimension + 1) + k];
      if (entry < low) axis[0] = low = entry;
      if (entry > high) axis[1] = high = entry;
      sum += anchors[order[i] * dimension + k];
      axis[2] = sum;
    }
  }

  private greatestHeight(start: number, end: number, point: Float64Array): number {
    const { dimension, order, rows } = this;
    let greatest = -Infinity;
    for (let i = start; i < end; i++) {
      const row = order[i] * (dimension + 1);
      const height = dotAt(rows, row, point, 0, dimension) + rows[row + dimension];
      if (!(height <= greatest)) greatest = Math.max(greatest, height);
    }
    return greatest;
  }

  /** Moves the planes whose normals are below a value on one axis to the front, and returns where the others start. */
  private split(start: number, end: number, k: number, value: number): number {
    const { dimension, order, rows } = this;
    let split = start;
    for (let i = start; i < end; i++) {
      // Swapping every plane and counting only the low ones spares a branch that cannot be predicted.
      const plane = order[i];
      order[i] = order[split];
      order[split] = plane;
      const isLow = rows[plane * (dimension + 1) + k] < value;
      split += +isLow;
    }
    return split;
  }
}

/** The most that a node's heights can rise, on one axis, from its point m to a query's coordinate. */
function rise(bounds: readonly number[], at: number, coordinate: number): number {
  const step = coordinate - bounds[at];
  return step * bounds[at + 1] + Math.abs(step) * bounds[at + 2];
}
