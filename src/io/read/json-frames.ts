// Finds the data frame in JSON, in each layout that pandas writes.
import { badFile, quote } from './faults.js';
import { isRecord } from './json-document.js';

export interface DataFrame {
  readonly names: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
  /** On a choice that the file left open. */
  readonly note?: string;
}

/** Each row has a place for each column, so that without a bound the work could be quadratic. */
export const MAX_KEYS = 1000;

const isScalar = (value: unknown): boolean => value === null || typeof value !== 'object';
const isSeries = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && Object.values(value).every(isScalar);

/** The keys of all, in the order in which they first come. */
export function keysOf(records: readonly unknown[]): string[] {
  const found = new Set<string>();
  for (const record of records) if (isRecord(record)) for (const key in record) found.add(key);
  return [...found];
}

/** `hasAxes` says whether some keys name the coordinates. */
export function dataFrameOf(
  root: Record<string, unknown>,
  hasAxes: (keys: readonly string[]) => boolean,
): DataFrame | undefined {
  const { columns, data } = root;
  if (Array.isArray(columns) && Array.isArray(data)) {
    const uneven = data.findIndex((row) => !Array.isArray(row) || row.length !== columns.length);
    if (uneven >= 0) {
      throw badFile(`Row ${uneven} of "data" must be a list of ${columns.length} values, as "columns" is.`);
    }
    return { names: columns.map(String), rows: data as unknown[][] };
  }

  const outer = Object.keys(root);
  const series = Object.values(root);
  if (outer.length === 0 || !series.every(isSeries)) return undefined;
  const inner = keysOf(series);
  const isIndex = (keys: readonly string[]): boolean => keys.every((key) => /^\d+$/.test(key));
  const isNamed = (keys: readonly string[]): boolean => keys.length <= MAX_KEYS && !isIndex(keys) && hasAxes(keys);
  const byRows = !isNamed(outer) && (isNamed(inner) || (isIndex(outer) && !isIndex(inner)));
  if (byRows && inner.length <= MAX_KEYS) {
    return { names: inner, rows: series.map((row) => inner.map((key) => row[key])) };
  }
  if (outer.length > MAX_KEYS || !(isNamed(outer) || isIndex(inner))) return undefined;

  const short = series.findIndex((column) => Object.keys(column).length !== inner.length);
  if (short >= 0) throw badFile(`${quote(outer[short])} lacks some of the ${inner.length} rows. Give each column all.`);
  const rows = inner.map((key) => series.map((column) => column[key]));
  return {
    names: outer,
    rows,
    note: isIndex(outer) ? 'Took the outer keys as columns, as pandas writes them.' : undefined,
  };
}
