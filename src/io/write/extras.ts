// What a file may show beside the result itself, and the checks on it.
import { isList } from '../../../predicates/tuples.js';
import { badOption } from '../../core/options.js';
import type { Halfspaces } from '../../halfspace/types.js';
import type { Attributes } from '../attributes.js';
import { invalidOption } from '../options.js';

export interface MeshOptions {
  /** For the mesh formats: whether to cut every face into triangles, which some readers need. */
  readonly triangles?: boolean;
}

export interface SiteOptions {
  /** What `readPoints` gives with the attributes option. JSON, CSV and GeoJSON carry them on. */
  readonly attributes?: Attributes;
  /** For SVG: the attribute to write beside each point, or `'id'`. */
  readonly label?: string;
  /** A height for each of the points, which must lie in the plane. It is written where the format can hold it. */
  readonly heights?: ArrayLike<number>;
}

export interface Extras extends MeshOptions, SiteOptions {
  /** The flat coordinates of the points that a hull was made from. */
  readonly points?: ArrayLike<number>;
  /** The input's index of each point that a hull was made from, if that was not all of them. Null for new corners. */
  readonly indices?: readonly number[] | null;
  /** More members for a hull's JSON. */
  readonly measures?: object;
  /** The halfspaces that were intersected. */
  readonly rows?: Halfspaces;
}

const isFiniteList = (values: unknown): boolean => isList(values) && Array.from(values).every(Number.isFinite);
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

export function checkExtras(extras: Extras, dimension: number, count?: number): void {
  const { triangles, label, heights, attributes, points } = extras;
  if (triangles !== undefined && typeof triangles !== 'boolean') {
    throw badOption('triangles', triangles, 'true or false');
  }
  if (label !== undefined && typeof label !== 'string') throw badOption('label', label, "an attribute's name");
  if (
    points !== undefined &&
    !(points?.length % dimension === 0 && Array.prototype.every.call(points, Number.isFinite))
  ) {
    throw invalidOption(`The points option must be a flat array of ${dimension} finite numbers for each point.`);
  }
  if (heights !== undefined) {
    if (!isFiniteList(heights)) throw badOption('heights', heights, 'a list of finite numbers, one for each point');
    checkPlane(dimension);
    checkCount('heights', heights, count);
  }
  if (attributes !== undefined) checkAttributes(attributes, count);
}

/** Refuses heights for points that do not lie in the plane. */
export function checkPlane(dimension: number, advice = 'Leave it out.'): void {
  if (dimension === 2) return;
  throw invalidOption(`The heights option is for points in the plane, but these are ${dimension}-d. ${advice}`);
}

function checkAttributes(attributes: Attributes, count?: number): void {
  const isListOf = (list: unknown, isItem: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && Array.from(list).every(isItem);
  if (!isObject(attributes) || !isListOf(attributes.properties, isObject)) {
    throw badOption('attributes', attributes, '{ properties }, with an object for each point');
  }
  const { properties, ids, columns } = attributes;
  checkCount('properties', properties, count);
  if (columns !== undefined && !isListOf(columns, (name) => typeof name === 'string')) {
    throw badOption('attributes.columns', columns, 'a list of names');
  }
  if (ids === undefined) return;
  if (!isListOf(ids, (id) => id === undefined || id === null || typeof id === 'string' || Number.isFinite(id))) {
    throw badOption('attributes.ids', ids, 'a list of strings, finite numbers or undefined');
  }
  checkCount('ids', ids, count);
}

function checkCount(noun: string, { length }: ArrayLike<unknown>, count = length): void {
  if (length !== count) throw invalidOption(`There are ${length} ${noun} for ${count} points. Give one for each.`);
}
