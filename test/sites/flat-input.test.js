import { expect, test } from 'vitest';
import { concaveHull, convexHull, triangulate, voronoi } from 'hullwright';
import { grahamScan } from 'hullwright/algorithms';

const SQUARE = [0, 0, 2, 0, 2, 2, 0, 2];

test('the calls for the plane take flat coordinates without a dimension', () => {
  expect(concaveHull(Float32Array.from(SQUARE)).area).toBe(4);
  const clip = [[0, 2, 4, 6].map((at) => SQUARE.slice(at, at + 2))];
  expect(voronoi(SQUARE, { clip }).cell(0).volume).toBe(1);
  expect(() => concaveHull([0, 0, 1])).toThrow('not a whole number of 2-d points');
});

test('the others suggest the dimension that suits them', () => {
  expect(() => grahamScan(SQUARE)).toThrow('{ dimension: 2 }');
  expect(() => triangulate({ points: SQUARE })).toThrow('{ dimension: 2 }');
  expect(() => voronoi(SQUARE, { bounds: { min: [0, 0], max: [2, 2] } })).toThrow('{ dimension: 2 }');
  expect(() => convexHull(SQUARE)).toThrow('{ dimension: 3 }');
});
