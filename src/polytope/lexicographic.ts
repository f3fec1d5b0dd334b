// Sorts rows of numbers lexicographically, and moves the first that span the whole space to the front.
import { range } from '../core/arrays.js';
import { addMultiple, dot, norm, normalize } from '../points/vectors.js';

/** A row is clearly independent of others if this share of its length is orthogonal to them. */
const LEAST_SINE = 2 ** -12;

/**
 * The rows have `width` entries of moderate size. A point is a row with a 1 appended. Null unless `rank` rows are
 * clearly independent. The choice is made in floating point, so a caller that needs to be sure must check it.
 */
export function lexicographicOrder(rows: Float64Array, width: number, rank: number): Int32Array | null {
  const order = range(rows.length / width).sort((a, b) => {
    for (let k = 0; k < width; k++) {
      const difference = rows[a * width + k] - rows[b * width + k];
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    return a - b;
  });
  const basis: Float64Array[] = [];
  const rest = new Float64Array(width);
  for (let i = 0; i < order.length && basis.length < rank; i++) {
    const row = order[i];
    for (let k = 0; k < width; k++) rest[k] = rows[row * width + k];
    const length = norm(rest);
    for (const unit of basis) addMultiple(rest, -dot(rest, unit), unit);
    if (!(norm(rest) > LEAST_SINE * length)) continue;
    order.copyWithin(basis.length + 1, basis.length, i);
    order[basis.length] = row;
    basis.push(normalize(rest.slice()));
  }
  return basis.length === rank ? order : null;
}
