// The fuzzer's checks of Delaunay triangulations and Voronoi diagrams.
import assert from 'node:assert/strict';
import { delaunay, voronoi } from '../../dist/src/index.js';
import { chunks } from '../../test/helpers.js';
import { assertVerifies, extentOf } from './hulls.js';

/** Plain, furthest-site and weighted, with weights of a size that hides only some sites. */
export function variantsOf(points) {
  const square = Math.min(extentOf(points) ** 2, 1e300);
  const weights = points.map((_, index) => (((index * 7) % 5) / 16) * square);
  return Object.entries({ Plain: {}, Furthest: { furthest: true }, Weighted: { weights } });
}

export const checkDelaunay = (mode) => (points) => {
  for (const [name, options] of variantsOf(points)) {
    const result = delaunay(points, { ...options, mode });
    assertVerifies(result, points, `${name}, `);
    if (mode === 'exact')
      for (const point of points) assert.ok(result.locate(point) >= 0, `${name}: ${point} is lost.`);
  }
};

/** The cells tile a box around the sites, and no corner of a cell belongs clearly to another site. */
export const checkVoronoi = (mode) => (points) => {
  const dimension = points[0].length;
  const reach = Math.max(...points.flat().map(Math.abs));
  const size = Math.max(extentOf(points), 1e-9 * reach, 1e-9);
  const bounds = { min: points[0].map((x) => x - size), max: points[0].map((x) => x + size) };
  const boxVolume = bounds.max.reduce((product, high, k) => product * (high - bounds.min[k]), 1);
  const slack = 1e-9 + (mode === 'exact' ? 1e-14 : 1e-12) * (reach / size);
  for (const [name, options] of variantsOf(points)) {
    const power = (corner, site) =>
      corner.reduce((sum, x, k) => sum + (x - points[site][k]) ** 2, -(options.weights?.[site] ?? 0)) *
      (options.furthest ? -1 : 1);
    const diagram = voronoi(points, { ...options, mode, bounds });
    let total = 0;
    for (const site of points.keys()) {
      const { coordinates, volume } = diagram.cell(site);
      total += volume;
      for (const corner of chunks(coordinates, dimension)) {
        const least = Math.min(...points.map((_, other) => power(corner, other)));
        assert.ok(power(corner, site) - least <= slack * size ** 2, `${name}: ${corner} is not in cell ${site}.`);
      }
    }
    assert.ok(Math.abs(total / boxVolume - 1) <= slack, `${name}: the cells fill ${total / boxVolume} of the box.`);
  }
};
