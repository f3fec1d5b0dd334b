// Lists the images around a leaf of the tree, and sorts them by their distance from each of its sites.
import { NO_SHIFT, periodsOf, type PeriodicFrame } from './frame.js';
import { CHILD, END, HIGH, NODE_SIZE, PARENT, START, type KdTree } from './kd-tree.js';
import { MOST_IMAGES, SHELL_COUNT, work } from './workspace.js';

/** The spacing of the sites is judged from a node with at least this many. */
const SAMPLE_SIZE = 100;
/** For each dimension, the radius in spacings beyond which few cells of random sites have to look. */
const SPACINGS = [0, 6, 3.5, 2.65];

/** The codes of the shifts that a box allows, shortest first. */
function shiftsOf({ box }: PeriodicFrame): number[] {
  let shifts = [NO_SHIFT];
  box.periodic.forEach((wraps, axis) => {
    if (wraps) shifts = [0, -1, 1].flatMap((periods) => shifts.map((shift) => shift + periods * (1 << (2 * axis))));
  });
  const movedAxes = (shift: number): number => [0, 1, 2].filter((axis) => periodsOf(shift, axis) !== 0).length;
  return shifts.sort((a, b) => movedAxes(a) - movedAxes(b));
}

/** An image is at its site's head plus the head of the periods. Rounding keeps order, so none within the radius is lost. */
export class NearImages {
  readonly shifts: readonly number[];
  /** For the code of each shift, its three lengths. */
  readonly moves = new Float64Array(3 * 64);
  /** The square of the radius. It depends on the leaf alone, so a cell does not depend on the order of the calls. */
  limit = 0.5;
  /** The leaf whose images the workspace holds, or −1. */
  leaf = -1;
  private count = 0;

  constructor(
    private readonly frame: PeriodicFrame,
    private readonly tree: KdTree,
  ) {
    this.shifts = shiftsOf(frame);
    for (const shift of this.shifts) {
      for (let axis = 0; axis < 3; axis++) this.moves[3 * shift + axis] = periodsOf(shift, axis) * frame.sides[axis];
    }
  }

  /** Orders the images that are nearer to a site than the radius, and gives their number. */
  sort(site: number): number {
    if (this.tree.leafOf[site] !== this.leaf) this.gather(this.tree.leafOf[site]);
    const { imagePlaces, squares, unordered, shellStarts, order } = work;
    const { limit, count } = this;
    const { heads } = this.frame;
    const siteX = heads[3 * site];
    const siteY = heads[3 * site + 1];
    const siteZ = heads[3 * site + 2];
    let found = 0;
    for (let image = 0, at = 0; image < count; image++, at = (at + 3) | 0) {
      const x = imagePlaces[at] - siteX;
      const y = imagePlaces[(at + 1) | 0] - siteY;
      const z = imagePlaces[(at + 2) | 0] - siteZ;
      const square = x * x + y * y + z * z;
      // Every image is stored, but only a near one is counted, which needs no branch.
      squares[found] = square;
      unordered[found] = image;
      found = (found + +(square < limit)) | 0;
    }
    for (let shell = 0; shell < shellStarts.length; shell++) shellStarts[shell] = 0;
    const scale = SHELL_COUNT / limit;
    for (let i = 0; i < found; i++) {
      const shell = (squares[i] * scale) | 0;
      shellStarts[shell + 1]++;
      unordered[i] = (unordered[i] << 6) | shell;
    }
    for (let shell = 1; shell <= SHELL_COUNT; shell++) shellStarts[shell] += shellStarts[shell - 1];
    for (let i = 0; i < found; i++) order[shellStarts[unordered[i] & 63]++] = unordered[i];
    return found;
  }

  private gather(leaf: number): void {
    this.leaf = leaf;
    for (let k = 0; k < 6; k++) work.leafBox[k] = this.tree.boxes[NODE_SIZE * leaf + k];
    const radius = SPACINGS[this.frame.dimension] * this.spacingAt(leaf);
    // Beside a denser cluster the radius must shrink. At 0 it holds no image.
    for (this.limit = radius * radius; ; this.limit /= 4) {
      if (this.limit < 2 ** -120) this.limit = 0;
      this.count = 0;
      if (this.shifts.every((shift) => this.collect(0, shift))) return;
    }
  }

