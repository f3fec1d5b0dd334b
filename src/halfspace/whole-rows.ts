// Finds factors for the rows and the axes that turn all entries into small whole numbers, where there are any.
import { absolute, greatestCommonDivisor } from '../../predicates/integers.js';
import { soleEntry, type Rows } from './rows.js';

export interface WholeRows {
  /** `width` whole numbers for each row. */
  readonly entries: Float64Array;
  /** A ray of these rows, with each entry times its axis's factor, is a ray of the given ones. */
  readonly factors: bigint[];
}

/** With larger entries, no ray but the simplest could be tested without rounding. */
const LARGEST = 2n ** 40n;

/** Positive factors on a row or an axis change no sign. Null if the entries stay large. */
export function wholeRows(rows: Rows): WholeRows | null {
  const { count, width } = rows;
  const divisors = axisDivisors(rows);
  const entries = new Float64Array(count * width);
  for (let row = 0; row < count; row++) {
    const { integers } = rows.exact(row);
    if (soleEntry(integers) >= 0) {
      integers.forEach((entry, k) => (entries[row * width + k] = Math.sign(Number(entry))));
      continue;
    }
    const divided = integers.map((entry, k) => entry / divisors[k]);
    const common = divided.reduce(greatestCommonDivisor) || 1n;
    for (let k = 0; k < width; k++) {
      const entry = divided[k] / common;
      if (absolute(entry) > LARGEST) return null;
      entries[row * width + k] = Number(entry);
    }
  }
  const product = divisors.reduce(
    (multiple, divisor) => (multiple / greatestCommonDivisor(multiple, divisor)) * divisor,
  );
  return { entries, factors: divisors.map((divisor) => product / divisor) };
}

/** A row with one entry is the same halfspace whatever that entry's size, so it has no say. */
function axisDivisors(rows: Rows): bigint[] {
  const divisors = new Array<bigint>(rows.width).fill(0n);
  for (let row = 0; row < rows.count; row++) {
    const { integers } = rows.exact(row);
    if (soleEntry(integers) >= 0) continue;
    for (let k = 0; k < rows.width; k++) {
      if (divisors[k] !== 1n) divisors[k] = greatestCommonDivisor(integers[k], divisors[k]);
    }
  }
  return divisors.map((divisor) => divisor || 1n);
}
