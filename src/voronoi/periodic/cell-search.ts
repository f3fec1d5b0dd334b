// Cuts a cell by every image that can reach it: first the near ones in order, then any others that the tree leaves open.
//
// An image at a cuts off the corner z just if |a − z|² − its weight < |z|² − the site's weight. A cell is convex, so an
// image that cuts off no corner leaves it whole.
import type { CellCutter } from './cell-cutter.js';
import type { Frame } from './frame.js';
import { excess, NearImages, SHELL_COUNT } from './near-images.js';
import { CHILD, END, HEAVIEST, HIGH, NODE_SIZE, START, type SiteTree } from './site-tree.js';

/** An offset between images is made from three heads below 1 in at most four sums, so it is off by less than this. */
const HEAD_ERROR = 2 ** -49;
/** No square or sum of squares here has more than 20 roundings. */
const GROWTH = 1 + 2 ** -47;

export class CellSearch {
  private readonly near: NearImages;
  /** No image touches the cell whose squared distance, by the heads, is above this. It can be infinite or NaN. */
  private reach = 0.5;

  constructor(
    private readonly frame: Frame,
    private readonly tree: SiteTree,
    private readonly cutter: CellCutter,
  ) {
    this.near = new NearImages(frame, tree);
  }

  /** Leaves a site's cell in the cutter. Its own images need no cut, since the cell starts within their bisectors. */
  run(site: number): void {
    const { near, cutter } = this;
    const { firstIn, next, images } = near;
    cutter.start(site);
    near.sort(site);
    const step = near.limit / SHELL_COUNT;
    this.reach = Infinity;
    let isStale = true;
    for (let shell = 0; shell <= SHELL_COUNT; shell++) {
      // Few cells are complete before this shell, so the reach is not worth measuring.
      if (isStale && 2 * shell >= SHELL_COUNT) {
        this.measure();
        isStale = false;
      }
      if (shell * step > this.reach * GROWTH) return;
      for (let image = firstIn[shell]; image >= 0; image = next[image]) {
        if (images[2 * image] === site || !cutter.cut(images[2 * image], images[2 * image + 1])) continue;
        if (cutter.corners.end === 0) return;
        isStale = true;
      }
    }
    for (const shift of near.shifts) this.visit(0, shift);
  }

  private measure(): void {
    const { places, end } = this.cutter.corners;
    let most = 0;
    for (let corner = 0; corner < end; corner += 4) {
      const error = places[corner | 3];
      const x = Math.abs(places[corner]) + error;
      const y = Math.abs(places[corner | 1]) + error;
      const z = Math.abs(places[corner | 2]) + error;
      const square = x * x + y * y + z * z;
      if (square > most) most = square;
    }
    const advantage = this.tree.boxes[HEAVIEST] - this.frame.weights[this.cutter.planes.site];
    const distance = Math.sqrt(most) + Math.sqrt(most + advantage) + 2 * HEAD_ERROR;
    this.reach = distance * distance * GROWTH;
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
      const move = this.near.moves[3 * shift + axis] - this.frame.heads[3 * this.cutter.planes.site + axis];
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
    const { places, end } = this.cutter.corners;
    const at = NODE_SIZE * node;
    const moveX = moves[3 * shift] - heads[3 * site];
    const moveY = moves[3 * shift + 1] - heads[3 * site + 1];
    const moveZ = moves[3 * shift + 2] - heads[3 * site + 2];
    const lowX = boxes[at] + moveX, highX = boxes[at + HIGH] + moveX;
    const lowY = boxes[at + 1] + moveY, highY = boxes[at + HIGH + 1] + moveY;
    const lowZ = boxes[at + 2] + moveZ, highZ = boxes[at + HIGH + 2] + moveZ;
    const advantage = boxes[at + HEAVIEST] - weights[site];
    const handicap = excess(-advantage), lead = excess(advantage);
    for (let corner = 0; corner < end; corner += 4) {
      const x = places[corner], y = places[corner | 1], z = places[corner | 2];
      const error = places[corner | 3] + HEAD_ERROR;
      const gapX = excess(lowX - x - error) + excess(x - highX - error), ownX = Math.abs(x) + error;
      const gapY = excess(lowY - y - error) + excess(y - highY - error), ownY = Math.abs(y) + error;
      const gapZ = excess(lowZ - z - error) + excess(z - highZ - error), ownZ = Math.abs(z) + error;
      const own = (ownX * ownX + ownY * ownY + ownZ * ownZ + lead) * GROWTH;
      if (!(gapX * gapX + gapY * gapY + gapZ * gapZ + handicap > own)) return true;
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
      if (cutter.cut(other, shift)) this.measure();
    }
  }
}
