import { expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { seededRandom } from '../../src/testing/random.js';
import { times } from '../helpers.js';
import { expectRefusal, parse } from '../hull/solids.js';
import { addedCount, pairs, square } from './shapes.js';

const ring = square(0, 0, 1);

test('points and segments come in any form, and the result keeps none of them', () => {
  const flat = Float64Array.from(ring.flat());
  const expected = triangulate({ points: ring, segments: [[0, 2]] });
  const mesh = triangulate({ points: flat, segments: Uint16Array.of(0, 2) }, { dimension: 2 });
  flat.fill(7);
  expect(mesh).toEqual(expected);
  expect(triangulate({ points: ring, heights: mesh.heights }).heights).toBeNull();
  expect(triangulate({ rings: [[], ring.map(([x, y]) => ({ x, y }))] }).area).toBe(1);
  expect([...mesh.locateAll([0.9, 0.1, 2, 2])]).toEqual([mesh.locate([0.9, 0.1]), -1]);
});

test.each([
  [ring, /shape is an array.*rings: \[ring\]/],
  [{ ring }, /no member "ring"/],
  [{ rings: ring }, /Ring 0 is a single point.*rings: \[ring\]/],
  [{ rings: [ring.flat()] }, /In ring 0: Flat coordinates need/, 'INVALID_OPTION'],
  [{ rings: [ring, parse('0 0, 1 NaN')] }, /In ring 1: Coordinate 1 of point 1 is NaN/],
  [{ rings: [ring, [[0, 0, 0]]] }, /In ring 1: Point 0 has 3 coordinates/],
  [{ points: [[0, 0, 0, 0]] }, /2 or 3 coordinates/],
  [{ points: ring, segments: parse('0 1, 2 4') }, /Segment 1 has the index 4. The points are numbered 0 to 3/],
  [{ points: ring, segments: [[0, 0.5]] }, /Segment 0 has the index 0.5/],
  [{ rings: [ring], segments: [[0, 1]] }, /Segment 0 .* has no points/],
  [{ points: ring, segments: [[0, 1, 2]] }, /Segment 0 has 3 entries/],
  [{ points: ring, segments: [0, 1, 2] }, /not a whole number of pairs/],
  [{ rings: [ring], heights: [1, 2] }, /heights are 2 numbers.* 4 points/],
  [{ rings: [ring], heights: [1, 2, NaN, 4] }, /height of point 2 is NaN/],
])('the shape %j is refused', (shape, message, code = 'INVALID_INPUT') => {
  expectRefusal(() => triangulate(shape), code, message);
});

test.each([
  [{ minangle: 20 }, /no option "minangle"/],
  [{ minAngle: 35 }, /minAngle is 35.* 0 to 34/],
  [{ maxArea: 0 }, /maxArea is 0/],
  [{ maxArea: () => NaN }, /maxArea gave NaN at/],
  [{ maxAdded: -1 }, /maxAdded is -1/],
  [{ fill: 'even-odd' }, /one of evenodd/],
  [{ dimension: 4 }, /2 or 3/],
])('the options %j are refused, and the next call works', (options, message) => {
  expectRefusal(() => triangulate({ rings: [ring] }, options), 'INVALID_OPTION', message);
  expect(triangulate({ rings: [ring] }).area).toBe(1);
});

test('a faulty hole, query or segment number is refused', () => {
  expectRefusal(() => triangulate({ rings: [ring] }, { holes: [[0, NaN]] }), 'INVALID_INPUT', /In the option holes/);
  expectRefusal(() => triangulate({ rings: [ring] }).locate([0]), 'INVALID_INPUT', /has 1 coordinates/);
  expectRefusal(() => triangulate({ rings: [ring] }).chain(4), 'INVALID_INPUT', /no segment 4.* 0 to 3/);
});

test('too many crossings are foreseen, but as many pairs that meet in one point are not refused', () => {
  const random = seededRandom(1);
  expectRefusal(
    () => triangulate({ rings: [times(10_000, () => [random(), random()])] }),
    'LIMIT',
    /cross some \d+ times/,
  );
  const spokes = times(6000, (k) => [1, -1].map((side) => [side * 6000, side * k]));
  expect(addedCount(triangulate(pairs(spokes.flat())))).toBe(1);
});
