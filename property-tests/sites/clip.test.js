import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triangulate, voronoi } from '../../src/index.js';
import { hardPoints, hardShapes } from '../../src/testing/index.js';
import { check } from '../check.js';

/** Moves some points into a box of side about 8, by a power of two where that keeps their degeneracies. */
function fitted(lists) {
  const reach = Math.max(...lists.flat(2).map(Math.abs));
  const scale = reach > 1e-300 ? 2 ** (2 - Math.ceil(Math.log2(reach))) : 1;
  return lists.map((points) => points.map((point) => point.map((value) => value * scale)));
}

function expectCutCells(sites, clip, mode) {
  const diagram = voronoi(sites, { clip, mode });
  const land = triangulate({ rings: clip });
  const cells = sites.map((_, site) => diagram.cell(site));
  expect(cells.reduce((sum, { volume }) => sum + volume, 0)).toBeCloseTo(land.area, 10);
  const square = (site, [x, y]) => (site[0] - x) ** 2 + (site[1] - y) ** 2;
  cells.forEach(({ parts, volume, neighbors }, site) => {
    for (const other of neighbors) expect(cells[other].neighbors).toContain(site);
    if (parts.length === 0) return;
    // Rings that cross would make the triangulation add a point, and wrong directions would change the area.
    const mesh = triangulate({ rings: parts.flat() }, { fill: 'nonzero' });
    expect(mesh.points.length).toBe(parts.flat(3).length);
    expect(mesh.area).toBeCloseTo(volume, 12);
    for (const corner of parts.flat(2)) {
      const least = Math.min(...sites.map((other) => square(other, corner)));
      expect(square(sites[site], corner) - least).toBeLessThan(1e-10);
    }
  });
}

test('the cut cells are valid polygons, fill the outline, and hold only what is nearest to their sites', () => {
  const sites = hardPoints({ dimension: [2], minPoints: 1, maxPoints: 30 });
  check(120, sites, hardShapes(), fc.constantFrom('exact', 'merged'), (points, { rings = [] }, mode) => {
    expectCutCells(fitted([points])[0], fitted(rings), mode);
  });
});

test('the cut cells are right where the outline runs along edges and through vertices', () => {
  const place = fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 6 }));
  const rings = fc.array(fc.array(place, { minLength: 3, maxLength: 8 }), { minLength: 1, maxLength: 3 });
  check(120, fc.array(place, { minLength: 1, maxLength: 20 }), rings, fc.constantFrom(1, 0.1), (sites, clip, step) => {
    const scaled = (points) => points.map((point) => point.map((value) => value * step));
    expectCutCells(scaled(sites), clip.map(scaled), 'exact');
  });
});
