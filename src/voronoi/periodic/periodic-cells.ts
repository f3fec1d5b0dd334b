// The cells of a periodic diagram, in the form that the diagram takes.
import { withRoom } from '../../core/arrays.js';
import { EMPTY, NO_POINTS, type Cells, type CellShape } from '../shape.js';
import { siteCount } from '../sites.js';
import { WALL } from './cell-planes.js';
import { periodsOf, type PeriodicFrame } from './frame.js';
import type { Noise } from './merging-reach.js';
import { PeriodicCell } from './periodic-cell.js';
import type { KdTree } from './kd-tree.js';
import { PLANE_SIZE, work } from './workspace.js';

/** A normal's first entry has its true sign if it is larger than this, which is far above the frame's error. */
const LEAST_SURE = 2 ** -90;

export class PeriodicCells implements Cells {
  /** They take a pass over all the cells, which `findVertices` makes. */
  readonly vertices = NO_POINTS;
  private readonly cell: PeriodicCell;

  constructor(
    private readonly frame: PeriodicFrame,
    tree: KdTree,
    readonly rank: number,
    private readonly noise: Noise | null,
  ) {
    this.cell = new PeriodicCell(frame, tree, noise);
  }

  direct(site: number): PeriodicCell {
    this.cell.site = site;
    return this.cell;
  }

  directVolume(site: number): number {
    return this.direct(site).volume;
  }

  hasTrueFaces(): boolean {
    return this.noise === null;
  }

  shape(site: number): CellShape {
    const cell = this.direct(site);
    const { outline, volume, cornerCount } = cell;
    if (cornerCount === 0) return EMPTY;
    const { across, shifts } = work;
    const coordinates = new Float64Array(cornerCount * this.frame.dimension);
    cell.writeCorners(coordinates, 0);
    const others = outline.planes.map((plane) => across[plane]);
    const codes = outline.planes.map((plane) => shifts[plane]);
    const imageAt = (face: number): Float64Array => this.imageOf(site, others[face], codes[face]);
    return { coordinates, rays: NO_POINTS, across: others, imageAt, rings: () => outline.rings, volume: () => volume };
  }

  /** Each corner that is on no wall, from the one cell around it whose site comes first along some direction. */
  findVertices(): Float64Array {
    const { dimension, sites } = this.frame;
    let vertices = new Float64Array(0);
    let end = 0;
    for (let site = 0; site < siteCount(sites); site++) {
      const { coordinates } = this.shape(site);
      const { planes, rings } = this.cell.outline;
      const isOwn = new Array<boolean>(coordinates.length / dimension).fill(true);
      planes.forEach((plane, face) => {
        if (!this.leadsOn(plane)) for (const corner of rings[face]) isOwn[corner] = false;
      });
      vertices = withRoom(vertices, end + coordinates.length);
      for (let at = 0; at < coordinates.length; at++)
        if (isOwn[Math.floor(at / dimension)]) vertices[end++] = coordinates[at];
    }
    return vertices.slice(0, end);
  }

  /** The periods from a neighbour as given to its image beside the site as given. */
  private imageOf(site: number, other: number, shift: number): Float64Array {
    const { whole, indexOf, dimension } = this.frame;
    const image = new Float64Array(dimension);
    if (other === WALL) return image;
    const [own, theirs] = [whole.at(indexOf[site]).periods, whole.at(indexOf[other]).periods];
    return image.map((_, axis) => Number(own[axis] - theirs[axis]) + periodsOf(shift, axis));
  }

  /**
   * Whether the image across a plane comes after the site. Exact mode goes by x, then y, then z. Noise would upset that
   * order on a lattice, so merged mode goes along a direction that no lattice has.
   */
  private leadsOn(plane: number): boolean {
    const { planes } = this.cell.corners;
    const { values } = work;
    const at = plane * PLANE_SIZE;
    if (work.across[plane] === WALL) return false;
    if (this.noise) return values[at] + 0.7390851332 * values[at + 1] + 0.5671432904 * values[at + 2] > 0;
    if (Math.abs(values[at]) > LEAST_SURE) return values[at] > 0;
    return (planes.exact(plane).find((entry) => entry !== 0n) ?? 0n) > 0n;
  }
}
