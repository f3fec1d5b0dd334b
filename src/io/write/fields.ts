// A user's attributes as named columns, and their names beside those that a file has of its own.
import type { Attributes } from '../attributes.js';
import { quote } from '../read/faults.js';
import { jsonText } from './json.js';

export interface Field {
  readonly name: string;
  /** Undefined where the point has none. */
  valueAt(point: number): unknown;
}

/** A number as JSON spells it. A code such as 007 or 12E3 is none. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+(?:e[+-]?\d+)?|e[+-]\d+)?$/i;
/** A double tells all decimals of this many digits apart. */
const SAFE_DIGITS = 15;
const NAMES_IN_A_NOTE = 8;

/** The properties as they were given: in the order of a table's columns, or else of their first appearance. */
export function fieldsOf(attributes: Attributes | undefined): Field[] {
  if (!attributes) return [];
  const { properties, columns } = attributes;
  const names = new Set(columns);
  for (const record of properties) for (const name of Object.keys(record)) names.add(name);
  return Array.from(names, (name) => ({
    name,
    valueAt: (point) => (Object.hasOwn(properties[point], name) ? properties[point][name] : undefined),
  }));
}

/** The properties for JSON. A table's column becomes numbers if each cell is a plain one or blank, which is null. */
export function typedFieldsOf(attributes: Attributes | undefined): Field[] {
  const fields = fieldsOf(attributes);
  if (!attributes?.columns) return fields;
  return fields.map((field) => {
    const cells = attributes.properties.map((_, point) => field.valueAt(point));
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === 0 || !filled.every(isPlainNumber)) return field;
    return { name: field.name, valueAt: (point) => (cells[point] === '' ? null : Number(cells[point])) };
  });
}

/** Whether a cell is a number that a double holds without the loss of a digit. */
function isPlainNumber(cell: unknown): boolean {
  if (typeof cell !== 'string' || !PLAIN_NUMBER.test(cell)) return false;
  const value = Number(cell);
  if (String(value) === cell) return true;
  const digits = cell.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  const isInRange = digits === '' || (Math.abs(value) > 1e-300 && Number.isFinite(value));
  return isInRange && digits.length <= SAFE_DIGITS;
}

/** The fields after the features' ids, for where those have no place of their own. A property keeps the name `id`. */
export function withIds(fields: readonly Field[], attributes: Attributes | undefined, notes: string[] = []): Field[] {
  const ids = attributes?.ids;
  if (!ids) return [...fields];
  const taken = new Set(fields.map(({ name }) => name.toLowerCase()));
  let name = 'id';
  while (taken.has(name)) name = `feature_${name}`;
  if (name !== 'id') notes.push(`A property is named "id", so the id of each feature is written as "${name}".`);
  return [{ name, valueAt: (point) => ids[point] ?? undefined }, ...fields];
}

/** The fields of each corner of a simplex, under names such as `v0_name`. They take a simplex's number for a point's. */
export function cornerFields(fields: readonly Field[], simplices: Uint32Array, size: number): Field[] {
  const fieldsAt = (_: unknown, corner: number): Field[] =>
    fields.map(({ name, valueAt }) => ({
      name: `v${corner}_${name}`,
      valueAt: (simplex) => valueAt(simplices[simplex * size + corner]),
    }));
  return Array.from({ length: size }, fieldsAt).flat();
}

/**
 * Renames the fields that bear one of our names in any letter case, since GIS formats and databases ignore it, and
 * those that `canFollow` refuses after the names before them.
 */
export function renamed(
  fields: readonly Field[],
  ours: readonly string[],
  notes: string[],
  canFollow: (name: string, before: readonly string[]) => boolean = () => true,
): Field[] {
  const reserved = new Set(ours.map((name) => name.toLowerCase()));
  const taken = new Set(fields.map(({ name }) => name.toLowerCase()));
  const before = [...ours];
  const changes: string[] = [];
  const newName = (name: string): string => {
    for (let attempt = 1; ; attempt++) {
      // Some names are taken for an axis whatever is added to them, so the last attempts are a number alone.
      const candidate = [`input_${name}`, `input_${name}_2`][attempt - 1] ?? `input_${attempt}`;
      if (taken.has(candidate.toLowerCase()) || !canFollow(candidate, before)) continue;
      taken.add(candidate.toLowerCase());
      changes.push(`${quote(name)} to ${quote(candidate)}`);
      return candidate;
    }
  };
  const result = fields.map((field) => {
    const isFree = !reserved.has(field.name.toLowerCase()) && canFollow(field.name, before);
    const name = isFree ? field.name : newName(field.name);
    before.push(name);
    return { ...field, name };
  });
  if (changes.length > 0) notes.push(`Renamed what could be taken for the file's own values: ${listed(changes)}.`);
  return result;
}

/** The first few, and the number of the others. */
export function listed(items: readonly string[], most = NAMES_IN_A_NOTE): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export const entriesAt = (fields: readonly Field[], point: number): [string, unknown][] =>
  fields.map(({ name, valueAt }) => [name, valueAt(point)]);

/** A value for a cell or a label: nothing for null, and JSON for a list or an object. */
export function plainText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'object' ? jsonText(value) : String(value);
}
