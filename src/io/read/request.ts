// What a caller can ask of a reader, and the checks on it.
import { badOption, checkOptionNames } from '../../core/options.js';
import type { ReadFormat } from '../formats.js';
import { invalidOption } from '../options.js';

/** A column's name, or its position counted from 1. */
export type Column = string | number;

export interface ReadOptions {
  /** By default the content tells, with the help of `name`. */
  readonly format?: ReadFormat;
  /** The file's name, for its extension. */
  readonly name?: string;
  /** The columns that hold the coordinates: names, or positions counted from 1. */
  readonly columns?: readonly (string | number)[];
  /** Whether a table's first row names its columns. By default the content tells. */
  readonly header?: boolean;
  /** Whether to drop and count the points with a blank or missing coordinate, and not refuse the file. */
  readonly skipInvalid?: boolean;
  /** The column that holds each point's weight. In JSON it may name a list beside the points, or a feature's property. */
  readonly weights?: string | number;
  /** The column that holds each plane point's height, or `true` for the file's own third axis if it has one. */
  readonly heights?: boolean | string | number;
  /** Whether to leave an altitude or elevation out of the coordinates. */
  readonly plane?: boolean;
  /** Whether to give the coordinates as they were typed, too. Binary files are then refused. */
  readonly decimals?: boolean;
  /** Whether to give each point's properties, or the other cells of its row. */
  readonly attributes?: boolean;
  /** Whether to give a mesh's faces. */
  readonly faces?: boolean;
  /** Whether to give the rings of polygons. */
  readonly rings?: boolean;
  /** Whether to give the points of each mesh of a glTF scene, and of each object or group of an OBJ file. */
  readonly parts?: boolean;
  /** Gives the content of a file that a glTF refers to, by its path from the glTF's folder. */
  readonly readFile?: (path: string) => Uint8Array;
}

export type HalfspaceReadOptions = Pick<ReadOptions, 'format' | 'name' | 'columns' | 'header' | 'skipInvalid'>;

/** The options, and what the library's own callers add to them. */
export interface Request extends ReadOptions {
  /** Each record is a halfspace: a normal and then an offset. */
  readonly halfspaces?: boolean;
  /** Whether to keep the lines and rings of map features, as the topology's `paths`. */
  readonly paths?: boolean;
  /** Takes the coordinates each time a block is full, so that memory does not follow the file. It must keep none. */
  readonly drain?: (coordinates: Float64Array, dimension: number) => void;
  /** Whether to give the tolerance of a scene's meshes, whose placed coordinates no longer show their rounding. */
  readonly placedTolerance?: boolean;
}

const SWITCHES = ['header', 'skipInvalid', 'plane', 'decimals', 'attributes', 'faces', 'rings', 'parts'] as const;
export const HALFSPACE_OPTIONS = ['format', 'name', 'columns', 'header', 'skipInvalid'];
export const POINT_OPTIONS = ['format', 'name', 'columns', 'weights', 'heights', ...SWITCHES, 'readFile'];

const isColumn = (column: unknown): boolean =>
  typeof column === 'string' ? column !== '' : Number.isInteger(column) && Number(column) >= 1;

export function checkReadOptions(options: Omit<ReadOptions, 'format'>, known: readonly string[]): void {
  checkOptionNames(options, known);
  const { name, columns, weights, heights, readFile } = options;
  if (name !== undefined && typeof name !== 'string') throw badOption('name', name, 'a string');
  for (const key of SWITCHES) {
    const value = options[key];
    if (value !== undefined && typeof value !== 'boolean') throw badOption(key, value, 'true or false');
  }
  if (columns !== undefined && !(Array.isArray(columns) && columns.length > 0 && [...columns].every(isColumn))) {
    throw invalidOption('The columns option must be a list of names, or of positions counted from 1.');
  }
  const aColumn = "a column's name, or its position counted from 1";
  if (weights !== undefined && !isColumn(weights)) throw badOption('weights', weights, aColumn);
  if (heights !== undefined && typeof heights !== 'boolean' && !isColumn(heights)) {
    throw badOption('heights', heights, `true, false, ${aColumn}`);
  }
  if (readFile !== undefined && typeof readFile !== 'function') throw badOption('readFile', readFile, 'a function');
}
