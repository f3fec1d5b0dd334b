// The affine transforms of a glTF.

/** 4 × 4, column by column. The last row is taken as 0, 0, 0, 1. */
export type Matrix = readonly number[];
type Vector = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** The transform that applies `inner` and then `outer`. */
export function product(outer: Matrix, inner: Matrix): Matrix {
  return IDENTITY.map((_, at) => {
    const row = at % 4;
    const column = at - row;
    const linear = outer[row] * inner[column] + outer[4 + row] * inner[column + 1] + outer[8 + row] * inner[column + 2];
    return column === 12 ? linear + outer[12 + row] : linear;
  });
}

/** Scales, rotates and then translates. The quaternion is normalised, so that its rounding stretches nothing. */
export function composed(
  translation: Vector = [0, 0, 0],
  rotation: Vector = [0, 0, 0, 1],
  scale: Vector = [1, 1, 1],
): Matrix {
  const [x, y, z, w] = rotation;
  const [xx, yy, zz, ww] = [x * x, y * y, z * z, w * w];
  const norm = xx + yy + (zz + ww);
  const axes = [
    [ww + xx - (yy + zz), 2 * (x * y + z * w), 2 * (x * z - y * w)],
    [2 * (x * y - z * w), ww + yy - (xx + zz), 2 * (y * z + x * w)],
    [2 * (x * z + y * w), 2 * (y * z - x * w), ww + zz - (xx + yy)],
  ];
  const matrix = [...IDENTITY];
  for (let axis = 0; axis < 3; axis++) {
    for (let row = 0; row < 3; row++) matrix[4 * axis + row] = (axes[axis][row] / norm) * scale[axis];
    matrix[12 + axis] = translation[axis];
  }
  return matrix;
}

export function isMirror(m: Matrix): boolean {
  const determinant =
    m[0] * (m[5] * m[10] - m[6] * m[9]) - m[4] * (m[1] * m[10] - m[2] * m[9]) + m[8] * (m[1] * m[6] - m[2] * m[5]);
  return determinant < 0;
}

/** One coordinate of a point's image. */
export function transformed(matrix: Matrix, axis: number, x: number, y: number, z: number): number {
  return matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis];
}