  /** The side of a cube of which each site near a leaf could have one, within a fiftieth. */
  private spacingAt(leaf: number): number {
    const { tree, frame } = this;
    const sizeOf = (node: number): number => tree.links[4 * node + END] - tree.links[4 * node + START];
    let node = leaf;
    while (node > 0 && sizeOf(node) < SAMPLE_SIZE) node = tree.links[4 * node + PARENT];
    const [x, y, z] = [0, 1, 2].map((axis) => (sizeOf(node) < SAMPLE_SIZE ? frame.sides[axis] : tree.side(node, axis)));
    const cubes = (side: number): number => Math.max(x / side, 1) * Math.max(y / side, 1) * Math.max(z / side, 1);
    let spacing = Math.max(x, y, z);
    for (const step of [0.5, 0.87, 0.98])
      while (cubes(spacing * step) < sizeOf(node) && spacing > 2 ** -60) spacing *= step;
    return spacing;
  }

  /** Adds the images of a node's sites that are within the radius of the leaf's box. False if there is no room. */
  // prettier-ignore
  private collect(node: number, shift: number): boolean {
    const { leafBox } = work;
    const { moves } = this;
    const { boxes, links } = this.tree;
    const at = NODE_SIZE * node;
    const moveX = moves[3 * shift], moveY = moves[3 * shift + 1], moveZ = moves[3 * shift + 2];
    const x = excess(boxes[at] + moveX - leafBox[HIGH]) + excess(leafBox[0] - (boxes[at | HIGH] + moveX));
    const y = excess(boxes[at | 1] + moveY - leafBox[HIGH + 1]) + excess(leafBox[1] - (boxes[at | (HIGH + 1)] + moveY));
    const z = excess(boxes[at | 2] + moveZ - leafBox[HIGH + 2]) + excess(leafBox[2] - (boxes[at | (HIGH + 2)] + moveZ));
    if (x * x + y * y + z * z >= this.limit) return true;
    const child = links[4 * node + CHILD];
    return child > 0 ? this.collect(child, shift) && this.collect(child + 1, shift) : this.collectLeaf(node, shift);
  }

  // prettier-ignore
  private collectLeaf(node: number, shift: number): boolean {
    const { leafBox, imagePlaces, images } = work;
    const { moves, limit } = this;
    const { links } = this.tree;
    const { heads } = this.frame;
    const start = links[4 * node + START];
    const end = links[4 * node + END];
    let { count } = this;
    if (count + end - start > MOST_IMAGES) return false;
    const moveX = moves[3 * shift], lowX = leafBox[0], highX = leafBox[HIGH];
    const moveY = moves[3 * shift + 1], lowY = leafBox[1], highY = leafBox[HIGH + 1];
    const moveZ = moves[3 * shift + 2], lowZ = leafBox[2], highZ = leafBox[HIGH + 2];
    for (let site = start; site < end; site++) {
      const x = heads[3 * site] + moveX;
      const y = heads[3 * site + 1] + moveY;
      const z = heads[3 * site + 2] + moveZ;
      const gapX = excess(x - highX) + excess(lowX - x);
      const gapY = excess(y - highY) + excess(lowY - y);
      const gapZ = excess(z - highZ) + excess(lowZ - z);
      // Every image is stored, but only a near one is counted, which needs no branch.
      imagePlaces[3 * count] = x;
      imagePlaces[3 * count + 1] = y;
      imagePlaces[3 * count + 2] = z;
      images[2 * count] = site;
      images[2 * count + 1] = shift;
      count += +(gapX * gapX + gapY * gapY + gapZ * gapZ < limit);
    }
    this.count = count;
    return true;
  }
}

/** The greater of a number and 0, with no branch. */
export const excess = (value: number): number => (value + Math.abs(value)) / 2;
