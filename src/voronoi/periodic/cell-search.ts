// Cuts a cell by every image that can reach it: first the near ones in order, then any others that the tree leaves open.
//
// An image at a cuts off the corner z just if |a − z|² − its weight < |z|² − the site's weight. A cell is convex, so an
// image that cuts off no corner leaves it whole.
import type { CellCutter } from './cell-cutter.js';
import { WEIGHT } from './cell-planes.js';
import type { PeriodicFrame } from './frame.js';
import { excess, NearImages } from './near-images.js';
import { CHILD, END, HEAVIEST, HIGH, NODE_SIZE, START, type KdTree } from './kd-tree.js';
import { SHELL_COUNT, work } from './workspace.js';

/** An offset between images is made from three heads below 1 in at most four sums, so it is off by less than this. */
const HEAD_ERROR = 2 ** -49;
/** No square or sum of squares here has more than 20 roundings. */
const GROWTH = 1 + 2 ** -47;
/**
 * The heads' errors move a · z − b by less than HEAD_ERROR·(|a| + √3·|z| + 2·HEAD_ERROR), and the roundings of b by
 * 4u·B, with every entry of a below 2.
 */
const LEVEL_ERROR = 2 ** -47;

export class CellSearch {
  readonly near: NearImages;
  /** No image touches the cell whose squared distance, by the heads, is above this. It can be infinite or NaN. */
  private reach = 0.5;
  /** All the images up to this squared distance have made their cuts. */
  private passed = 0.5;
  /** No corner is further from the site than this. */
  private radius = 0.5;
  /** Four times the number of far corners. */
  private farEnd = 0;
  /** Up to this many of the nearest images, most do cut the cell. */
  private readonly firstFarSearch: number;

  constructor(
    private readonly frame: PeriodicFrame,
    private readonly tree: KdTree,
    private readonly cutter: CellCutter,
  ) {
    this.near = new NearImages(frame, tree);
    this.firstFarSearch = frame.dimension === 3 ? 18 : 8;
  }

  /** Leaves a site's cell in the cutter. Its own images need no cut, since the cell starts within their bisectors. */
  run(site: number): void {
    const { near, cutter } = this;
    const { order, images } = work;
    cutter.start(site);
    const count = near.sort(site);
    const step = near.limit / SHELL_COUNT / GROWTH;
    this.reach = Infinity;
    for (let i = 0, nextSearch = this.firstFarSearch; i < count; i++) {
      const image = order[i] >> 6;
      if (i === nextSearch) {
        this.passed = (order[i] & 63) * step;
        this.findFarCorners();
        if (this.farEnd === 0) return;
        nextSearch += nextSearch >> 1;
      }
      if ((order[i] & 63) * step > this.reach) return;
      if (images[2 * image] === site || (i >= this.firstFarSearch && !this.nearsFarCorner(image))) continue;
      if (cutter.cut(images[2 * image], images[2 * image + 1]) && cutter.corners.end === 0) return;
    }
    this.passed = near.limit / GROWTH;
    this.findFarCorners();
    if (this.passed > this.reach) return;
    for (const shift of near.shifts) this.visit(0, shift);
  }

  /**
   * Finds the reach, and the far corners: those that an image beyond the passed ones could touch. Both stay valid after
   * a cut, which only shrinks the cell.
   */
  private findFarCorners(): void {
    const { places, far } = work;
    const { end } = this.cutter.corners;
    const extraWeight = this.tree.boxes[HEAVIEST] - work.own[WEIGHT];
    // The bisector with an image at a distance d is at least (d − extraWeight / d) / 2 away.
    const distance = excess(Math.sqrt(this.passed) - 2 * HEAD_ERROR);
    const clear = excess(distance / GROWTH - (GROWTH * extraWeight) / distance) / 2;
    const least = (clear * clear) / GROWTH;
    let farEnd = 0;
    let most = 0;
    for (let corner = 0; corner < end; corner += 4) {
      far[farEnd] = places[corner];
      far[farEnd | 1] = places[corner | 1];
      far[farEnd | 2] = places[corner | 2];
      far[farEnd | 3] = places[corner | 3];
      const error = places[corner | 3];
      const x = Math.abs(places[corner]) + error;
      const y = Math.abs(places[corner | 1]) + error;
      const z = Math.abs(places[corner | 2]) + error;
      const square = x * x + y * y + z * z;
      // Every corner is stored, but only a far one is counted, which needs no branch. NaN counts as far.
      farEnd += 4 - 4 * +(square < least);
      if (square > most) most = square;
    }
    this.farEnd = farEnd;
    this.radius = Math.sqrt(most);
    const furthest = this.radius + Math.sqrt(most + extraWeight) + 2 * HEAD_ERROR;
    this.reach = furthest * furthest * GROWTH;
  }

