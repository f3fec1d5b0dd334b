// The form in which every kind of cell is handed to the diagram.
import { range } from '../core/arrays.js';
import { listAt } from '../core/lists.js';
import type { Polyhedron } from '../halfspace/polyhedron.js';
import type { Bisectors } from './bisectors.js';

/** One cell as it is worked out. Its functions may read workspaces, so it lasts only until the next is made. */
export interface CellShape {
  readonly coordinates: Float64Array;
  readonly rays: Float64Array;
  /** For each face, the site across it, or −1. */
  readonly across: readonly number[];
  /** For each face, its corners, and its rays numbered on from those; in space, counter-clockwise from outside. */
  rings(): number[][];
  volume(): number;
  /** In a periodic box, the image that a face meets. */
  readonly imageAt?: (face: number) => Float64Array;
}

export const NO_POINTS = /* @__PURE__ */ new Float64Array(0);

export const EMPTY: CellShape = {
  coordinates: NO_POINTS,
  rays: NO_POINTS,
  across: [],
  rings: () => [],
  volume: () => 0,
};

/** A cell that is read from a workspace, with no allocation. It lasts only until the next cell is asked for. */
export interface DirectParts {
  readonly cornerCount: number;
  readonly rayCount: number;
  /** After `findFaces`: for each face, the site across it, or −1. No site comes twice. */
  readonly across: Int32Array;
  writeCorners(target: Float64Array, at: number): void;
  writeRays(target: Float64Array, at: number): void;
  /** Gives their number. */
  findFaces(): number;
}

/** The cells of one mode. */
export interface Cells {
  readonly rank: number;
  readonly vertices: Float64Array;
  shape(site: number): CellShape;
  /** The same cell, far more cheaply, or null if only `shape` can give it. */
  direct(site: number): DirectParts | null;
  /** Of a cell that `direct` gives. NaN where only its shape can give that accurately. */
  directVolume(site: number): number;
  /** Whether the cell is sure to have just the faces of the exact cell. Two such cells agree on being neighbours. */
  hasTrueFaces(site: number): boolean;
}

/** Adds each line along which a cell runs on as two opposite rays, which are on all of its faces. */
export function withLines(shape: CellShape, lines: ArrayLike<number>, dimension: number): CellShape {
  if (lines.length === 0) return shape;
  const rays = Float64Array.from([...shape.rays, ...Array.from(lines), ...Array.from(lines, (entry) => 0 - entry)]);
  const first = (shape.coordinates.length + shape.rays.length) / dimension;
  const added = range((2 * lines.length) / dimension).map((ray) => first + ray);
  return { ...shape, rays, rings: () => shape.rings().map((ring) => [...ring, ...added]) };
}

export function shapeOfPolyhedron(polyhedron: Polyhedron, rows: Bisectors): CellShape {
  const { vertices, rays, lines, facets, generatorsOn } = polyhedron;
  const dimension = rows.width - 1;
  const rings = (): number[][] =>
    dimension === 3 && lines.length === 0 ? polyhedron.rings() : facets.map((row) => [...listAt(generatorsOn, row)]);
  const across = facets.map((row) => rows.neighborAt(row));
  return withLines({ coordinates: vertices, rays, across, rings, volume: () => polyhedron.volume() }, lines, dimension);
}

/** Whether the faces of a cell in space run along every edge once in each direction. Their corners are below `end`. */
export function pairsEveryEdge(rings: readonly number[][], end: number): boolean {
  const edges = new Set<number>();
  let count = 0;
  for (const ring of rings) ring.forEach((corner, i) => edges.add(corner * end + ring[(i + 1) % ring.length]));
  for (const ring of rings) count += ring.length;
  const isPaired = (edge: number): boolean => edges.has((edge % end) * end + Math.floor(edge / end));
  return edges.size === count && [...edges].every(isPaired);
}
