import { expect, test } from 'vitest';
import { delaunay, HullError } from '../../src/index.js';
import { refusal } from '../hull/solids.js';
import { cloud, simplexNames, SQUARE } from './shapes.js';

test.each([
  [{ weights: [1, 2, 3] }, 'INVALID_INPUT', /weights is 3, but the number of points is 4/],
  [{ weights: [1, NaN, 3, 4] }, 'INVALID_INPUT', /weight of point 1 is NaN/],
  [{ weights: [1, 2, 3, Infinity] }, 'INVALID_INPUT', /weight of point 3 is Infinity/],
  [{ weights: [1, 2, '3', 4] }, 'INVALID_INPUT', /weight of point 2 is the string "3"/],
  [{ weights: 1 }, 'INVALID_OPTION', /option weights is 1/],
  [{ furthest: 'yes' }, 'INVALID_OPTION', /option furthest/],
  [{ farthest: true }, 'INVALID_OPTION', /no option "farthest".*furthest/],
  [{ tolerance: 1 }, 'INVALID_OPTION', /Exact mode has no tolerance/],
  [{ maxFacets: 0 }, 'INVALID_OPTION', /option maxFacets/],
  [null, 'INVALID_OPTION', /options are null/],
])('refuses the options %j', (options, code, message) => {
  expect(() => delaunay(SQUARE, options)).toThrow(HullError);
  expect(() => delaunay(SQUARE, options)).toThrow(refusal(code, message));
});

test('refuses bad points and bad queries', () => {
  expect(() => delaunay(Float64Array.of(0, 0, 1, NaN), { dimension: 2 })).toThrow(/Coordinate 1 of point 1 is NaN/);
  expect(() => delaunay(SQUARE).locate([1, 1, 1])).toThrow(HullError);
  expect(() => delaunay(SQUARE).locate([1, NaN])).toThrow(HullError);
});

test.each([1, 2, 3, 5])('stops at maxFacets in %i-d, and is usable afterwards', (dimension) => {
  const points = cloud('cube', 40, dimension);
  const before = simplexNames(delaunay(points));
  expect(() => delaunay(points, { maxFacets: 30 })).toThrow(expect.objectContaining({ code: 'LIMIT' }));
  expect(simplexNames(delaunay(points, { maxFacets: Infinity }))).toEqual(before);
});

test("neither changes nor keeps the caller's arrays", () => {
  const points = Float64Array.from(SQUARE.flat());
  const weights = new Float64Array(4);
  const result = delaunay(points, { dimension: 2, weights });
  expect([...points, ...weights]).toEqual([...SQUARE.flat(), 0, 0, 0, 0]);
  points.fill(9);
  weights[0] = 1;
  expect([result.cells.length, result.locate([1, 0.5]) >= 0, result.weights[0]]).toEqual([1, true, 0]);
});
