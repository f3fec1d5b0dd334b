// Packs many small records into a few arrays, since cloning them for another thread costs more than computing them.

type Numbers = Float64Array | Int32Array | Uint32Array;
type Fields = Record<string, unknown>;

export type Column =
  /** Typed arrays end to end: row i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
  | { readonly kind: 'arrays'; readonly starts: number[]; readonly items: Numbers }
  | { readonly kind: 'records'; readonly fields: Record<string, Column> }
  | { readonly kind: 'values'; readonly values: unknown[] };

export function toColumn(rows: unknown[]): Column {
  const type = rows[0]?.constructor;
  if (rows.every((row) => row?.constructor === type)) {
    if (ArrayBuffer.isView(rows[0])) return joinArrays(rows as Numbers[]);
    if (type === Object) return splitRecords(rows as Fields[]);
  }
  return { kind: 'values', values: rows };
}

function joinArrays(rows: Numbers[]): Column {
  const starts = [0];
  rows.forEach((row, i) => starts.push(starts[i] + row.length));
  const items = new (rows[0].constructor as new (length: number) => Numbers)(starts[rows.length]);
  rows.forEach((row, i) => items.set(row, starts[i]));
  return { kind: 'arrays', starts, items };
}

function splitRecords(rows: Fields[]): Column {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const fields = Object.fromEntries([...names].map((name) => [name, toColumn(rows.map((row) => row[name]))]));
  return { kind: 'records', fields };
}

/** A row has arrays of its own, so that keeping or transferring one touches no other. */
export function rowOf(column: Column, row: number): unknown {
  if (column.kind === 'values') return column.values[row];
  if (column.kind === 'arrays') return column.items.slice(column.starts[row], column.starts[row + 1]);
  const record: Fields = {};
  for (const name in column.fields) record[name] = rowOf(column.fields[name], row);
  return record;
}
