// Exact determinants of small whole numbers, which settle the ties of a grid without BigInt.

const EXACT_BELOW = 2 ** 52;

/**
 * The determinant of a square matrix of whole numbers, which is overwritten, by Bareiss's elimination in doubles.
 * NaN if a value grows too large to be sure that it was never rounded.
 */
export function wholeDeterminant(matrix: Float64Array, size: number): number {
  for (let at = 0; at < size * size; at++) if (!(Math.abs(matrix[at]) < EXACT_BELOW)) return NaN;
  let sign = 1;
  let divisor = 1;
  for (let step = 0; step < size; step++) {
    const top = step * size;
    let found = step;
    while (found < size && matrix[found * size + step] === 0) found++;
    if (found === size) return 0;
    if (found !== step) {
      for (let k = step; k < size; k++) {
        const held = matrix[top + k];
        matrix[top + k] = matrix[found * size + k];
        matrix[found * size + k] = held;
      }
      sign = -sign;
    }
    if (matrix[top + step] < 0) {
      for (let k = step; k < size; k++) matrix[top + k] = -matrix[top + k];
      sign = -sign;
    }
    const pivot = matrix[top + step];
    for (let row = top + size; row < size * size; row += size) {
      // On a lattice most pivots are 1, now that they are positive, and most rows then stay as they are.
      if (matrix[row + step] === 0 && pivot === divisor) continue;
      for (let k = step + 1; k < size; k++) {
        const kept = matrix[row + k] * pivot;
        const removed = matrix[row + step] * matrix[top + k];
        if (!(Math.abs(kept) + Math.abs(removed) < EXACT_BELOW)) return NaN;
        matrix[row + k] = divisor === 1 ? kept - removed : (kept - removed) / divisor;
      }
    }
    divisor = pivot;
  }
  return sign * divisor;
}
