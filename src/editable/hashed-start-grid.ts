// Remembers a vertex for each cell of a hashed grid. Where the sites are about evenly dense, a walk from there is short, and
// spares the cache misses of the hierarchy. An entry is only a hint: it may be gone, or belong to another cell.
import type { Level } from './level.js';

const SAMPLE_SIZE = 31;
/** For each rank, a cell's side as a multiple of the usual spacing. A cell then holds two or three random sites. */
const CELL_SIDE = [0, 6, 4, 3];
/** Odd multipliers with unrelated ratios to 2³², which spread a block of cells evenly over the table. */
const MULTIPLIERS = [0xd1b54a33, 0xabc98389, 0x8cb92ba7];

export class HashedStartGrid {
  private readonly level: Level;
  /** The level's count when the side was chosen. */
  private readonly count: number;
  private readonly side: number;
  private readonly shift: number;
  private readonly vertices: Int32Array;

  constructor(level: Level) {
    const vertices = level.vertices();
    this.level = level;
    this.count = level.count;
    this.side = CELL_SIDE[level.sites.rank] * usualSpacing(level, vertices);
    this.shift = Math.clz32(level.count);
    this.vertices = new Int32Array(1 << (32 - this.shift));
    for (const vertex of vertices) this.remember(vertex);
  }

  get suitsCount(): boolean {
    const { count } = this.level;
    return 2 * count > this.count && count < 2 * this.count;
  }

  /** A vertex near a point, or −1. */
  startFor(point: Float64Array): number {
    const { level, side } = this;
    const { coordinates, dimension } = level.sites;
    const vertex = this.vertices[this.cellOf(point, 0)];
    if (!level.has(vertex)) return -1;
    for (let k = 0; k < dimension; k++)
      if (Math.abs(coordinates[vertex * dimension + k] - point[k]) > 2 * side) return -1;
    return vertex;
  }

  remember(vertex: number): void {
    const { coordinates, dimension } = this.level.sites;
    this.vertices[this.cellOf(coordinates, vertex * dimension)] = vertex;
  }

  /** To be called once a vertex is removed. One of its neighbours takes its place. */
  forget(vertex: number): void {
    const { sites, recent } = this.level;
    const cell = this.cellOf(sites.coordinates, vertex * sites.dimension);
    if (this.vertices[cell] === vertex) this.vertices[cell] = recent;
  }

  private cellOf(points: Float64Array, at: number): number {
    const { dimension } = this.level.sites;
    let sum = 0;
    for (let k = 0; k < dimension; k++) sum += Math.imul(Math.floor(points[at + k] / this.side), MULTIPLIERS[k]);
    return sum >>> this.shift;
  }
}

/** The median distance from a few vertices to their nearest neighbours, on the axis where it is greatest. */
function usualSpacing(level: Level, vertices: readonly number[]): number {
  const { coordinates, dimension } = level.sites;
  const spacings = Float64Array.from({ length: SAMPLE_SIZE }, (_, i) => {
    const { centre, link, linkCount } = level.starOf(vertices[Math.floor((i * vertices.length) / SAMPLE_SIZE)]);
    let least = Infinity;
    for (const vertex of link.subarray(0, linkCount)) {
      let distance = 0;
      for (let k = 0; k < dimension; k++) {
        distance = Math.max(
          distance,
          Math.abs(coordinates[vertex * dimension + k] - coordinates[centre * dimension + k]),
        );
      }
      least = Math.min(least, distance);
    }
    return least;
  });
  return spacings.sort()[SAMPLE_SIZE >> 1];
}
