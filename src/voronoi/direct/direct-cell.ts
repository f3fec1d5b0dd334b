// Reads one cell after another, in the plane or in space, straight from the simplices around its site.
import { exponentAbove } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import { listSize } from '../../core/lists.js';
import type { Corners } from '../../halfspace/corners.js';
import { fanVolume } from '../../halfspace/fan-volume.js';
import type { Bounds } from '../bounds.js';
import { EMPTY, NO_POINTS, type DirectParts, type Shape } from '../shape.js';
import { openSites, type Dual, type Sites } from '../sites.js';
import { Slab } from '../slab.js';
import { BoundaryRays } from './boundary-rays.js';
import { Clipper } from './clipper.js';
import { Generators } from './generators.js';
import { StarMesh } from './star-mesh.js';

/** Where a closed cell lies in the box, if there is one. A site without a cell counts as outside. */
export type Placement = 'inside' | 'outside' | 'across' | 'open';

/**
 * A workspace that holds the cell of the last site. Nothing is allocated for a cell, and what is not asked for is not
 * worked out. The triangulation must be of full rank, and of the nearest site.
 */
export abstract class DirectCell implements DirectParts {
  cornerCount = 0;
  rayCount = 0;
  across = new Int32Array(0);

  protected site = -1;
  protected readonly mesh: StarMesh;
  protected readonly generators: Generators;
  /** The generators in the cell's own order: its corners, and then its rays. */
  protected order = new Int32Array(0);

  private placement: Placement = 'outside';
  /** Whether the parts can be read: not yet for a cell that is open or across a wall, and never if it is in doubt. */
  private state: 'ready' | 'waiting' | 'in doubt' = 'ready';
  /** A bit for each wall that the cell may reach. */
  private walls = 0;
  private readonly isOpen: Uint8Array;
  private readonly clipper: Clipper | null;
  private rays: BoundaryRays | null = null;
  private readonly slab = new Slab(Float64Array);

  constructor(
    private readonly sites: Sites,
    protected readonly dual: Dual,
    vertices: Corners,
    bounds: Bounds | null,
  ) {
    this.mesh = new StarMesh(sites, dual);
    this.generators = new Generators(vertices);
    this.clipper = bounds && new Clipper(sites, bounds, this.mesh, this.generators);
    this.isOpen = openSites(dual);
  }

  isClosed(site: number): boolean {
    return this.isOpen[site] === 0;
  }

  /** Turns to a site. A cell that is inside or outside can then be read. */
  place(site: number): Placement {
    if (site === this.site) return this.placement;
    this.site = site;
    this.cornerCount = this.rayCount = 0;
    const placement = listSize(this.dual.stars, site) === 0 ? 'outside' : this.isOpen[site] ? 'open' : this.placeClosed();
    this.placement = placement;
    this.state = placement === 'inside' || placement === 'outside' ? 'ready' : 'waiting';
    return placement;
  }

  /** Turns to a site whose simplices are all in groups. False if its cell needs exact signs, and cannot be read. */
  visit(site: number): boolean {
    this.place(site);
    if (this.state === 'waiting') this.state = this.complete() ? 'ready' : 'in doubt';
    return this.state === 'ready';
  }

  writeCorners(target: Float64Array, at: number): void {
    this.write(0, this.cornerCount, target, at);
  }

  writeRays(target: Float64Array, at: number): void {
    this.write(this.cornerCount, this.cornerCount + this.rayCount, target, at);
  }

  findFaces(): number {
    return this.cornerCount === 0 ? 0 : this.listFaces();
  }

  /** NaN if the cell is too thin for floating point. */
  volume(): number {
    if (this.cornerCount === 0) return 0;
    if (this.rayCount > 0) return Infinity;
    this.generators.fetchTails();
    const quick = this.quickVolume();
    return Number.isNaN(quick) ? this.carefulVolume() : quick;
  }

  /** A copy of the cell that lasts. */
  shape(volume: () => number): Shape {
    if (this.cornerCount === 0) return EMPTY;
    const { size } = this.mesh;
    const coordinates = this.slab.take(this.cornerCount * size);
    const rays = this.rayCount > 0 ? this.slab.take(this.rayCount * size) : NO_POINTS;
    this.writeCorners(coordinates, 0);
    this.writeRays(rays, 0);
    const across: number[] = [];
    for (let face = 0, count = this.findFaces(); face < count; face++) across.push(this.across[face]);
    const { site } = this;
    const rings = (): number[][] => (this.visit(site) ? this.rings() : []);
    return { coordinates, rays, across, rings, volume };
  }

  /** Whether a cell inside the box has enough corners, and passes none twice. Merged groups can spoil that. */
  abstract isPolytope(): boolean;

  /** As a `Shape` has them. */
  abstract rings(): number[][];

  /** Makes the corners of a closed cell, unclipped, the generators, in the cell's own order. */
  protected abstract gatherClosed(): void;

  /** Sets `order` and the counts from the mesh, once that has been closed and clipped. */
  protected abstract arrange(): void;

  /** Sets `across` for a cell that is not empty, and gives the number of its faces. */
  protected abstract listFaces(): number;

  /** NaN unless it is proven to be accurate. */
  protected abstract quickVolume(): number;

  private placeClosed(): Placement {
    this.gatherClosed();
    this.walls = this.clipper ? this.clipper.wallsReached() : 0;
    if (this.walls !== 0) return this.walls < 0 ? 'outside' : 'across';
    const { count } = this.generators;
    this.order = withRoom(this.order, count);
    for (let corner = 0; corner < count; corner++) this.order[corner] = corner;
    this.cornerCount = count;
    return 'inside';
  }

  private complete(): boolean {
    const { site, mesh, generators, clipper } = this;
    mesh.gather(site, generators);
    mesh.link(site);
    if (this.placement === 'open') {
      (this.rays ??= new BoundaryRays(this.sites, mesh, generators)).add(site);
      this.walls = -1;
    }
    const remainder = clipper ? clipper.clip(site, this.walls) : 'some';
    if (remainder === 'some') {
      this.order = withRoom(this.order, generators.count);
      this.arrange();
    }
    return remainder !== 'unknown';
  }

  private write(start: number, end: number, target: Float64Array, at: number): void {
    const { order } = this;
    const { coordinates, dimension } = this.generators.places;
    for (let i = start, to = at; i < end; i++, to += dimension) {
      const from = order[i] * dimension;
      target[to] = coordinates[from];
      target[to + 1] = coordinates[from + 1];
      if (dimension === 3) target[to + 2] = coordinates[from + 2];
    }
  }

  /** Slower than `quickVolume`, but with a tighter bound, and at any scale. */
  private carefulVolume(): number {
    const { places } = this.generators;
    const order = this.order.subarray(0, this.cornerCount);
    let extent = 0;
    for (const corner of order) {
      for (let k = 0; k < places.dimension; k++) extent = Math.max(extent, Math.abs(places.difference(corner, order[0], k)));
    }
    const faces = places.dimension === 2 ? [order] : this.rings().map((ring) => ring.map((corner) => order[corner]));
    return fanVolume(places, faces, exponentAbove(extent));
  }
}
