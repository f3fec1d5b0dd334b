// The members with which a JSON file keeps what the input said of its points.
import type { SiteOptions } from './extras.js';
import { entriesAt, typedFieldsOf } from './fields.js';
import { listMember, numbersMember, objectText, valueMembers, type Member } from './json.js';

/** Each list runs beside the file's `points`. The properties have objects of their own, so that none is renamed. */
export function siteMembers({ attributes, heights }: SiteOptions): Member[] {
  const members = heights ? [numbersMember('heights', heights)] : [];
  if (!attributes) return members;
  const { properties, ids, crs } = attributes;
  const fields = typedFieldsOf(attributes);
  const propertiesText = (point: number): string => objectText(entriesAt(fields, point));
  if (fields.length > 0) members.push(listMember('properties', properties.keys(), propertiesText));
  return [...members, ...valueMembers({ ids, crs })];
}
