// Offers every pair of distinct points that could be the longest, and passes over pairs of boxes that hold none.
import { differenceError } from '../../../predicates/double-double.js';
import { ROUNDOFF } from '../../../predicates/float.js';
import type { Cloud } from '../../points/cloud.js';
import { squaredDistance } from '../unit-frame.js';
import { BoxTree, type BoxNode } from './box-tree.js';
import type { LongestPair } from './longest-pair.js';
import { TangentBound } from './tangent-bound.js';

export class PairSearch {
  private readonly tree: BoxTree;
  private readonly tangents: TangentBound;
  /**
   * More than the round-off of any two squared lengths here. Each is a sum of 3d terms or fewer that total at most 8d,
   * from coordinates that are off by u, and so is off by less than 8d·(d + 8)·u.
   */
  private readonly margin: number;
  /** The greatest squared distance met so far, in the unit frame. */
  private greatestSquare = 0;
  private readonly corners: Float64Array;

  constructor(
    private readonly cloud: Cloud,
    private readonly longest: LongestPair,
  ) {
    this.tree = new BoxTree(cloud);
    this.tangents = new TangentBound(cloud, this.tree.order, longest);
    this.margin = 16 * cloud.dimension * (cloud.dimension + 8) * ROUNDOFF;
    this.corners = new Float64Array(2 * cloud.dimension);
  }

  run(): void {
    const { tree } = this;
    this.guess();
    const pending: BoxNode[] = [tree.root, tree.root];
    for (let a = pending.pop(), b = pending.pop(); a && b; a = pending.pop(), b = pending.pop()) {
      if (!this.mayHoldLongest(a, b)) continue;
      if (tree.isLeaf(a) && tree.isLeaf(b)) {
        this.tryAll(a, b);
        continue;
      }
      if (tree.isLeaf(a) || (!tree.isLeaf(b) && b.width > a.width)) [a, b] = [b, a];
      const [low, high] = tree.halvesOf(a);
      // The most promising pair goes on top.
      if (a === b) pending.push(low, low, high, high, low, high);
      else if (this.boxBound(low, b) > this.boxBound(high, b)) pending.push(high, b, low, b);
      else pending.push(low, b, high, b);
    }
  }

  /** A few hops to the furthest point give a long pair to prune with. */
  private guess(): void {
    for (let hop = 0, from = 0; hop < 3; hop++) {
      let furthest = from;
      let greatest = 0;
      for (let point = 0; point < this.cloud.count; point++) {
        const square = this.squareOf(from, point);
        if (square > greatest) furthest = point;
        greatest = Math.max(greatest, square);
      }
      this.tryPair(from, furthest);
      from = furthest;
    }
  }

  private mayHoldLongest(a: BoxNode, b: BoxNode): boolean {
    const { greatestSquare, margin } = this;
    const byBoxes = this.boxBound(a, b) - greatestSquare;
    if (byBoxes < -margin) return false;
    const excess = Math.min(byBoxes, this.shellBound(a, b) - greatestSquare);
    if (excess < -margin) return false;
    if (byBoxes <= margin && this.cornersFallShort(a, b)) return false;
    // Reading the points pays only where it can spare many smaller pairs, and can be sharper than the bounds so far.
    const isLarge = Math.min(a.end - a.start, b.end - b.start) > 2 ** this.cloud.dimension;
    const isLoose = byBoxes <= margin || excess > (a.width * b.width) / 4;
    return !(a !== b && isLarge && isLoose && this.tangents.fallShort(a, b));
  }

  /** The squared distance between the boxes' furthest corners. */
  private boxBound({ extremes: a }: BoxNode, { extremes: b }: BoxNode): number {
    const { scaled } = this.tree;
    const { dimension } = this.cloud;
    let bound = 0;
    for (let k = 0; k < dimension; k++) {
      const span = Math.max(scaled[a[dimension + k]] - scaled[b[k]], scaled[b[dimension + k]] - scaled[a[k]]);
      bound += span * span;
    }
    return bound;
  }

  /**
   * |p − q|² = 2|p|² + 2|q|² − |p + q|². The corners of a box stand well out of a sphere, but by this bound a box on a
   * sphere is paired only with those around its antipode.
   */
  private shellBound(a: BoxNode, b: BoxNode): number {
    const { scaled } = this.tree;
    const { dimension } = this.cloud;
    let bound = 2 * (a.reach + b.reach);
    for (let k = 0; k < dimension; k++) {
      const least = scaled[a.extremes[k]] + scaled[b.extremes[k]];
      const greatest = scaled[a.extremes[dimension + k]] + scaled[b.extremes[dimension + k]];
      const gap = Math.max(0, least, -greatest);
      bound -= gap * gap;
    }
    return bound;
  }

  /** `boxBound` in exact arithmetic, for points that round-off cannot tell apart. */
  private cornersFallShort({ extremes: a }: BoxNode, { extremes: b }: BoxNode): boolean {
    const { corners } = this;
    const { coordinates: c, dimension } = this.cloud;
    for (let k = 0; k < dimension; k++) {
      const aLow = c[a[k]];
      const aHigh = c[a[dimension + k]];
      const bLow = c[b[k]];
      const bHigh = c[b[dimension + k]];
      const up = aHigh - bLow;
      const down = bHigh - aLow;
      const excess = up === down ? differenceError(aHigh, bLow) - differenceError(bHigh, aLow) : up - down;
      if (Number.isNaN(excess)) return false;
      corners[k] = excess > 0 ? aHigh : aLow;
      corners[dimension + k] = excess > 0 ? bLow : bHigh;
    }
    return this.longest.compare(corners, 0, dimension) < 0;
  }

  private tryAll(a: BoxNode, b: BoxNode): void {
    const { order } = this.tree;
    for (let i = a.start; i < a.end; i++) {
      for (let j = a === b ? i + 1 : b.start; j < b.end; j++) this.tryPair(order[i], order[j]);
    }
  }

  private tryPair(p: number, q: number): void {
    const square = this.squareOf(p, q);
    if (square < this.greatestSquare - this.margin) return;
    this.greatestSquare = Math.max(this.greatestSquare, square);
    this.longest.offer(p, q);
  }

  private squareOf(p: number, q: number): number {
    const { dimension } = this.cloud;
    return squaredDistance(this.tree.scaled, p * dimension, q * dimension, dimension, 1);
  }
}
