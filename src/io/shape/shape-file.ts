// What `readShape` takes and gives. The writers take the same record, for what it says of segments and regions.
import type { Fill } from '../../meshing/types.js';
import type { Attributes } from '../attributes.js';
import { READ_FORMATS } from '../formats.js';
import type { PointFile } from '../read/point-file.js';
import type { ReadOptions } from '../read/request.js';

export const SHAPE_FORMATS = ['poly', 'node', ...READ_FORMATS] as const;
export type ShapeFormat = (typeof SHAPE_FORMATS)[number];

export interface ShapeReadOptions extends Pick<ReadOptions, 'name' | 'columns' | 'header' | 'skipInvalid'> {
  /** By default the content tells, with the help of `name`. */
  readonly format?: ShapeFormat;
  /** The column or property of the heights, or in Triangle's files an attribute's number. `false` leaves them out. */
  readonly heights?: boolean | string | number;
  /** Whether 3-d points are one flat face in space, and not plane points with heights. By default the content tells. */
  readonly face?: boolean;
  /** Gives the content of the `.node` file of a `.poly`, or of a file that a glTF refers to, by its relative path. */
  readonly readFile?: (path: string) => Uint8Array;
}

/** What a `.poly` says of the region that holds a point. */
export interface RegionSeed {
  readonly x: number;
  readonly y: number;
  readonly attribute: number;
  /** Infinity where there is no limit. */
  readonly maxArea: number;
}

export interface FileShape {
  readonly points: Float64Array;
  readonly segments: Uint32Array;
  readonly rings: readonly Float64Array[];
  readonly heights?: Float64Array;
}

export interface ShapeFile extends Pick<PointFile, 'notes' | 'columns' | 'lonLat' | 'skipped'> {
  /** The first argument of `triangulate`, in flat arrays. */
  readonly shape: FileShape;
  /** The second: what the file says or implies. `maxArea` has the limits of the regions of a `.poly`. */
  readonly options: {
    readonly dimension: number;
    readonly fill: Fill;
    readonly holes?: Float64Array;
    readonly maxArea?: (x: number, y: number) => number;
  };
  readonly format: ShapeFormat;
  /** A boundary marker for each segment, those of the rings too: the file's own, or else the number of its path from 1. */
  readonly segmentMarkers?: Int32Array;
  /** The boundary markers of the vertices of Triangle's files, the number of their first, and their regions. */
  readonly pointMarkers?: Int32Array;
  readonly firstNumber?: number;
  readonly regions?: readonly RegionSeed[];
  /** For each ring of a map, the number of its polygon. A polygon's first ring is its outline. */
  readonly polygonOf?: readonly number[];
  /** The file's `crs`, and for each polygon the properties and the id of its feature. */
  readonly attributes?: Attributes;
}

/** The number of points of a shape, those of its rings too. */
export function pointCountOf({ points, rings }: FileShape, dimension: number): number {
  return rings.reduce((length, ring) => length + ring.length, points.length) / dimension;
}
