// Finds the nearest of any sites by nested boxes. It needs no triangulation, and its cost does not depend on the last query.
import { compareDistances } from '../../../predicates/compare-distances.js';
import { UNDERFLOW } from '../../../predicates/float.js';
import { pickPoints } from '../../core/arrays.js';
import { CurveOrder } from '../../points/curve-order.js';
import { Capsules } from './capsules.js';
import { marginShare } from './margin.js';

/** A leaf has at least this many sites, unless it is the root, and at most twice as many. */
const LEAF_SIZE = 6;
const MOST_DEPTH = 32;
/** A search that has looked into this many leaves for each axis tries the nodes' capsules too. */
const USUAL_LEAVES = 3;

export class SiteTree {
  /** The sites along a space-filling curve, with their coordinates and weights. Each leaf has the next few. */
  private readonly sites: Int32Array;
  private readonly coordinates: Float64Array;
  private readonly weights: Float64Array | null;
  /** A power of two. Node 1 is the root, node i has the children 2i and 2i + 1, and the leaves start at this number. */
  private readonly firstLeaf: number;
  /** For each node and axis, the least coordinate and the greatest. */
  private readonly boxes: Float64Array;
  /** For each node, the greatest weight. */
  private readonly heaviest: Float64Array | null;
  private readonly capsules: Capsules;
  private readonly marginShare: number;
  private readonly leastMargin: number;

  /** The nodes that are still to be searched, and for each the rounded least power of its box. */
  private readonly stack = new Int32Array(MOST_DEPTH);
  private readonly bounds = new Float64Array(MOST_DEPTH);
  /** The position of the nearest site so far. A rounded power under `range[0]` is truly less, and over `range[1]` more. */
  private best = -1;
  private readonly range = new Float64Array(2);
  /** Two points and their weights, for an exact comparison. */
  private readonly pair: Float64Array;
  private readonly pairWeights: Float64Array | null;

  /** It holds the `candidates`, which ascend and are not none. The caller writes each query into `query`. */
  constructor(
    points: Float64Array,
    weights: Float64Array | null,
    candidates: Int32Array,
    private readonly query: Float64Array,
  ) {
    const dimension = query.length;
    const curve = new CurveOrder(pickPoints(points, dimension, candidates), dimension);
    this.sites = curve.sites.map((candidate) => candidates[candidate]);
    this.coordinates = curve.coordinates;
    this.weights = weights && pickPoints(weights, 1, this.sites);
    this.firstLeaf = 1 << (31 - Math.clz32(Math.max(1, candidates.length / LEAF_SIZE)));
    this.boxes = new Float64Array(4 * dimension * this.firstLeaf);
    for (let axis = 0; axis < dimension; axis++) this.findEnds(this.coordinates, dimension, axis, this.boxes);
    this.heaviest = null;
    this.capsules = new Capsules(this.coordinates, query, 2 * this.firstLeaf);
    this.marginShare = marginShare(dimension);
    this.leastMargin = UNDERFLOW;
    if (this.weights) {
      const ends = new Float64Array(4 * this.firstLeaf);
      this.findEnds(this.weights, 1, 0, ends);
      this.heaviest = ends.filter((_, at) => at % 2 === 1);
      this.leastMargin += this.marginShare * (2 * Math.max(-ends[2], ends[3]));
    }
    this.pair = new Float64Array(2 * dimension);
    this.pairWeights = weights && new Float64Array(2);
  }

  /** The nearest site, and the lowest of those that tie. */
  find(): number {
    const { stack, bounds, range, firstLeaf } = this;
    this.best = -1;
    range[0] = Infinity;
    range[1] = Infinity;
    stack[0] = 1;
    bounds[0] = -Infinity;
    let usualLeft = USUAL_LEAVES * this.query.length;
    for (let depth = 0; depth >= 0;) {
      const node = stack[depth];
      const isOut =
        bounds[depth] > range[1] ||
        (usualLeft <= 0 && this.isCapsuleFurther(node)) ||
        (!(bounds[depth] < range[0]) && this.isBoxFurther(node));
      if (isOut) {
        depth--;
        continue;
      }
      if (node >= firstLeaf) {
        this.searchLeaf(node);
        usualLeft--;
        depth--;
        continue;
      }
      const left = this.boundOf(2 * node);
      const right = this.boundOf(2 * node + 1);
      const isClear = Math.abs(left - right) > this.marginShare * Math.abs(left) + this.leastMargin;
      const nearer = isClear ? +(right < left) : this.nearerChild(node);
      stack[depth + nearer] = 2 * node + 1;
      bounds[depth + nearer] = right;
      stack[depth + 1 - nearer] = 2 * node;
      bounds[depth + 1 - nearer] = left;
      depth++;
    }
    return this.sites[this.best];
  }

