import { expect, test } from 'vitest';
import { voronoi } from '../../src/index.js';
import { cloud, SQUARE } from '../delaunay/shapes.js';
import { refusal } from '../hull/solids.js';

test.each([
  [{ weights: [0, NaN, 0, 0] }, 'INVALID_INPUT', /weight of point 1 is NaN/],
  [{ weights: [0, 0] }, 'INVALID_INPUT', /weights is 2.*points is 4/],
  [{ bounds: { min: [0, 3], max: [1, 2] } }, 'INVALID_OPTION', /inverted on axis 1/],
  [{ bounds: { min: [0, 0], max: [0, 2] } }, 'INVALID_OPTION', /flat on axis 0/],
  [{ bounds: { min: [0, 0], max: [1, Infinity] } }, 'INVALID_OPTION', /Coordinate 1 of bounds.max/],
  [{ bounds: { min: [0, 0, 0], max: [1, 1, 1] } }, 'INVALID_OPTION', /bounds are 3-d.*points are 2-d/],
  [{ bounds: { min: [0, 0] } }, 'INVALID_OPTION', /bounds.max/],
  [{ bounds: [0, 0, 1, 1] }, 'INVALID_OPTION', /min: \[0, 0\]/],
  [{ bound: {} }, 'INVALID_OPTION', /bound/],
  [{ tolerance: 1 }, 'INVALID_OPTION', /merged/],
  [{ maxFacets: 1 }, 'LIMIT', /maxFacets/],
])('refuses %j', (options, code, message) => {
  expect(() => voronoi(SQUARE, options)).toThrow(refusal(code, message));
});

test.each([-1, 4, 0.5, '1', undefined])('has no cell for %j', (site) => {
  expect(() => voronoi(SQUARE).cell(site)).toThrow(refusal('INVALID_INPUT', /from 0 to 3/));
});

test('a limit that admits the triangulation admits its cells', () => {
  const diagram = voronoi(SQUARE.slice(0, 3), { maxFacets: 4, bounds: { min: [-1, -1], max: [9, 9] } });
  expect(diagram.cell(1).volume).toBe(16);
});

test('corners of the box may be objects', () => {
  expect(voronoi(SQUARE, { bounds: { min: { x: 0, y: 0 }, max: { x: 3, y: 2 } } }).cell(1).volume).toBe(2);
});

test('cells that are made later do not see changes to the input', () => {
  const make = () => [cloud('cube', 9, 2), { weights: Array(9).fill(0), bounds: { min: [-2, -2], max: [2, 2] } }];
  const [points, options] = make();
  const diagram = voronoi(points, options);
  [points[0][0], options.weights[0], options.bounds.max[0]] = [7, 7, 7];
  expect(diagram.cell(0).coordinates).toEqual(voronoi(...make()).cell(0).coordinates);
});
