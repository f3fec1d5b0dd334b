// Merged cells with very many faces, which must not cost the square of their size.
import { expect, test, vi } from 'vitest';
import { voronoi } from '../../src/index.js';
import { NO_EDGE, startOfEdge } from '../../src/voronoi/plane/ring.js';

const circle = (count) =>
  Array.from({ length: count }, (_, k) => [Math.cos((2 * Math.PI * k) / count), Math.sin((2 * Math.PI * k) / count)]);

test('the edges of a large ring are found without a search', () => {
  const across = [...Array.from({ length: 200 }, (_, corner) => 1000 - corner), 1000];
  const search = vi.spyOn(across, 'indexOf');
  const ring = { across, entry: NO_EDGE };
  expect([1000, 990, 801, 5].map((other) => startOfEdge(ring, other))).toEqual([0, 10, 199, -1]);
  expect(search).not.toHaveBeenCalled();
});

test('the exact corners under the apex of a pyramid become one merged corner', () => {
  const sites = [[0, 0, 1], ...circle(60).map((site) => [...site, 0])];
  const bounds = { min: [-2, -2, -2], max: [2, 2, 2] };
  const { coordinates, neighbors } = voronoi(sites, { mode: 'merged', bounds }).cell(0);
  expect(neighbors).toHaveLength(60);
  expect(coordinates.filter((value, at) => at % 3 === 2 && Math.abs(value) < 1e-9)).toHaveLength(1);
});
