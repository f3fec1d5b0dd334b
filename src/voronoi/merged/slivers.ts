// Hands the volume of each cell that the snap flattens against a wall to a cell beside it, so that the volumes still add
// up to the box. Such cells are noted as they are read. The others are searched for only once a volume needs them.
import { squaredDistance } from '../../solids/unit-frame.js';
import { EMPTY, type Cells, type CellShape } from '../shape.js';
import { linkOf, type Dual, type Sites } from '../sites.js';
import type { NearWalls } from './near-walls.js';
import type { SnappedShapes } from './snapped-shapes.js';

/** A cell that was empty before the snap counts as one too, so that it gains nothing. */
interface Sliver {
  readonly neighbors: number[];
  readonly volume: number;
}

export class Slivers {
  private readonly found = new Map<number, Sliver>();
  /** For each site, 1 while its cell could be a sliver. */
  private readonly isInDoubt: Uint8Array;
  /** The volume that each site gains. */
  private gains: Map<number, number> | null = null;

  constructor(
    private readonly cells: Cells,
    private readonly sites: Sites,
    private readonly dual: Dual,
    private readonly shapes: SnappedShapes,
    private readonly near: NearWalls,
  ) {
    this.isInDoubt = near.mayVanish.slice();
  }

  get isSearched(): boolean {
    return this.gains !== null;
  }

  has(site: number): boolean {
    return this.found.has(site);
  }

  /** Takes a site's shape, which is the last that was made, and what the snap made of it. */
  note(site: number, shape: CellShape, snapped: CellShape | null): void {
    if (!this.isInDoubt[site]) return;
    this.isInDoubt[site] = 0;
    if (snapped?.coordinates.length !== 0) return;
    this.found.set(site, { neighbors: shape.across.filter((other) => other >= 0), volume: shape.volume() });
  }

  gainOf(site: number): number {
    this.gains ??= this.search();
    return this.gains.get(site) ?? 0;
  }

  private search(): Map<number, number> {
    const { isInDoubt } = this;
    for (let site = isInDoubt.indexOf(1); site >= 0; site = isInDoubt.indexOf(1, site + 1)) {
      const shape = this.cells.shape(site);
      if (shape.coordinates.length === 0 || this.shapes.isFlattened(shape)) this.note(site, shape, EMPTY);
    }
    isInDoubt.fill(0);
    return this.handOn();
  }

  private handOn(): Map<number, number> {
    const { found, dual, near } = this;
    // In the order of the sites, the sums do not depend on which cells were read first.
    const slivers = new Map([...found].sort(([a], [b]) => a - b));
    const receivers = new Map<number, number>();
    this.findReceivers(slivers, receivers, (_, { neighbors }) => neighbors);
    // Merging can leave a sliver no face towards a cell that stays. It then goes by the edges of the triangulation.
    if ([...slivers].some(([site, { volume }]) => volume > 0 && !receivers.has(site))) {
      this.findReceivers(slivers, receivers, (site) => linkOf(dual, site).filter((other) => near.mayChange[other]));
    }
    const gains = new Map<number, number>();
    for (const [site, receiver] of receivers) {
      gains.set(receiver, (gains.get(receiver) ?? 0) + (slivers.get(site) as Sliver).volume);
    }
    return gains;
  }

  /**
   * The nearest site of those that keep a cell is the sliver's mirror image in the wall. A sliver at an edge of the box
   * may touch only other slivers, and follows one of those in a later round.
   */
  private findReceivers(
    slivers: ReadonlyMap<number, Sliver>,
    receivers: Map<number, number>,
    neighborsOf: (site: number, sliver: Sliver) => number[],
  ): void {
    const { points, dimension } = this.sites;
    for (let before = -1; receivers.size > before;) {
      before = receivers.size;
      for (const [site, sliver] of slivers) {
        if (receivers.has(site)) continue;
        const distanceTo = (other: number): number =>
          squaredDistance(points, site * dimension, other * dimension, dimension, 1);
        const nearest = neighborsOf(site, sliver)
          .flatMap((other) => (slivers.has(other) ? (receivers.get(other) ?? []) : other))
          .sort((a, b) => distanceTo(a) - distanceTo(b) || a - b);
        if (nearest.length > 0) receivers.set(site, nearest[0]);
      }
    }
  }
}
