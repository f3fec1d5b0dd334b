// Small shapes for the tests of readers and writers.

/** A closed counter-clockwise ring. */
export const square = (x, y, size) =>
  [0, 1, 3, 2, 0].map((corner) => [x + size * (corner & 1), y + size * (corner >> 1)]);

/** Two squares of side 2, numbered from 0, whose height is 1 + x / 2. The left one limits the area of its triangles. */
export const TWO_ROOMS = `6 2 1 1
0 0 0 1 5
1 2 0 2 0
2 4 0 3 0
3 4 2 3 0
4 2 2 2 0
5 0 2 1 0
7 1
0 0 1 0
1 1 2 -3
2 2 3 1
3 3 4 1
4 4 5 1
5 5 0 7
6 1 4 0
0
2
0 1 1 10 0.05
1 3 1 2.5 -1
`;
