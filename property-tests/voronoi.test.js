import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { voronoi } from '../src/index.js';
import { families, generatePoints, hardPoints } from '../src/testing/index.js';
import { seededRandom } from '../src/testing/random.js';
import { ascending, cellsOf, chunks, sumOf } from '../test/helpers.js';
import { check } from './check.js';
import { dot, exact, exactPoint, minus } from './oracle/index.js';
import {
  assertSamePoints,
  assertVolume,
  bruteForcePolyhedron,
  nearestPoint,
  unitDirection,
} from './oracle/polyhedron.js';
import { assertPolygons } from './oracle/polygons.js';
import { hardDiagram, layouts } from './voronoi-sites.js';

const boxVolume = ({ min, max }) => max.reduce((product, high, k) => product * (high - min[k]), 1);

/** A box that reaches from `from` to `to` of the way across the sites. */
function boxAround(points, from, to) {
  const [low, high] = [Math.min, Math.max].map((pick) => points[0].map((_, k) => pick(...points.map((p) => p[k]))));
  const size = Math.max(...high.map((x, k) => x - low[k])) || 1;
  const [min, max] = [from, to].map((share) => low.map((x) => x + share * size));
  fc.pre(min.every((x, k) => x < max[k] && Number.isFinite(max[k] - x)));
  return { min, max };
}

/** A cell by its definition: the walls, and then a row for every site. */
function oracleCell(points, site, { weights, furthest, bounds }) {
  const dimension = points[0].length;
  const power = (i) => dot(exactPoint(points[i]), exactPoint(points[i])).minus(exact(weights?.[i] ?? 0));
  const wall = (side) => (level, axis) =>
    exactPoint([...points[0].map((_, k) => (k === axis ? side : 0)), -side * level]);
  const walls = bounds ? [...bounds.min.map(wall(-1)), ...bounds.max.map(wall(1))] : [];
  const rows = points.map((other, i) => {
    const edge = minus(exactPoint(other), exactPoint(points[site]));
    return [...edge.map((x) => x.times(2)), power(site).minus(power(i))].map((x) => (furthest ? x.neg() : x));
  });
  const isDuplicate = rows.slice(0, site).some((row) => row.every((x) => x.eq(0)));
  const cell = bruteForcePolyhedron([...walls, ...rows], dimension);
  if (isDuplicate || cell.rank < dimension) return { vertices: [], rays: [], lines: [], facets: [], volume: 0 };
  return { ...cell, facets: cell.facets.map((some) => some.map((row) => row - walls.length)) };
}

function assertDiagram(points, options) {
  const dimension = points[0].length;
  const diagram = voronoi(points, options);
  const expected = points.map((_, site) => oracleCell(points, site, options));
  cellsOf(diagram).forEach((cell, site) => {
    const { vertices, rays, lines, facets, volume } = expected[site];
    const across = facets
      .filter(([row]) => row >= 0)
      .map((rows) => rows.find((row) => expected[row].vertices.length > 0));
    expect([...cell.neighbors]).toEqual(ascending(across));
    expect(cell.faces.length).toBe(facets.length);
    assertVolume(cell.volume, volume);
    expect(cell.coordinates.length).toBe(vertices.length * dimension);
    expect(cell.rays.length).toBe((rays.length + 2 * lines.length) * dimension);
    if (lines.length > 0) return;
    assertSamePoints(chunks(cell.coordinates, dimension), vertices.map(nearestPoint), Number.MIN_VALUE, 'corners');
    assertSamePoints(
      chunks(cell.rays, dimension),
      rays.map(({ at }) => unitDirection(at)),
      1e-15,
      'rays',
    );
  });
  if (options.bounds || diagram.rank < dimension) return;
  const names = expected.flatMap(({ vertices }) => vertices.map((vertex) => `${nearestPoint(vertex)}`));
  expect(new Set(chunks(diagram.vertices, dimension).map(String))).toEqual(new Set(names));
}

const variants = fc.record({
  furthest: fc.constantFrom(false, false, false, true),
  weighted: fc.option(fc.array(fc.integer({ min: -2, max: 4 }), { minLength: 12, maxLength: 12 }), { freq: 2 }),
  box: fc.constantFrom(null, null, [-0.25, 1.25], [0, 1], [0.25, 0.5], [-8, 0.5]),
});

