// What the results of both modes share: the flat arrays, the measures and point location.
import type { Sign } from '../../predicates/float.js';
import { isPolytope, renumber, type Boundary, type KnownFaces, type Polytope } from '../core/boundary.js';
import type { Job, Stats } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import type { Cloud } from '../points/cloud.js';
import { readQueries } from '../points/queries.js';
import { readPoint, rowDimension, type Point, type Points } from '../points/source.js';
import { deferSimplices, type SimplexArrays } from './deferred-simplices.js';
import { surfaceOf, volumeOf } from './measures.js';
import { Printable } from './printable.js';
import { anyShapeOf, keepWhole, type AnyShape, type HullArrays } from './shape.js';
import type { Location } from './types.js';
import type { WholeFacets, WholeShape } from './whole-shape.js';

/** What every result is made from. Only `vertices` and `simplices` hold the caller's indices. */
export interface BaseRecord extends HullArrays {
  readonly vertices: Uint32Array;
  readonly simplices: Uint32Array;
  readonly stats: Stats;
  /** If this is given, `simplices` and `neighbors` are empty, and are made from it on first use. */
  readonly whole?: WholeFacets;
  readonly faces?: KnownFaces;
}

/** Tells where a point lies, as `locateAll` does. It may overwrite the point. */
export interface PointLocator {
  sideOf(point: Float64Array): Sign;
}

export const LOCATIONS: readonly Location[] = ['inside', 'boundary', 'outside'];

/** Turns the answers of `locateAll` into those of `containsAll`, in place. */
export function containedAmong(sides: Int8Array): Uint8Array {
  for (let i = 0; i < sides.length; i++) sides[i] = +(sides[i] <= 0);
  return new Uint8Array(sides.buffer);
}

/**
 * V8 keeps an array of up to this many indices in its heap, and copying that is far quicker than asking for its buffer.
 */
const FEW_INDICES = 16;

function unsigned(indices: Int32Array): Uint32Array {
  const { length } = indices;
  if (length > FEW_INDICES) return new Uint32Array(indices.buffer, indices.byteOffset, length);
  const copy = new Uint32Array(length);
  for (let i = 0; i < length; i++) copy[i] = indices[i];
  return copy;
}

export const noSimplices = (): SimplexArrays => ({ simplices: new Uint32Array(0), neighbors: new Int32Array(0) });

/** Takes over the boundary's arrays. */
export function baseRecord(
  cloud: Cloud,
  boundary: Boundary | Polytope,
  { stats, maxFacets }: Job,
  coordinates: Float64Array = cloud.coordinatesOf(boundary.vertices),
): BaseRecord {
  const { dimension } = cloud;
  const { rank } = boundary;
  const vertices = unsigned(renumber(boundary, cloud.ids).vertices);
  if (!isPolytope(boundary)) {
    const { corners, neighbors, faces } = boundary;
    return { dimension, rank, vertices, coordinates, simplices: unsigned(corners), neighbors, stats, faces };
  }
  // A low limit that the hull was built within must not refuse its simplices, which can be more than Quickhull's would.
  const { facetVertices, facetNeighbors } = boundary;
  const whole = { rank, facetVertices, facetNeighbors, maxFacets: Math.max(maxFacets, defaultMaxFacets(dimension)) };
  return { dimension, rank, vertices, coordinates, ...noSimplices(), stats, whole };
}

/** Holds nothing of the input but its vertices' coordinates; the rest is made from those on first use. */
export abstract class HullResult extends Printable {
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly stats: Stats;

  readonly #faces: KnownFaces | undefined;
  #shape: AnyShape | undefined;
  #volume: number | undefined;
  #surface: number | undefined;
  #locator: PointLocator | undefined;
  #query: Float64Array | undefined;

  constructor(record: BaseRecord) {
    super();
    this.dimension = record.dimension;
    this.rank = record.rank;
    this.vertices = record.vertices;
    this.coordinates = record.coordinates;
    this.simplices = record.simplices;
    this.neighbors = record.neighbors;
    this.stats = record.stats;
    this.#faces = record.faces;
    if (!record.whole) return;
    keepWhole(this, record.whole);
    deferSimplices(this, () => {
      const shape = this.getShape() as WholeShape;
      const { corners, neighbors } = this.cut(shape);
      return { simplices: unsigned(corners).map((position) => shape.ids[position]), neighbors };
    });
  }

  /** The hull's own shape, which knows the true facets if the build found them. */
  static shapeOf(hull: HullResult): AnyShape {
    return hull.getShape();
  }

  get volume(): number {
    return (this.#volume ??= volumeOf(this.getShape()));
  }

  get surface(): number {
    return (this.#surface ??= surfaceOf(this.getShape()));
  }

  locate(point: Point): Location {
    // With no points the dimension may be only a default, so the query is held to its own.
    if (this.rank < 0) {
      const dimension = rowDimension(point);
      readPoint(point, dimension, new Float64Array(dimension));
      return 'outside';
    }
    const query = (this.#query ??= new Float64Array(this.dimension));
    readPoint(point, query.length, query);
    this.#locator ??= this.makeLocator();
    return LOCATIONS[this.#locator.sideOf(query) + 1];
  }

  contains(point: Point): boolean {
    return this.locate(point) !== 'outside';
  }

  locateAll(points: Points): Int8Array {
    const { coordinates, dimension, count } = readQueries(points, this);
    const sides = new Int8Array(count);
    if (this.rank < 0 || count === 0) return sides.fill(1);
    const locator = (this.#locator ??= this.makeLocator());
    const query = new Float64Array(dimension);
    for (let i = 0, at = 0; i < count; i++) {
      for (let k = 0; k < dimension; k++) query[k] = coordinates[at++];
      sides[i] = locator.sideOf(query);
    }
    return sides;
  }

  containsAll(points: Points): Uint8Array {
    return containedAmong(this.locateAll(points));
  }

  protected abstract makeLocator(): PointLocator;

  /** The boundary as simplices, on positions in `vertices`. */
  protected abstract cut(shape: WholeShape): Boundary;

  protected getShape(): AnyShape {
    return (this.#shape ??= anyShapeOf(this, this.coordinates, this.#faces));
  }
}