  /** False only if a near image's bisector passes clear of all the far corners. */
  private nearsFarCorner(image: number): boolean {
    const { own, far, imagePlaces, images } = work;
    const { farEnd } = this;
    const x = imagePlaces[3 * image] - own[0];
    const y = imagePlaces[3 * image + 1] - own[1];
    const z = imagePlaces[3 * image + 2] - own[2];
    const norm = Math.abs(x) + Math.abs(y) + Math.abs(z);
    const difference = own[WEIGHT] - this.frame.weights[images[2 * image]];
    const error = LEVEL_ERROR * (norm + this.radius + Math.abs(difference) + HEAD_ERROR);
    const low = (x * x + y * y + z * z + difference) / 2 - error;
    let clear = 1;
    for (let at = 0; at < farEnd; at = (at + 4) | 0) {
      clear &= +(x * far[at] + y * far[at | 1] + z * far[at | 2] + norm * far[at | 3] < low);
    }
    return clear === 0;
  }

  private visit(node: number, shift: number): void {
    if (this.gapTo(node, shift) > this.reach || !this.mayTouch(node, shift)) return;
    const child = this.tree.links[4 * node + CHILD];
    if (child === 0) return this.cutByLeaf(node, shift);
    const nearer = +(this.gapTo(child + 1, shift) < this.gapTo(child, shift));
    this.visit(child + nearer, shift);
    this.visit(child + 1 - nearer, shift);
  }

  /** The squared distance from the site to an image of a node's box. */
  private gapTo(node: number, shift: number): number {
    const { boxes } = this.tree;
    let square = 0;
    for (let axis = 0, at = NODE_SIZE * node; axis < 3; axis++, at++) {
      const move = this.near.moves[3 * shift + axis] - work.own[axis];
      const gap = excess(boxes[at] + move) + excess(-(boxes[at + HIGH] + move));
      square += gap * gap;
    }
    return square;
  }

  /** False only if every corner has more power at all of a node's images than at the site. */
  // prettier-ignore
  private mayTouch(node: number, shift: number): boolean {
    const { boxes } = this.tree;
    const { heads, weights } = this.frame;
    const { moves } = this.near;
    const { site } = this.cutter.planes;
    const { places } = work;
    const { end } = this.cutter.corners;
    const at = NODE_SIZE * node;
    const moveX = moves[3 * shift] - heads[3 * site];
    const moveY = moves[3 * shift + 1] - heads[3 * site + 1];
    const moveZ = moves[3 * shift + 2] - heads[3 * site + 2];
    const lowX = boxes[at] + moveX, highX = boxes[at + HIGH] + moveX;
    const lowY = boxes[at + 1] + moveY, highY = boxes[at + HIGH + 1] + moveY;
    const lowZ = boxes[at + 2] + moveZ, highZ = boxes[at + HIGH + 2] + moveZ;
    const extraWeight = boxes[at + HEAVIEST] - weights[site];
    const lighterBy = excess(-extraWeight), heavierBy = excess(extraWeight);
    for (let corner = 0; corner < end; corner += 4) {
      const x = places[corner], y = places[corner | 1], z = places[corner | 2];
      const error = places[corner | 3] + HEAD_ERROR;
      const gapX = excess(lowX - x - error) + excess(x - highX - error), ownX = Math.abs(x) + error;
      const gapY = excess(lowY - y - error) + excess(y - highY - error), ownY = Math.abs(y) + error;
      const gapZ = excess(lowZ - z - error) + excess(z - highZ - error), ownZ = Math.abs(z) + error;
      const own = (ownX * ownX + ownY * ownY + ownZ * ownZ + heavierBy) * GROWTH;
      if (!(gapX * gapX + gapY * gapY + gapZ * gapZ + lighterBy > own)) return true;
    }
    return false;
  }

  private cutByLeaf(node: number, shift: number): void {
    const { cutter } = this;
    const { links } = this.tree;
    const { heads } = this.frame;
    const { moves, limit } = this.near;
    const { site } = cutter.planes;
    for (let other = links[4 * node + START]; other < links[4 * node + END] && cutter.corners.end > 0; other++) {
      // These are the very sums by which the near images were chosen, and those have made their cuts.
      const x = heads[3 * other] + moves[3 * shift] - heads[3 * site];
      const y = heads[3 * other + 1] + moves[3 * shift + 1] - heads[3 * site + 1];
      const z = heads[3 * other + 2] + moves[3 * shift + 2] - heads[3 * site + 2];
      const square = x * x + y * y + z * z;
      if (square < limit || square > this.reach || other === site) continue;
      if (cutter.cut(other, shift)) this.findFarCorners();
    }
  }
}
