// Differences and cross products of short vectors of BigInts, written out.

/** Of two vectors in space. */
export const difference = (a: bigint[], b: bigint[]): bigint[] => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const cross = (a: bigint[], b: bigint[]): bigint[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/**
 * The homogeneous point in which three planes in space meet, or zeros if their rows are dependent. Its last entry is the
 * determinant of their normals. This is Cramer's rule with the minors of the last two rows shared, so nothing is divided.
 */
export function meetingOfPlanes(a: bigint[], b: bigint[], c: bigint[]): bigint[] {
  const xy = b[0] * c[1] - b[1] * c[0];
  const xz = b[0] * c[2] - b[2] * c[0];
  const xw = b[0] * c[3] - b[3] * c[0];
  const yz = b[1] * c[2] - b[2] * c[1];
  const yw = b[1] * c[3] - b[3] * c[1];
  const zw = b[2] * c[3] - b[3] * c[2];
  return [
    a[2] * yw - a[1] * zw - a[3] * yz,
    a[0] * zw - a[2] * xw + a[3] * xz,
    a[1] * xw - a[0] * yw - a[3] * xy,
    a[0] * yz - a[1] * xz + a[2] * xy,
  ];
}
