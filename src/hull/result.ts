// What the results of both modes share: the flat arrays, the measures and point location.
import { isPolytope, renumber, type Boundary, type Polytope } from '../core/boundary.js';
import type { Job, Stats } from '../core/job.js';
import { defaultMaxFacets } from '../core/options.js';
import type { Cloud } from '../points/cloud.js';
import { readPoint, rowDimension, type Point } from '../points/source.js';
import { deferSimplices, type SimplexArrays } from './deferred-simplices.js';
import { surfaceOf, volumeOf } from './measures.js';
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
}

const unsigned = (indices: Int32Array): Uint32Array =>
  new Uint32Array(indices.buffer, indices.byteOffset, indices.length);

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
    const { corners, neighbors } = boundary;
    return { dimension, rank, vertices, coordinates, simplices: unsigned(corners), neighbors, stats };
  }
  // A low limit that the hull was built within must not refuse its simplices, which can be more than Quickhull's would.
  const { facetVertices, facetNeighbors } = boundary;
  const whole = { rank, facetVertices, facetNeighbors, maxFacets: Math.max(maxFacets, defaultMaxFacets(dimension)) };
  return { dimension, rank, vertices, coordinates, ...noSimplices(), stats, whole };
}

/** Holds nothing of the input but its vertices' coordinates; the rest is made from those on first use. */
export abstract class HullResult {
  readonly dimension: number;
  readonly rank: number;
  readonly vertices: Uint32Array;
  readonly coordinates: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  readonly stats: Stats;

  #shape: AnyShape | undefined;
  #volume: number | undefined;
  #surface: number | undefined;
  #locator: { locate(point: Point): Location } | undefined;

  constructor(record: BaseRecord) {
    this.dimension = record.dimension;
    this.rank = record.rank;
    this.vertices = record.vertices;
    this.coordinates = record.coordinates;
    this.simplices = record.simplices;
    this.neighbors = record.neighbors;
    this.stats = record.stats;
    if (!record.whole) return;
    keepWhole(this, record.whole);
    deferSimplices(this, () => {
      const shape = this.getShape() as WholeShape;
      const { corners, neighbors } = this.cut(shape);
      return { simplices: unsigned(corners).map((position) => shape.ids[position]), neighbors };
    });
  }

  get volume(): number {
    return (this.#volume ??= volumeOf(this.getShape()));
  }

  get surface(): number {
    return (this.#surface ??= surfaceOf(this.getShape()));
  }

  locate(point: Point): Location {
    if (this.rank >= 0) return (this.#locator ??= this.makeLocator()).locate(point);
    // With no points the dimension may be only a default, so the query is held to its own.
    readPoint(point, rowDimension(point), new Float64Array(rowDimension(point)));
    return 'outside';
  }

  contains(point: Point): boolean {
    return this.locate(point) !== 'outside';
  }

  protected abstract makeLocator(): { locate(point: Point): Location };

  /** The boundary as simplices, on positions in `vertices`. */
  protected abstract cut(shape: WholeShape): Boundary;

  protected getShape(): AnyShape {
    return (this.#shape ??= anyShapeOf(this));
  }
}