function optionsFor(points, { furthest, weighted, box }, unit = 1) {
  const weights = weighted ? points.map((_, i) => weighted[i % weighted.length] * unit) : undefined;
  return { furthest, weights, bounds: box ? boxAround(points, ...box) : undefined };
}

describe('exact mode against the oracle', () => {
  test.each([
    [1, 6, 30],
    [2, 9, 60],
    [3, 7, 12],
    [4, 6, 2],
  ])('small whole sites in %i-d', (dimension, maxPoints, runs) => {
    check(runs, hardPoints({ dimension, family: 'small-integers', maxPoints }), variants, (points, variant) => {
      assertDiagram(points, optionsFor(points, variant));
    });
  });

  const ordinary = families.filter((family) => !['extreme-exponents', 'small-integers'].includes(family));
  test.each(
    ordinary.flatMap((family) => [
      [family, 2, 7, 5],
      [family, 3, 6, 1],
    ]),
  )('%s sites in %i-d', (family, dimension, maxPoints, runs) => {
    check(runs, hardPoints({ dimension, family, minPoints: 3, maxPoints }), variants, (points, variant) => {
      assertDiagram(points, optionsFor(points, variant, 0.1));
    });
  });
});

/** The volume within a cell's corners and faces, which is its own only if they are in order. */
function outlinedVolume({ coordinates, faces }, dimension) {
  const corners = chunks(coordinates, dimension).map((corner) => corner.map((x, k) => x - coordinates[k]));
  if (dimension === 2)
    return sumOf(corners.map((p, i) => corners.at(i - 1)[0] * p[1] - corners.at(i - 1)[1] * p[0])) / 2;
  const cone = (a, b, c) =>
    sumOf(a.map((x, k) => x * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3])));
  const rings = faces.map(({ vertices }) => Array.from(vertices, (corner) => corners[corner]));
  return sumOf(rings.flatMap((ring) => ring.map((corner, i) => cone(ring[0], ring.at(i - 1), corner)))) / 6;
}

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  test.each(families)('clipped cells of %s sites tile the box', (family) => {
    const most = family === 'extreme-exponents' ? 8 : 30;
    check(25, hardPoints({ dimension: [2, 3], family, maxPoints: most }), variants, (points, variant) => {
      const options = optionsFor(points, { ...variant, box: variant.box ?? [-1, 2] }, 0.1);
      const cells = cellsOf(voronoi(points, { ...options, mode }));
      const { min, max } = options.bounds;
      const box = boxVolume(options.bounds);
      if (box > 1e-290 && box < 1e290) assertVolume(sumOf(cells.map((cell) => cell.volume)), box);
      const blur = (1e-13 * Math.max(...[...min, ...max, ...points.flat()].map(Math.abs))) / (max[0] - min[0]);
      cells.forEach((cell, site) => {
        expect(cell.coordinates.every((x, at) => x >= min[at % min.length] && x <= max[at % min.length])).toBe(true);
        if (box > 1e-290 && box < 1e290) {
          expect(Math.abs(outlinedVolume(cell, min.length) - cell.volume) / box).toBeLessThan(
            mode === 'exact' ? blur : 100 * blur,
          );
        }
        for (const other of cell.neighbors) expect(cells[other].neighbors).toContain(site);
      });
    });
  });
});

describe.each(['exact', 'merged'])('in the plane in %s mode', (mode) => {
  const draw = (layout, count, seed) => {
    const { points, options, tolerance } = hardDiagram(layout, count, seededRandom(seed));
    return [points, { ...options, mode, tolerance: mode === 'merged' ? tolerance : undefined }];
  };
  const counts = fc.integer({ min: 3, max: 40 });

  test.each(layouts)('the cells of the layout "%s" are simple polygons that share their corners', (layout) => {
    check(30, counts, fc.nat(), (count, seed) => assertPolygons(voronoi(...draw(layout, count, seed))));
  });

  test.each(families)('the cells of %s sites are simple polygons that share their corners', (family) => {
    const most = family === 'extreme-exponents' ? 8 : 30;
    check(15, hardPoints({ dimension: 2, family, maxPoints: most }), variants, (points, variant) => {
      assertPolygons(voronoi(points, { ...optionsFor(points, variant, 0.1), mode }));
    });
  });

  test('no cell depends on the order in which cells are asked for', () => {
    check(40, fc.constantFrom(...layouts), counts, fc.nat(), (layout, count, seed) => {
      const [forward, backward] = [0, 1].map(() => voronoi(...draw(layout, count, seed)));
      for (let site = backward.count - 1; site >= 0; site--) backward.cell(site);
      const read = ({ coordinates, faces, neighbors, volume }) => [coordinates, faces, neighbors, volume];
      expect(cellsOf(backward).map(read)).toEqual(cellsOf(forward).map(read));
      expect(backward.vertices).toEqual(forward.vertices);
    });
  });
});

