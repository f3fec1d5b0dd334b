// Writes GeoJSON features, whose own properties are followed by the user's.
import { entriesAt, renamed, typedFieldsOf } from './fields.js';
import type { Context } from './format-table.js';
import { documentLines, jsonText, listMember, objectText, valueMembers } from './json.js';

/** `properties` and `geometry` are JSON already. The `others` are further members, such as `id`. */
export function featureText(properties: string, geometry: string, others: object = {}): string {
  const present = Object.entries(others).filter(([, value]) => value !== undefined && value !== null);
  const rest = present.map(([key, value]) => `,"${key}":${jsonText(value)}`).join('');
  return `{"type":"Feature","properties":${properties},"geometry":${geometry}${rest}}`;
}

export function collectionLines(count: number, featureAt: (index: number) => string, crs: unknown): Iterable<string> {
  return documentLines([
    ...valueMembers({ type: 'FeatureCollection' }),
    listMember('features', new Array(count).keys(), featureAt),
    ...valueMembers({ crs }),
  ]);
}

export interface PointFeature {
  /** One for each of our own keys. */
  readonly values: readonly unknown[];
  readonly geometry: string;
}

/** A feature for each point, with the id and the properties that the point had. */
export function pointFeatureLines(
  count: number,
  keys: readonly string[],
  featureAt: (point: number) => PointFeature,
  { attributes, notes }: Context,
): Iterable<string> {
  const fields = renamed(typedFieldsOf(attributes), keys, notes);
  const textAt = (point: number): string => {
    const { values, geometry } = featureAt(point);
    const own = keys.map((key, at) => [key, values[at]] as const);
    return featureText(objectText([...own, ...entriesAt(fields, point)]), geometry, { id: attributes?.ids?.[point] });
  };
  return collectionLines(count, textAt, attributes?.crs);
}
