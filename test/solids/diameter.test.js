import { expect, test, vi } from 'vitest';
import { convexHull, diameter } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { PairSearch } from '../../src/solids/diameter/pair-search.js';
import { chunks } from '../helpers.js';
import { cube, expectRefusal, moved, parse } from '../hull/solids.js';

test('degenerate input has an answer', () => {
  expect(diameter([])).toEqual({ pair: [], length: 0 });
  expect(diameter(parse('1 2 3, 1 2 3'))).toEqual({ pair: [0, 0], length: 0 });
  expect(diameter([4, -1, 7, -1], { dimension: 1 })).toEqual({ pair: [1, 2], length: 8 });
});

test.each([2, 3, 4, 9])("of a %i-d cube's diagonals, the one from point 0 is given", (dimension) => {
  expect(diameter(cube(dimension))).toEqual({ pair: [0, 2 ** dimension - 1], length: Math.sqrt(dimension) });
});

test('a hull will do for its points, and gives their indices', () => {
  const points = parse('1 1, 2 2, 0 2, 2 0, 0 0');
  expect(diameter(convexHull(points))).toEqual({ pair: [1, 4], length: Math.sqrt(8) });
  expect(diameter(convexHull([]))).toEqual({ pair: [], length: 0 });
  expect(() => diameter(convexHull(points), { dimension: 3 })).toThrow(/the hull's own, 2/);
});

test('a difference that no double can show decides', () => {
  expect(diameter(parse('0 0, 1 0, 1 1e-300')).pair).toEqual([0, 2]);
  expect(diameter(parse('0 0 0, 1e300 0 0, 1e300 5e-324 0, 1e300 0 1e-323')).pair).toEqual([0, 3]);
});

test('the length overflows or underflows only if it must', () => {
  for (const scale of [2 ** -1074, 2 ** 1021]) {
    expect(diameter(moved(parse('0 0, 3 4'), (value) => value * scale)).length).toBe(5 * scale);
  }
  expect(diameter(parse('0 0 0, -1.7e308 0 0, 1.7e308 0 0'))).toEqual({ pair: [1, 2], length: Infinity });
});

/** Each arc is centred on the middle of the other, so all pairs across are of nearly one length. */
function crossedArcs(count) {
  return Array.from({ length: count }, (_, i) => {
    const angle = 0.01 * (i / count - 0.49);
    const [x, y, z] = i % 2 ? [Math.cos(angle), Math.sin(angle), 0] : [1 - Math.cos(angle), 0, Math.sin(angle)];
    return [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, z];
  });
}

test.each([
  ['a sphere', chunks(generatePoints('sphere', 4000, { dimension: 3, seed: 1 }), 3)],
  ['two crossed arcs', crossedArcs(4000)],
])('on %s few pairs are tried, and the longest is among them', (_, points) => {
  let [pair, longest] = [[], 0];
  points.forEach(([x, y, z], i) => {
    for (let j = i + 1; j < points.length; j++) {
      const square = (x - points[j][0]) ** 2 + (y - points[j][1]) ** 2 + (z - points[j][2]) ** 2;
      if (square > longest) [pair, longest] = [[i, j], square];
    }
  });
  const tryAll = vi.spyOn(PairSearch.prototype, 'tryAll');
  expect(diameter(points).pair).toEqual(pair);
  // All pairs of leaves would be over 100,000.
  expect(tryAll.mock.calls.length).toBeLessThan(8000);
});

test('bad input is refused', () => {
  expectRefusal(() => diameter(parse('0 0 0 0, 1 1 NaN 1')), 'INVALID_INPUT', /point 1 is NaN/);
  expectRefusal(() => diameter([], { dim: 2 }), 'INVALID_OPTION', /no option "dim"/);
});