test('a power of two on the sites scales the cells and changes nothing else', () => {
  const sites = hardPoints({ dimension: [2, 3], family: 'small-integers', maxPoints: 20 });
  check(40, sites, variants, fc.constantFrom(-1000, -520, -300, 300, 505, 1010), (points, variant, exponent) => {
    const options = optionsFor(points, { ...variant, weighted: Math.abs(exponent) < 530 && variant.weighted });
    const grow = (values) => values?.map((x) => x * 2 ** exponent);
    const bounds = options.bounds && { min: grow(options.bounds.min), max: grow(options.bounds.max) };
    const scaled = voronoi(points.map(grow), { ...options, bounds, weights: grow(grow(options.weights)) });
    cellsOf(voronoi(points, options)).forEach((cell, site) => {
      const { dimension } = scaled;
      const found = scaled.cell(site);
      assertSamePoints(chunks(found.coordinates, dimension), chunks(grow(cell.coordinates), dimension), 0, 'corners');
      expect(found.neighbors).toEqual(cell.neighbors);
      assertVolume(
        found.volume,
        points[0].reduce((volume) => volume * 2 ** exponent, cell.volume),
      );
    });
  });
});

test('merged mode gives turned whole sites the cells that exact mode gives them unturned', () => {
  // Wide 4-d simplices can be so thin that turning them moves their centres; three levels also give more ties.
  const coarse = (points) => points.map((point) => point.map((x) => Math.abs(x) % 3));
  const sites = fc.oneof(
    { weight: 4, arbitrary: hardPoints({ dimension: [2, 3], family: 'small-integers', maxPoints: 30 }) },
    { weight: 1, arbitrary: hardPoints({ dimension: 4, family: 'small-integers', maxPoints: 14 }).map(coarse) },
  );
  check(300, sites, variants, fc.double({ min: 0.1, max: 1.4, noNaN: true }), (points, variant, angle) => {
    const options = optionsFor(points, { ...variant, box: null });
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    const twist = ([x, y, ...rest]) => [...rest, cosine * x - sine * y, sine * x + cosine * y];
    const turn = (point) => twist(twist(point));
    const [plain, merged] = [voronoi(points, options), voronoi(points.map(turn), { ...options, mode: 'merged' })];
    const turned = (flat) => chunks(flat, plain.dimension).map(turn);
    assertSamePoints(chunks(merged.vertices, plain.dimension), turned(plain.vertices), 1e-8, 'vertices');
    cellsOf(plain).forEach((cell, site) => {
      const found = merged.cell(site);
      assertSamePoints(chunks(found.coordinates, plain.dimension), turned(cell.coordinates), 1e-8, 'corners');
      expect([found.neighbors, found.rays.length]).toEqual([cell.neighbors, cell.rays.length]);
      if (plain.rank === plain.dimension)
        assertSamePoints(chunks(found.rays, plain.dimension), turned(cell.rays), 1e-8, 'rays');
    });
  });
});

test('cells that meet have the very same corners on their common face', () => {
  check(3, fc.nat(), (seed) => {
    const points = generatePoints('cube', 300, { dimension: 3, seed });
    const cells = cellsOf(voronoi(points, { dimension: 3, bounds: { min: [-0.3, -0.4, -1], max: [0.3, 0.7, 0.45] } }));
    const cornersOf = (cell, face) =>
      Array.from(face.vertices, (i) => `${cell.coordinates.subarray(3 * i, 3 * i + 3)}`).sort();
    cells.forEach((cell, site) => {
      for (const face of cell.faces.filter(({ neighbor }) => neighbor > site)) {
        const other = cells[face.neighbor];
        expect(
          cornersOf(
            other,
            other.faces.find(({ neighbor }) => neighbor === site),
          ),
        ).toEqual(cornersOf(cell, face));
      }
    });
  });
});
