import { expect, test } from 'vitest';
import { triangulate, verify } from '../../src/index.js';

test('the points that are added to a very thin face are in its plane', () => {
  const ring = [
    -3, -3, -4, -2.2, 0, -0.20000000000000018, -2.2000000006000002, 0, -0.20000000060000023, -3, -2.9999999992,
    -3.9999999992,
  ];
  const options = { dimension: 3, minAngle: 30, maxAdded: 3000 };
  expect(verify(triangulate({ rings: [ring] }, options), { rings: [ring] }, options).faults).toEqual([]);
});

test('a height in a sliver is that of its own place', () => {
  const ring = [0, 0, -2.9000000001, -2.8999999999, -3.0000000001, -2.9999999999];
  const shape = { rings: [ring, [-2.988202232466243, -2.988202232266243]] };
  const heights = shape.rings.flat().filter((_, at) => at % 2 === 0);
  const mesh = triangulate({ ...shape, heights }, { dimension: 2, fill: 'hull', minAngle: 28, maxAdded: 200 });
  mesh.heights.forEach((height, point) => expect(height).toBeCloseTo(mesh.points[2 * point], 12));
});
