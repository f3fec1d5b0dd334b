// Reads one cell after another, in the plane or in space, straight from the simplices around its site.
import { exponentAbove } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import { listSize } from '../../core/lists.js';
import type { Corners } from '../../halfspace/corners.js';
import { fanVolume } from '../../halfspace/fan-volume.js';
import type { Bounds } from '../bounds.js';
import { EMPTY, NO_POINTS, type DirectParts, type CellShape } from '../shape.js';
import type { Dual, Sites } from '../sites.js';
import { Slab } from '../slab.js';
import { BoundaryRays } from './boundary-rays.js';
import { ALL_WALLS, Clipper } from './clipper.js';
import { copyPoints, Generators } from './generators.js';
import { HIDDEN, markSites, OPEN } from './site-marks.js';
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
  /** The cell's corners and then its rays, as their numbers among `points`. */
  protected order = new Int32Array(0);
  /** The vertices of the diagram for a cell that is inside the box, and otherwise the generators' places. */
  protected points: Corners;

  /** False for a cell inside the box until more than its corners is asked for. */
  private isGathered = true;
  private placement: Placement = 'outside';
  /** Whether the parts can be read: not yet for a cell that is open or across a wall, and never if it is in doubt. */
  private state: 'ready' | 'waiting' | 'in doubt' = 'ready';
  /** A bit for each wall that the cell may reach. */
  private walls = 0;
  /** For each site, 0 if its cell is closed and inside the box. */
  private readonly marks: Uint8Array;
  /** The memory of `order` for any other cell. */
  private arranged = new Int32Array(0);
  private readonly clipper: Clipper | null;
  private rays: BoundaryRays | null = null;
  private readonly slab = new Slab(Float64Array);

  constructor(
    protected readonly sites: Sites,
    protected readonly dual: Dual,
    vertices: Corners,
    bounds: Bounds | null,
  ) {
    this.mesh = new StarMesh(sites, dual);
    this.generators = new Generators(vertices);
    this.clipper = bounds && new Clipper(sites, bounds, this.mesh, this.generators);
    this.marks = markSites(dual, vertices, bounds);
    this.points = vertices;
  }

  isClosed(site: number): boolean {
    return (this.marks[site] & OPEN) === 0;
  }

  /** Turns to a site. A cell that is inside or outside can then be read. */
  place(site: number): Placement {
    if (site === this.site) return this.placement;
    this.site = site;
    this.cornerCount = this.rayCount = 0;
    const mark = this.marks[site];
    const placement = mark === 0 ? this.takeInside() : this.placeMarked(mark);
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
    if (this.isGathered) copyPoints(this.points, this.order, 0, this.cornerCount, target, at);
    else this.copyVertices(target, at);
  }

  writeRays(target: Float64Array, at: number): void {
    copyPoints(this.points, this.order, this.cornerCount, this.cornerCount + this.rayCount, target, at);
  }

  findFaces(): number {
    this.gather();
    return this.cornerCount === 0 ? 0 : this.listFaces();
  }

  /** NaN if the cell is too thin for floating point. */
  volume(): number {
    if (this.cornerCount === 0) return 0;
    if (this.rayCount > 0) return Infinity;
    if (this.placement === 'inside') this.gather();
    else this.generators.fetchTails();
    const quick = this.quickVolume();
    return Number.isNaN(quick) ? this.carefulVolume() : quick;
  }

  /** A copy of the cell that lasts. */
  shape(volume: () => number): CellShape {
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

  /** As a `CellShape` has them. */
  abstract rings(): number[][];

  /** Sets `order` and `points` for a cell inside the box. Any other has them already. */
  protected gather(): void {
    if (this.isGathered) return;
    this.gatherClosed();
    const { sources, vertices, count } = this.generators;
    this.order = sources;
    this.points = vertices;
    this.cornerCount = count;
    this.isGathered = true;
  }

  /** Copies the corners of an inside cell that has one for each simplex, in the order that `gatherClosed` gives. */
  protected abstract copyVertices(target: Float64Array, at: number): void;

  /** Makes the vertices of a closed cell the generators' sources, in the cell's own order. */
  protected abstract gatherClosed(): void;

  /** Sets `order` and the counts from the mesh, once that has been closed and clipped. */
  protected abstract arrange(): void;

  /** Sets `across` for a cell that is not empty, and gives the number of its faces. */
  protected abstract listFaces(): number;

  /** NaN unless it is proven to be accurate. */
  protected abstract quickVolume(): number;

  /** Where each simplex is a group by itself, the cell has a corner for each, and they need not be gathered yet. */
  private takeInside(): Placement {
    const { isGeneric, stars } = this.dual;
    this.isGathered = false;
    if (isGeneric) this.cornerCount = listSize(stars, this.site);
    else this.gather();
    return 'inside';
  }

  private placeMarked(mark: number): Placement {
    const { clipper, generators } = this;
    this.isGathered = true;
    this.walls = ALL_WALLS;
    if (mark & OPEN) return 'open';
    if (mark & HIDDEN || !clipper) return 'outside';
    this.mesh.gather(this.site, generators);
    generators.fetch();
    this.walls = clipper.wallsReached();
    return this.walls === 0 ? 'outside' : 'across';
  }

  private complete(): boolean {
    const { site, mesh, generators, clipper } = this;
    const isOpen = this.placement === 'open';
    if (isOpen) {
      mesh.gather(site, generators);
      generators.fetch();
    }
    mesh.link(site);
    if (isOpen) {
      this.rays ??= new BoundaryRays(this.sites, mesh, generators);
      this.rays.add(site);
    }
    const remainder = clipper ? clipper.clip(site, this.walls) : 'some';
    if (remainder !== 'some') return remainder === 'none';
    if (generators.count > this.arranged.length) this.arranged = withRoom(this.arranged, generators.count);
    this.order = this.arranged;
    this.points = generators.places;
    this.arrange();
    return true;
  }

  /** Slower than `quickVolume`, but with a tighter bound, and at any scale. */
  private carefulVolume(): number {
    const places = this.points;
    const order = this.order.subarray(0, this.cornerCount);
    let extent = 0;
    for (const corner of order) {
      for (let k = 0; k < places.dimension; k++)
        extent = Math.max(extent, Math.abs(places.difference(corner, order[0], k)));
    }
    const faces = places.dimension === 2 ? [order] : this.rings().map((ring) => ring.map((corner) => order[corner]));
    return fanVolume(places, faces, exponentAbove(extent));
  }
}
