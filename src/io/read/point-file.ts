// What the readers give their callers, made from a filled list of points.
import type { Attributes } from '../attributes.js';
import type { ReadFormat } from '../formats.js';
import { badFile } from './faults.js';
import type { PointList } from './point-list.js';
import type { Connections } from './topology.js';

export interface PointFile extends Connections {
  /** `dimension` numbers for each point, in the file's order. */
  readonly coordinates: Float64Array;
  readonly dimension: number;
  readonly format: ReadFormat;
  /** Sentences for the user on what was chosen or passed over. */
  readonly notes: readonly string[];
  /** The columns that were read as coordinates: names, or positions counted from 1 where they have none, or only a number. */
  readonly columns?: readonly (string | number)[];
  /** Whether the first two coordinates are longitude and latitude, in degrees. */
  readonly lonLat?: boolean;
  /** The number of points that were dropped for a missing coordinate. */
  readonly skipped?: number;
  /** With the weights option: one for each point. */
  readonly weights?: Float64Array;
  /** With the heights option, if the points lie in the plane and all have one. */
  readonly heights?: Float64Array;
  /** With the decimals option: each point's coordinates as typed, for `decimalHull`. */
  readonly decimals?: string[][];
  /** With the attributes option, if the file has any. */
  readonly attributes?: Attributes;
}

/** A `PointFile`, with what only the command and the viewer ask for. */
export interface StreamedFile extends PointFile {
  /** On request, the largest tolerance of the meshes that a scene places. */
  readonly placedTolerance?: number;
}

export interface HalfspaceFile extends Pick<PointFile, 'format' | 'notes' | 'columns' | 'skipped'> {
  /** `[a1, …, ad, b]` for each halfspace `a · x + b ≤ 0`. */
  readonly rows: number[][];
  /** d, one less than the length of a row. */
  readonly dimension: number;
}

/** With `drain`, the result holds the coordinates of the last block alone. */
export function pointFileOf(points: PointList, format: ReadFormat): StreamedFile {
  const { request, positions, names, skipped, notes } = points;
  notes.push(...points.passedOver.notes);
  if (skipped.count > 0) {
    notes.push(`Skipped points with a missing coordinate: ${skipped.count}. The first: ${skipped.first}.`);
  }
  const coordinates = points.values.subarray(0, points.length);
  const heights = heightsOf(points);
  const attributes = attributesOf(points);
  return {
    coordinates,
    dimension: positions.length,
    format,
    notes,
    columns:
      points.columnsRead ??
      positions.map((position) => (/^\d*$/.test(names[position]) ? position + 1 : names[position])),
    lonLat: points.lonLat && isOnGlobe(coordinates, positions.length),
    skipped: skipped.count,
    ...(request.weights !== undefined && { weights: Float64Array.from(points.weights) }),
    ...(heights && { heights }),
    ...(request.decimals && { decimals: points.decimals }),
    ...(attributes && { attributes }),
    ...(request.placedTolerance && { placedTolerance: points.placedTolerance }),
    ...points.topology.finish(points.seen),
  };
}

export function halfspaceFileOf(points: PointList, format: ReadFormat): HalfspaceFile {
  const { coordinates, dimension: width, notes, columns, skipped } = pointFileOf(points, format);
  if (width < 2) throw badFile('A row has one number, but a halfspace needs a normal and then an offset.');
  const rowAt = (_: unknown, row: number): number[] => [...coordinates.subarray(row * width, (row + 1) * width)];
  return { rows: Array.from({ length: points.count }, rowAt), dimension: width - 1, format, notes, columns, skipped };
}

/** Projected coordinates often stand where a format calls for degrees. Longitudes may run from 0 to 360. */
function isOnGlobe(coordinates: Float64Array, dimension: number): boolean {
  for (let at = 0; at < coordinates.length; at += dimension) {
    if (Math.abs(coordinates[at]) > 360 || Math.abs(coordinates[at + 1]) > 90) return false;
  }
  return true;
}

function heightsOf(points: PointList): Float64Array | undefined {
  const { heightAt, heights, request, notes } = points;
  if (heightAt === undefined) return undefined;
  const missing = heights.filter(Number.isNaN).length;
  if (missing === 0) return Float64Array.from(heights);
  const cause = `${missing} of the ${heights.length} points have no height in ${points.columnName(heightAt)}`;
  const advice = 'Fill them in, or drop those points with the skipInvalid option.';
  if (request.heights !== true) throw badFile(`${cause}. ${advice}`);
  if (missing < heights.length) notes.push(`${cause}, so none is used.`);
  return undefined;
}

function attributesOf({ owners, attributeColumns, crs }: PointList): Attributes | undefined {
  if (owners.length === 0 && crs === undefined) return undefined;
  return {
    properties: owners.map(({ properties }) => properties),
    ...(owners.some(({ id }) => id !== undefined) && { ids: owners.map(({ id }) => id) }),
    ...(crs !== undefined && { crs }),
    ...(attributeColumns && { columns: attributeColumns }),
  };
}
