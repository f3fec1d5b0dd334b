// Writes all the cells of a diagram into flat arrays, with no object for any that can be read directly.
import { withRoom } from '../core/arrays.js';
import { accumulate, holdsBetween } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import { NeighborList } from '../sites/neighbor-list.js';
import type { SiteNumbering } from './numbering.js';
import type { Cells } from './shape.js';
import type { CellTable } from './types.js';

/** The cells are worked out in the order of the sites' numbers, which suits the cache, and then put in the caller's. */
export function cellTableOf(
  cells: Cells,
  { indexOf, numberOf }: SiteNumbering,
  mode: Mode,
  dimension: number,
): CellTable {
  const writer = new TableWriter(cells, indexOf, dimension);
  for (let site = 0; site < indexOf.length; site++) writer.add(site);
  const across = mode === 'exact' ? writer.across : mutual(writer.across, { indexOf, numberOf });
  const corners = writer.corners.reordered(indexOf, Float64Array);
  const rays = writer.rays.reordered(indexOf, Float64Array);
  const neighbors = across.reordered(indexOf, Uint32Array);
  return {
    cornerStarts: corners.starts,
    coordinates: corners.values,
    rayStarts: rays.starts,
    rays: rays.values,
    neighborStarts: neighbors.starts,
    neighbors: neighbors.values,
    volumes: writer.volumes,
  };
}

/** A list for each site, end to end, of items that are `width` numbers long. */
class Column<Kind extends Float64Array | Uint32Array> {
  readonly starts: Uint32Array;

  constructor(
    count: number,
    private readonly width: number,
    public values: Kind,
  ) {
    this.starts = new Uint32Array(count + 1);
  }

  /** Makes room for the next site's items, and gives where they start in `values`, which may be a new array. */
  add(site: number, count: number): number {
    const { starts, width } = this;
    starts[site + 1] = starts[site] + count;
    if (starts[site + 1] * width > this.values.length) this.values = withRoom(this.values, starts[site + 1] * width);
    return starts[site] * width;
  }

  /** Each site's list in the place of its index, with no spare room. Scattered writes wait less than scattered reads. */
  reordered(indexOf: Int32Array, Kind: new (length: number) => Kind): Column<Kind> {
    const { starts, values, width } = this;
    const copy = new Column(indexOf.length, width, new Kind(starts[indexOf.length] * width));
    if (copy.values.length === 0) return copy;
    scatterCounts(starts, indexOf, copy.starts);
    accumulate(new Int32Array(copy.starts.buffer));
    const { starts: copiedStarts, values: copied } = copy;
    for (let site = 0, from = 0; site < indexOf.length; site++) {
      const end = starts[site + 1] * width;
      for (let to = copiedStarts[indexOf[site]] * width; from < end; from++) copied[to++] = values[from];
    }
    return copy;
  }
}

/** Puts each site's count after the place of its index. */
function scatterCounts(starts: Uint32Array, indexOf: Int32Array, counts: Uint32Array): void {
  for (let site = 0; site < indexOf.length; site++) counts[indexOf[site] + 1] = starts[site + 1] - starts[site];
}

class TableWriter {
  readonly corners: Column<Float64Array>;
  readonly rays: Column<Float64Array>;
  /** The caller's indices of the sites across each cell's faces, ascending. */
  readonly across: Column<Uint32Array>;
  /** These alone are in the caller's order already. */
  readonly volumes: Float64Array;
  private readonly list: NeighborList;

  constructor(
    private readonly cells: Cells,
    private readonly indexOf: Int32Array,
    private readonly dimension: number,
  ) {
    const count = indexOf.length;
    // A vertex is usually a corner of `dimension + 1` cells, and a cell in space has about 15.5 neighbours.
    this.corners = new Column(count, dimension, new Float64Array((dimension + 1) * cells.vertices.length));
    this.rays = new Column(count, dimension, new Float64Array(0));
    this.across = new Column(count, 1, new Uint32Array((dimension < 3 ? 6 : 16) * count));
    this.volumes = new Float64Array(count);
    this.list = new NeighborList(indexOf);
  }

  /** The sites must come in order. */
  add(site: number): void {
    const { cells, corners, rays } = this;
    const cell = cells.direct(site);
    if (!cell) return this.addShape(site);
    const faceCount = cell.findFaces();
    this.addAcross(site, cell.across, faceCount);
    const firstCorner = corners.add(site, cell.cornerCount);
    const firstRay = rays.add(site, cell.rayCount);
    cell.writeCorners(corners.values, firstCorner);
    cell.writeRays(rays.values, firstRay);
    const volume = cells.directVolume(site);
    this.volumes[this.indexOf[site]] = Number.isNaN(volume) ? cells.shape(site).volume() : volume;
  }

  private addShape(site: number): void {
    const { corners, rays, dimension } = this;
    const shape = this.cells.shape(site);
    const firstCorner = corners.add(site, shape.coordinates.length / dimension);
    const firstRay = rays.add(site, shape.rays.length / dimension);
    corners.values.set(shape.coordinates, firstCorner);
    rays.values.set(shape.rays, firstRay);
    this.addAcross(site, shape.across, shape.across.length);
    this.volumes[this.indexOf[site]] = shape.volume();
  }

  private addAcross(site: number, sites: ArrayLike<number>, faceCount: number): void {
    const { list, across } = this;
    list.load(sites, faceCount);
    const start = across.add(site, list.count);
    list.write(across.values, start);
  }
}

/** Without the neighbours that do not list the site in turn. */
function mutual({ starts, values }: Column<Uint32Array>, { indexOf, numberOf }: SiteNumbering): Column<Uint32Array> {
  const kept = new Column(indexOf.length, 1, new Uint32Array(starts[indexOf.length]));
  for (let site = 0, to = 0; site < indexOf.length; site++) {
    for (let at = starts[site]; at < starts[site + 1]; at++) {
      const other = numberOf[values[at]];
      if (holdsBetween(values, starts[other], starts[other + 1], indexOf[site])) kept.values[to++] = values[at];
    }
    kept.starts[site + 1] = to;
  }
  return kept;
}
