// What the results of both modes share: the flat arrays, the measures and point location.
import { renumber, type Boundary } from '../core/boundary.js';
import type { Stats } from '../core/job.js';
import type { Cloud } from '../points/cloud.js';
import { readPoint, rowDimension, type Point } from '../points/source.js';
import { surfaceOf, volumeOf } from './measures.js';
import { shapeOf, type HullArrays, type Shape } from './shape.js';
import type { Location } from './types.js';

/** What every result is made from. Only `vertices` and `simplices` hold the caller's indices. */
export interface BaseRecord extends HullArrays {
  readonly vertices: Uint32Array;
  readonly simplices: Uint32Array;
  readonly stats: Stats;
}

const unsigned = (indices: Int32Array): Uint32Array =>
  new Uint32Array(indices.buffer, indices.byteOffset, indices.length);

/** Takes over the boundary's arrays. */
export function baseRecord(
  cloud: Cloud,
  boundary: Boundary,
  stats: Stats,
  coordinates: Float64Array = cloud.coordinatesOf(boundary.vertices),
): BaseRecord {
  const { rank, vertices, corners, neighbors } = renumber(boundary, cloud.ids);
  const { dimension } = cloud;
  return { dimension, rank, vertices: unsigned(vertices), coordinates, simplices: unsigned(corners), neighbors, stats };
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

  #shape: Shape | undefined;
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

  protected getShape(): Shape {
    return (this.#shape ??= shapeOf(this));
  }
}
