// Finds the rows, such as points or planes, whose product with a vector is greatest, without reading them all.
//
// The rows lie in nested boxes, each turned to fit its own. A box of width w around part of a curve or a surface is
// about w² thick, so a search opens only a few boxes of each size, whatever the rows' neighbours are. A box is cut
// when it is first opened. Rows of more than four numbers are scanned.
import { range } from '../../core/arrays.js';
import { LEAST_WIDTH, levelOf, paddedRows, sizeOf } from './rows.js';
import { BOX_ERROR, TurnedBoxes } from './turned-boxes.js';

/** Up to this many rows a scan is as quick as a search. */
const MOST_SCANNED = 192;
const LEAF_ROWS = 24;
const MOST_DEPTH = 64;
/** A node has its first row, the end of its rows, its depth, and the first of its two children or one of the marks. */
const NODE = 4;
const UNCUT = 0;
const LEAF = -1;

// Each step down takes one node from the stack and puts two on it.
const pendingNodes = /* @__PURE__ */ new Int32Array(MOST_DEPTH + 2);
const pendingBounds = /* @__PURE__ */ new Float64Array(MOST_DEPTH + 2);

export class SupportTree {
  /** A row that `highest` and `reaching` pass over, or −1. */
  omitted = -1;
  /** The product of the row that `highest` last gave. */
  level = 0;
  /** How many more searches are to be plain scans, for a caller that may ask too seldom for boxes to pay. */
  scansLeft = 0;
  private readonly width: number;
  /** The rows, with those of each node side by side, and the first position of each. */
  private readonly rows: Float64Array;
  private readonly order: Int32Array;
  private readonly nodes: number[];
  private readonly boxes: TurnedBoxes;

  /** Copies and pads rows of `length` numbers. A row of up to four is no longer than 3. */
  constructor(rows: Float64Array, length: number) {
    const count = rows.length / length;
    const width = Math.max(LEAST_WIDTH, length);
    this.width = width;
    this.rows = paddedRows(rows, length);
    this.order = range(count);
    this.boxes = new TurnedBoxes(this.rows, this.order);
    this.nodes = [0, count, 0, width > LEAST_WIDTH || count <= MOST_SCANNED ? LEAF : UNCUT];
  }

  /** A row whose product with a padded vector is above `floor`, and the greatest but for round-off; or −1. */
  highest(vector: Float64Array, floor = -Infinity): number {
    const { rows, order, width, nodes, omitted } = this;
    // Boxes that could win only by round-off stay shut, or else every row of a flat part would be read.
    const slack = BOX_ERROR * sizeOf(vector);
    let highest = -1;
    let level = floor;
    for (let size = this.start(); size > 0;) {
      if (!(pendingBounds[--size] > level + slack) && pendingNodes[size] > 0) continue;
      const node = pendingNodes[size];
      if (this.open(node, vector, size)) {
        size += 2;
        continue;
      }
      for (let i = nodes[NODE * node], end = nodes[NODE * node + 1]; i < end; i++) {
        const own = levelOf(rows, i * width, vector, width);
        if (!(own > level) || order[i] === omitted) continue;
        level = own;
        highest = order[i];
      }
    }
    this.level = level;
    return highest;
  }

  /** Every row whose rounded product is not below `floor`. It may stop once it has more than `most`. */
  reaching(vector: Float64Array, floor: number, most = Infinity): number[] {
    const { rows, order, width, nodes, omitted } = this;
    const least = floor - BOX_ERROR * sizeOf(vector);
    const found: number[] = [];
    for (let size = this.start(); size > 0 && found.length <= most;) {
      if (pendingBounds[--size] < least) continue;
      const node = pendingNodes[size];
      if (this.open(node, vector, size)) {
        size += 2;
        continue;
      }
      for (let i = nodes[NODE * node], end = nodes[NODE * node + 1]; i < end; i++) {
        if (!(levelOf(rows, i * width, vector, width) < floor) && order[i] !== omitted) found.push(order[i]);
      }
    }
    return found;
  }

  /** Puts the root on the stack, and gives the stack's size. */
  private start(): number {
    if (this.scansLeft > 0) this.scansLeft--;
    pendingNodes[0] = 0;
    pendingBounds[0] = Infinity;
    return 1;
  }

  /** Puts a node's children on the stack from `at` on, with the more promising on top. False if it is to be scanned. */
  private open(node: number, vector: Float64Array, at: number): boolean {
    const link = NODE * node + 3;
    if (this.nodes[link] === UNCUT && this.scansLeft === 0) this.nodes[link] = this.cut(node);
    const first = this.nodes[link];
    if (first <= UNCUT) return false;
    const firstBound = this.boxes.boundOf(first, vector);
    const secondBound = this.boxes.boundOf(first + 1, vector);
    const place = +(firstBound > secondBound);
    pendingNodes[at + place] = first;
    pendingBounds[at + place] = firstBound;
    pendingNodes[at + 1 - place] = first + 1;
    pendingBounds[at + 1 - place] = secondBound;
    return true;
  }

  /** Cuts a node across the middle of its box's widest axis, and gives its first child or `LEAF`. */
  private cut(node: number): number {
    const { boxes, nodes } = this;
    const [start, end, depth] = nodes.slice(NODE * node, NODE * node + 3);
    if (node === 0) boxes.fit(0, start, end);
    const split = boxes.partition(node, start, end);
    if (split === start || split === end) return LEAF;
    this.addNode(start, split, depth + 1);
    this.addNode(split, end, depth + 1);
    return nodes.length / NODE - 2;
  }

  private addNode(start: number, end: number, depth: number): void {
    this.boxes.fit(this.nodes.length / NODE, start, end);
    this.nodes.push(start, end, depth, end - start <= LEAF_ROWS || depth === MOST_DEPTH ? LEAF : UNCUT);
  }
}
