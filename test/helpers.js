// Small functions on lists and files, for all tests. The oracle uses them too, so they import nothing.

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const ascending = (values) => [...values].sort((a, b) => a - b);
export const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
/** Of two 3-d vectors of numbers or of BigInts. */
export const cross = ([a, b, c], [d, e, f]) => [b * f - c * e, c * d - a * f, a * e - b * d];

/** A flat array as a list of rows. */
export function chunks(flat, size) {
  const rows = [];
  for (let at = 0; size > 0 && at + size <= flat.length; at += size) {
    const row = [];
    for (let k = 0; k < size; k++) row.push(flat[at + k]);
    rows.push(row);
  }
  return rows;
}

/** Every way to choose `size` of the items, each in their order. */
export function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

export const circle = (count, radius = 1, x = 0, y = 0) =>
  times(count, (k) => {
    const angle = (2 * Math.PI * k) / count;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });

export const cellsOf = (diagram) => times(diagram.count, (site) => diagram.cell(site));

/** The text of a file that a writer gave. */
export const decoded = ({ bytes }) => new TextDecoder().decode(bytes);