  /** The position that is this share of the way through the sites of a node. */
  private positionIn(node: number, share: number): number {
    return Math.floor(((node + share) / (1 << (31 - Math.clz32(node))) - 1) * this.sites.length);
  }

  /** Writes the least and the greatest of one column of `values` for every node. */
  private findEnds(values: Float64Array, width: number, column: number, ends: Float64Array): void {
    const { firstLeaf } = this;
    for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
      let low = Infinity;
      let high = -Infinity;
      for (
        let at = this.positionIn(leaf, 0) * width + column, end = this.positionIn(leaf, 1) * width;
        at < end;
        at += width
      ) {
        low = Math.min(low, values[at]);
        high = Math.max(high, values[at]);
      }
      ends[2 * (leaf * width + column)] = low;
      ends[2 * (leaf * width + column) + 1] = high;
    }
    for (let node = firstLeaf - 1; node > 0; node--) {
      const child = 2 * (2 * node * width + column);
      ends[2 * (node * width + column)] = Math.min(ends[child], ends[child + 2 * width]);
      ends[2 * (node * width + column) + 1] = Math.max(ends[child + 1], ends[child + 2 * width + 1]);
    }
  }

  private boundOf(node: number): number {
    const { boxes, query, heaviest } = this;
    let power = heaviest ? -heaviest[node] : 0;
    for (let k = 0, at = 2 * node * query.length; k < query.length; k++, at += 2) {
      const under = boxes[at] - query[k];
      const over = query[k] - boxes[at + 1];
      const gap = under > 0 ? under : over > 0 ? over : 0;
      power += gap * gap;
    }
    return power;
  }

  private searchLeaf(leaf: number): void {
    const { coordinates, weights, query, range, sites } = this;
    for (let position = this.positionIn(leaf, 0), end = this.positionIn(leaf, 1); position < end; position++) {
      let power = weights ? -weights[position] : 0;
      for (let k = 0; k < query.length; k++) {
        const gap = coordinates[position * query.length + k] - query[k];
        power += gap * gap;
      }
      if (power > range[1]) continue;
      if (!(power < range[0]) && this.best >= 0) {
        const sign = compareDistances(coordinates, position, this.best, query, weights);
        if (sign > 0 || (sign === 0 && sites[position] > sites[this.best])) continue;
      }
      const margin = this.marginShare * Math.abs(power) + this.leastMargin;
      this.best = position;
      range[0] = power - margin;
      range[1] = power + margin;
    }
  }

  private isCapsuleFurther(node: number): boolean {
    const distance = this.capsules.distanceTo(node, this.positionIn(node, 0), this.positionIn(node, 1));
    return distance * distance - (this.heaviest ? this.heaviest[node] : 0) > this.range[1];
  }

  /** Whether all of a box is further than the nearest site so far, exactly. Far queries have no other test. */
  private isBoxFurther(node: number): boolean {
    const { boxes, pair, pairWeights, query, best, weights, heaviest } = this;
    if (best < 0) return false;
    for (let k = 0, at = 2 * node * query.length; k < query.length; k++, at += 2) {
      pair[k] = Math.min(Math.max(query[k], boxes[at]), boxes[at + 1]);
      pair[query.length + k] = this.coordinates[best * query.length + k];
    }
    if (pairWeights && weights && heaviest) {
      pairWeights[0] = heaviest[node];
      pairWeights[1] = weights[best];
    }
    return compareDistances(pair, 0, 1, query, pairWeights) > 0;
  }

  /** 1 if the middle site of the second child is nearer than that of the first, and else 0. */
  private nearerChild(node: number): number {
    const first = this.positionIn(node, 1 / 4);
    const second = this.positionIn(node, 3 / 4);
    return +(compareDistances(this.coordinates, first, second, this.query, this.weights) > 0);
  }
}
