// A tree of oriented boxes that finds the point furthest along a direction, in floating point. The points of a convex
// surface make thin boxes, so a search opens few. Unlike a walk along edges, it is neither slowed by the tip of a cone
// nor stopped by points that nearly coincide. It is solids/search/support-tree.ts for three dimensions and with no
// error bound, which halves the time of a cover.
import { range } from '../../../core/arrays.js';
import { crossOf } from '../../../points/vectors.js';

const LEAF_POINTS = 24;
/** A box takes its axes from about this many of its points. */
const SAMPLE_POINTS = 12;
/** A box is its centre, and then three half edges. */
const BOX = 12;

type Vector = readonly [number, number, number];

const squareOf = (a: Vector): number => a[0] * a[0] + a[1] * a[1] + a[2] * a[2];

function unit(a: Vector): Vector {
  const length = Math.sqrt(squareOf(a));
  return [a[0] / length, a[1] / length, a[2] / length];
}

export class SpaceTree {
  /** After `furthest`, the product of that point with the direction. */
  level = 0;

  /** x, y, z of the points in the tree's order, in which each node has a run. */
  private readonly sorted: Float64Array;
  private readonly ids: Int32Array;
  /** For each node its run's start and end, and its first child or −1. The second child follows the first. */
  private readonly nodes: number[] = [];
  private readonly boxes: number[] = [];

  /** The points have three coordinates each, of about unit size. */
  constructor(points: Float64Array) {
    this.sorted = points.slice();
    this.ids = range(points.length / 3);
    this.nodes.push(0, this.ids.length, -1);
    for (let node = 0; 3 * node < this.nodes.length; node++) this.build(node);
  }

  /** The point whose product with a direction is greatest, or −1 if none exceeds `floor`. */
  furthest(x: number, y: number, z: number, floor: number): number {
    this.level = floor;
    const position = this.search(0, x, y, z, -1);
    return position < 0 ? -1 : this.ids[position];
  }

  private search(node: number, x: number, y: number, z: number, found: number): number {
    const { nodes, sorted } = this;
    const child = nodes[3 * node + 2];
    if (child < 0) {
      let greatest = this.level;
      for (let i = nodes[3 * node], end = nodes[3 * node + 1]; i < end; i++) {
        const level = x * sorted[3 * i] + y * sorted[3 * i + 1] + z * sorted[3 * i + 2];
        if (level <= greatest) continue;
        greatest = level;
        found = i;
      }
      this.level = greatest;
      return found;
    }
    const first = this.reach(child, x, y, z);
    const second = this.reach(child + 1, x, y, z);
    const higher = first > second ? 0 : 1;
    if (Math.max(first, second) > this.level) found = this.search(child + higher, x, y, z, found);
    if (Math.min(first, second) > this.level) found = this.search(child + 1 - higher, x, y, z, found);
    return found;
  }

  private reach(node: number, x: number, y: number, z: number): number {
    const { boxes } = this;
    const at = BOX * node;
    const centre = x * boxes[at] + y * boxes[at + 1] + z * boxes[at + 2];
    const length = Math.abs(x * boxes[at + 3] + y * boxes[at + 4] + z * boxes[at + 5]);
    const width = Math.abs(x * boxes[at + 6] + y * boxes[at + 7] + z * boxes[at + 8]);
    const height = Math.abs(x * boxes[at + 9] + y * boxes[at + 10] + z * boxes[at + 11]);
    return centre + length + width + height;
  }

  /** Adds the box of the next node, and splits a large node across the middle of its first axis. */
  private build(node: number): void {
    const { nodes, boxes } = this;
    const start = nodes[3 * node];
    const end = nodes[3 * node + 1];
    const axes = this.axesOf(start, end);
    const at = boxes.length;
    boxes.push(0, 0, 0);
    const middles = axes.map((axis) => {
      const [low, high] = this.endsAlong(axis, start, end);
      for (let k = 0; k < 3; k++) {
        boxes[at + k] += (axis[k] * (high + low)) / 2;
        boxes.push((axis[k] * (high - low)) / 2);
      }
      return (high + low) / 2;
    });
    if (end - start <= LEAF_POINTS) return;
    const cut = this.partition(axes[0], middles[0], start, end);
    // No child has less than a sixteenth of the points, which keeps the tree shallow however they crowd.
    const least = Math.ceil((end - start) / 16);
    const split = Math.min(Math.max(cut, start + least), end - least);
    nodes[3 * node + 2] = nodes.length / 3;
    nodes.push(start, split, -1, split, end, -1);
  }

  /** Orthonormal axes: along a long chord, then within and across the plane of a wide triangle on that chord. */
  private axesOf(start: number, end: number): Vector[] {
    const from = this.furthestInSample(start, end, start, null);
    const chord = this.difference(this.furthestInSample(start, end, from, null), from);
    const along: Vector = squareOf(chord) > 2 ** -200 ? unit(chord) : [1, 0, 0];
    const side = this.difference(this.furthestInSample(start, end, from, along), from);
    let normal = crossOf(along, side);
    if (!(squareOf(normal) > 2 ** -200 + 2 ** -80 * squareOf(side))) {
      normal = Math.abs(along[2]) < 0.5 ? [0, 0, 1] : [1, 0, 0];
    }
    const across = unit(crossOf(normal, along));
    return [along, across, crossOf(along, across)];
  }

  /** The sampled point that is furthest from the point `from`, or from the line through it. */
  private furthestInSample(start: number, end: number, from: number, line: Vector | null): number {
    let furthest = from;
    let greatest = 0;
    for (let i = start, stride = Math.ceil((end - start) / SAMPLE_POINTS); i < end; i += stride) {
      const difference = this.difference(i, from);
      const square = squareOf(line ? crossOf(line, difference) : difference);
      if (square <= greatest) continue;
      greatest = square;
      furthest = i;
    }
    return furthest;
  }

  private difference(a: number, b: number): Vector {
    const { sorted } = this;
    return [
      sorted[3 * a] - sorted[3 * b],
      sorted[3 * a + 1] - sorted[3 * b + 1],
      sorted[3 * a + 2] - sorted[3 * b + 2],
    ];
  }

  private endsAlong([x, y, z]: Vector, start: number, end: number): [number, number] {
    const { sorted } = this;
    let low = Infinity;
    let high = -Infinity;
    for (let at = 3 * start; at < 3 * end; at += 3) {
      const level = x * sorted[at] + y * sorted[at + 1] + z * sorted[at + 2];
      if (level < low) low = level;
      if (level > high) high = level;
    }
    return [low, high];
  }

  /** Moves the points below `middle` to the front of a run, and gives the position after them. */
  private partition([x, y, z]: Vector, middle: number, start: number, end: number): number {
    const { sorted, ids } = this;
    let cut = start;
    for (let i = start; i < end; i++) {
      if (x * sorted[3 * i] + y * sorted[3 * i + 1] + z * sorted[3 * i + 2] >= middle) continue;
      for (let k = 0; k < 3; k++) {
        const value = sorted[3 * i + k];
        sorted[3 * i + k] = sorted[3 * cut + k];
        sorted[3 * cut + k] = value;
      }
      const id = ids[i];
      ids[i] = ids[cut];
      ids[cut++] = id;
    }
    return cut;
  }
}
