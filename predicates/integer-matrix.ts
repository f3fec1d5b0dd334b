// Linear algebra on BigInts. Every division is exact (Bareiss), so entries grow no larger than minors.

export function dot(a: bigint[], b: bigint[]): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export const negated = (vector: bigint[]): bigint[] => vector.map((entry) => -entry);

/** The sum of some vectors, each times its weight. */
export const weightedSum = (vectors: bigint[][], weights: bigint[]): bigint[] =>
  vectors[0].map((_, k) => vectors.reduce((sum, vector, i) => sum + vector[k] * weights[i], 0n));

/**
 * Makes a matrix upper triangular in place by exchanging columns, and gives their final order. The last diagonal entry
 * is then the determinant of the leading square, which `flipped` relates to the first order. Null if the rows are
 * linearly dependent.
 */
function triangulate(rows: bigint[][], width: number): { order: number[]; flipped: boolean } | null {
  const order = Array.from({ length: width }, (_, k) => k);
  let flipped = false;
  let divisor = 1n;
  for (let step = 0; step < rows.length; step++) {
    const pivotRow = rows[step];
    let column = step;
    while (column < width && pivotRow[column] === 0n) column++;
    if (column === width) return null;
    if (column !== step) {
      for (const row of [...rows, order]) [row[step], row[column]] = [row[column], row[step]];
      flipped = !flipped;
    }
    const pivot = pivotRow[step];
    for (let i = step + 1; i < rows.length; i++) {
      const row = rows[i];
      const factor = row[step];
      for (let k = step + 1; k < width; k++) row[k] = (row[k] * pivot - factor * pivotRow[k]) / divisor;
    }
    divisor = pivot;
  }
  return { order, flipped };
}

/** The determinant of a square matrix, which may be overwritten. */
export function determinant(rows: bigint[][]): bigint {
  const size = rows.length;
  if (size === 0) return 1n;
  if (size === 3) {
    // Expansion by minors needs no division and no product longer than the result, which counts at extreme exponents.
    const [[a, b, c], [d, e, f], [g, h, i]] = rows;
    return c * (d * h - e * g) + f * (b * g - a * h) + i * (a * e - b * d);
  }
  const exchanges = triangulate(rows, size);
  if (!exchanges) return 0n;
  return exchanges.flipped ? -rows[size - 1][size - 1] : rows[size - 1][size - 1];
}

/** For d − 1 rows of length d, which are overwritten: the vector n with n · v = det[v; rows]. */
export function cofactors(rows: bigint[][]): bigint[] {
  const last = rows.length;
  if (last === 2) {
    const [a, b] = rows;
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  }
  const normal = new Array<bigint>(last + 1).fill(0n);
  const exchanges = triangulate(rows, last + 1);
  if (!exchanges) return normal;
  const { order, flipped } = exchanges;
  const minor = last === 0 ? 1n : rows[last - 1][last - 1];
  normal[order[last]] = flipped === (last % 2 === 1) ? minor : -minor;
  for (let i = last - 1; i >= 0; i--) {
    let sum = 0n;
    for (let k = i + 1; k <= last; k++) sum -= rows[i][k] * normal[order[k]];
    normal[order[i]] = sum / rows[i][i];
  }
  return normal;
}

/** Gram–Schmidt orthogonalisation without fractions. */
export class OrthogonalBasis {
  readonly vectors: bigint[][] = [];
  /** `grams[i]` is the Gram determinant of the first i vectors that were added. */
  private readonly grams: bigint[] = [1n];

  constructor(spanning: bigint[][]) {
    for (const vector of spanning) this.add(vector);
  }

  /** The squared volume of the parallelotope on the vectors that were added. */
  get gram(): bigint {
    return this.grams[this.vectors.length];
  }

  /** A positive multiple of the part of a vector that is orthogonal to the basis. */
  reject(vector: bigint[]): bigint[] {
    const { grams } = this;
    let rest = vector;
    this.vectors.forEach((base, i) => {
      const along = dot(vector, base);
      rest = rest.map((entry, k) => (grams[i + 1] * entry - along * base[k]) / grams[i]);
    });
    return rest;
  }

  /** Extends the basis, unless the vector is in its span. */
  add(vector: bigint[]): void {
    const rest = this.reject(vector);
    const gram = dot(vector, rest);
    if (gram === 0n) return;
    this.vectors.push(rest);
    this.grams.push(gram);
  }
}
