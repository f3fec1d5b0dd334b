// Merged cells with very many faces, which must not cost the square of their size.
import { expect, test, vi } from 'vitest';
import { voronoi } from '../../src/index.js';
import { RayTree } from '../../src/voronoi/merged/ray-tree.js';
import { NO_EDGE, startOfEdge } from '../../src/voronoi/plane/ring.js';
import { circle } from '../helpers.js';

test('the edges of a large ring are found without a search', () => {
  const across = [...Array.from({ length: 200 }, (_, corner) => 1000 - corner), 1000];
  const search = vi.spyOn(across, 'indexOf');
  const ring = { across, entry: NO_EDGE };
  expect([1000, 990, 801, 5].map((other) => startOfEdge(ring, other))).toEqual([0, 10, 199, -1]);
  expect(search).not.toHaveBeenCalled();
});

test('a tree of rays finds those near a direction or a plane, and reads few others', () => {
  let reads = 0;
  const places = circle(4000).map(([x, y]) => Float64Array.of(0.6 * x, 0.6 * y, 0.8));
  const rays = places.map((place, i) => ({
    angleError: 1e-3 * (i % 3),
    get place() {
      reads++;
      return place;
    },
  }));
  const tree = new RayTree(rays);
  const found = (method, query) => {
    const visited = [];
    reads = 0;
    tree[method](query, (ray) => visited.push(rays.indexOf(ray)));
    expect(reads).toBeLessThan(rays.length / 8);
    return visited.sort((a, b) => a - b);
  };
  const passing = (passes) => [...rays.keys()].filter((i) => passes(places[i], rays[i].angleError));
  for (let i = 0; i < rays.length; i += 190) {
    const [x, y] = places[i];
    const twins = passing((place, error) => Math.hypot(place[0] - x, place[1] - y) <= error + 1e-3);
    expect(found('forEachTwin', { place: places[i], angleError: 1e-3 })).toEqual(twins);
    const normal = Float64Array.of((0.8 * x) / 0.6, (0.8 * y) / 0.6, -0.6);
    const across = passing(([a, b, c], error) => Math.abs(normal[0] * a + normal[1] * b + normal[2] * c) <= error);
    expect(found('forEachAcross', normal)).toEqual(across);
  }
});

test('the apex of a pyramid has a ray for each side, on the two faces beside it', () => {
  const sites = [[0, 0, 1], ...circle(200).map((site) => [...site, 0])];
  const { rays, faces } = voronoi(sites, { mode: 'merged' }).cell(0);
  expect(rays).toHaveLength(3 * 200);
  expect(faces.map((face) => face.rays.length)).toEqual(new Array(200).fill(2));
});

test('the exact corners under the apex of a pyramid become one merged corner', () => {
  const sites = [[0, 0, 1], ...circle(60).map((site) => [...site, 0])];
  const bounds = { min: [-2, -2, -2], max: [2, 2, 2] };
  const { coordinates, neighbors } = voronoi(sites, { mode: 'merged', bounds }).cell(0);
  expect(neighbors).toHaveLength(60);
  expect(coordinates.filter((value, at) => at % 3 === 2 && Math.abs(value) < 1e-9)).toHaveLength(1);
});
