// Reads every cell of three or more sites from their Delaunay triangulation on the sphere.
import { lookUp, nextEntry, previousEntry, withRoom } from '../core/arrays.js';
import { accumulate } from '../core/lists.js';
import { crossOf, normalize } from '../points/vectors.js';
import { NeighborList } from '../sites/neighbor-list.js';
import { bisectorNormal } from './bisectors.js';
import { exactMeasures } from './exact-measures.js';
import { CellMeasurer } from './measures.js';
import type { SphereSites } from './sites.js';
import { bigStarOf } from './star.js';
import { SphereTriangulation } from './triangulation.js';
import type { SphericalCellTable } from './types.js';
import { verticesOf } from './vertices.js';

/** The cosine of 170°. The ends of a longer edge hardly fix its great circle, and those of a lune not at all. */
const LONG_EDGE = -0.984807753012208;

/** The vertices and the centroids are unit vectors. */
export interface SphereCells extends Omit<SphericalCellTable, 'coordinates'> {
  readonly vertices: Float64Array;
}

/** The sites are worked through in their own order, which keeps neighbours near in memory. */
export class CellReader {
  private readonly mesh: SphereTriangulation;
  private readonly vertexOf: Int32Array;
  private readonly vertexCount: number;
  private vectors: Float64Array;
  /** The vertex in the middle of each long edge, by both of the Delaunay edges that cross it. */
  private readonly midpoints = new Map<number, number>();
  /** An edge that starts at each site. */
  private readonly edgeFrom: Int32Array;

  /** `ids` has the caller's index of each site, among `count` points. */
  constructor(
    private readonly sites: SphereSites,
    private readonly ids: Int32Array,
    private readonly count: number,
  ) {
    this.mesh = new SphereTriangulation(sites);
    ({ vectors: this.vectors, vertexOf: this.vertexOf } = verticesOf(sites, this.mesh));
    this.vertexCount = this.vectors.length / 3;
    this.edgeFrom = new Int32Array(sites.count);
  }

  readAll(): SphereCells {
    const { count } = this;
    const cornerCounts = new Int32Array(this.sites.count);
    const neighborCounts = new Int32Array(this.sites.count);
    this.countEdges(cornerCounts, neighborCounts);
    const cornerStarts = this.startsOf(cornerCounts);
    const neighborStarts = this.startsOf(neighborCounts);
    const cells = {
      vertices: this.vectors.slice(0, 3 * (this.vertexCount + this.midpoints.size / 2)),
      cornerStarts,
      cornerVertices: new Uint32Array(cornerStarts[count]),
      neighborStarts,
      neighbors: new Uint32Array(neighborStarts[count]),
      volumes: new Float64Array(count),
      centroids: new Float64Array(3 * count).fill(NaN),
    };
    this.fill(cells);
    return cells;
  }

  /** The starts in the caller's order, from the counts in the sites' own. */
  private startsOf(counts: Int32Array): Uint32Array {
    const { ids } = this;
    const starts = new Int32Array(this.count + 1);
    for (let site = 0; site < ids.length; site++) starts[ids[site] + 1] = counts[site];
    accumulate(starts);
    return new Uint32Array(starts.buffer);
  }

  /** Each site's own start. One short loop lets the cache misses overlap. */
  private ownStarts(starts: Uint32Array): Int32Array {
    const own = this.ids.slice();
    lookUp(own, new Int32Array(starts.buffer));
    return own;
  }

  /** Counts each cell's corners and neighbours. A Delaunay edge within a circle gives neither. */
  private countEdges(cornerCounts: Int32Array, neighborCounts: Int32Array): void {
    const { vertexOf, edgeFrom, vectors } = this;
    const { origins, twins } = this.mesh;
    for (let edge = 0; edge < origins.length; edge++) {
      const from = vertexOf[(twins[edge] / 3) | 0];
      const to = vertexOf[(edge / 3) | 0];
      if (from === to) continue;
      const cosine =
        vectors[3 * from] * vectors[3 * to] +
        vectors[3 * from + 1] * vectors[3 * to + 1] +
        vectors[3 * from + 2] * vectors[3 * to + 2];
      const isLong = cosine < LONG_EDGE;
      if (isLong && edge < twins[edge]) this.addMidpoint(edge, from, to);
      edgeFrom[origins[edge]] = edge;
      cornerCounts[origins[edge]] += isLong ? 2 : 1;
      neighborCounts[origins[edge]]++;
    }
  }

  private addMidpoint(edge: number, from: number, to: number): void {
    const { origins, twins } = this.mesh;
    const normal = bisectorNormal(this.sites, origins[edge], origins[nextEntry(edge)]);
    const chord = normal.map((_, k) => this.vectors[3 * to + k] - this.vectors[3 * from + k]);
    const vertex = this.vertexCount + this.midpoints.size / 2;
    this.vectors = withRoom(this.vectors, 3 * vertex + 3);
    this.vectors.set(normalize(Float64Array.from(crossOf(chord, normal))), 3 * vertex);
    this.midpoints.set(edge, vertex).set(twins[edge], vertex);
  }

  private fill(cells: SphereCells): void {
    const { sites, ids } = this;
    const { volumes, centroids } = cells;
    const measurer = new CellMeasurer(sites.units, volumes, centroids);
    const ring = new Int32Array(sites.count);
    const list = new NeighborList(ids);
    const cornerStarts = this.ownStarts(cells.cornerStarts);
    const neighborStarts = this.ownStarts(cells.neighborStarts);
    for (let site = 0; site < sites.count; site++) {
      const id = ids[site];
      const size = this.readRing(site, cells.cornerVertices, cornerStarts[site], ring);
      list.load(ring, size);
      list.write(cells.neighbors, neighborStarts[site]);
      if (measurer.measure(site, ring, size, id)) continue;
      const { area, centroid } = exactMeasures(bigStarOf(sites, site, [...ring.subarray(0, size)]));
      volumes[id] = area;
      centroids.set(centroid, 3 * id);
    }
  }

  /** Stores a cell's corners, puts its neighbours in `ring` counter-clockwise, and returns their number. */
  private readRing(site: number, cornerVertices: Uint32Array, start: number, ring: Int32Array): number {
    const { vertexOf, midpoints } = this;
    const { origins, twins } = this.mesh;
    const first = this.edgeFrom[site];
    const hasMidpoints = midpoints.size > 0;
    let at = start;
    let size = 0;
    let previous = -1;
    let edge = first;
    do {
      const vertex = vertexOf[(edge / 3) | 0];
      if (vertex !== previous) {
        const midpoint = hasMidpoints ? midpoints.get(edge) : undefined;
        if (midpoint !== undefined) cornerVertices[at++] = midpoint;
        cornerVertices[at++] = vertex;
        ring[size++] = origins[nextEntry(edge)];
      }
      previous = vertex;
      edge = twins[previousEntry(edge)];
    } while (edge !== first);
    return size;
  }
}
