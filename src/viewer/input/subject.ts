// The subject of a page: what it keeps of a file, from which every view is made.
import type { Attributes } from '../../io/attributes.js';
import type { StreamedFile } from '../../io/read/point-file.js';
import type { ShapeFile, ShapeFormat } from '../../io/shape/shape-file.js';

/** The input's own triangles, for drawing alone. Their points lie in the subject's `Frame`. */
export interface Part {
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
}

/** The columns of numbers that can be chosen as coordinates. */
export interface Table {
  /** Those of the coordinates, and then those of `others`. */
  readonly names: readonly string[];
  /** A number for each point, or NaN where its row has none. */
  readonly others: readonly Float64Array[];
}

type FileMembers = Pick<StreamedFile, 'dimension' | 'notes' | 'columns' | 'lonLat' | 'skipped' | 'placedTolerance'>;

export interface Subject extends FileMembers {
  readonly format: ShapeFormat;
  /** Of a large file: every vertex of its exact hull, and an even sample of the other points. */
  readonly coordinates: Float64Array;
  /** The number of points in the file. */
  readonly total: number;
  readonly part?: Part;
  /** If the file has polygons or lines. */
  readonly shape?: ShapeFile;
  readonly table?: Table;
  readonly attributes?: Attributes;
}
