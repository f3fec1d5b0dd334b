// The quick paths of Voronoi diagrams, against the exact intersection of each cell's halfspaces.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { delaunay, voronoi } from '../src/index.js';
import { Corners } from '../src/halfspace/corners.js';
import { exactRay } from '../src/halfspace/ray-table.js';
import { families, hardPoints } from '../src/testing/index.js';
import { seededRandom } from '../src/testing/random.js';
import { Bisectors } from '../src/voronoi/bisectors.js';
import { exactDualOf } from '../src/voronoi/corners/centres.js';
import { CornerSolver } from '../src/voronoi/corners/solver.js';
import { ExactCells } from '../src/voronoi/exact-cells.js';
import { LARGE_DIAGRAM } from '../src/voronoi/numbering.js';
import { shapeOfPolyhedron } from '../src/voronoi/shape.js';
import { chunks, times } from '../test/helpers.js';
import { check } from './check.js';
import { assertSamePoints, assertVolume } from './oracle/polyhedron.js';
import { assertPolygons } from './oracle/polygons.js';

const picker =
  (random) =>
  (...choices) =>
    choices[Math.floor(random() * choices.length)];

/** A site and planes through a point near it, which are often nearly dependent, of unlike sizes, or on a lattice. */
function drawCorner(dimension, random) {
  const pick = picker(random);
  const step = pick(0, 0, 0, 1, 0.1, 2 ** -24);
  const draw = () => (step ? step * Math.round(8 * random() - 4) : random() - 0.5);
  const site = times(dimension, () => pick(0, draw(), draw(), 1e6 * draw()));
  const edges = times(dimension, () => times(dimension, draw));
  const [thin, short] = [pick(1, 1, 2 ** (-45 * random())), pick(1, 1, 2 ** (-30 * random()))];
  edges[0] = edges[0].map((x, k) => (1 - thin) * edges[1][k] + thin * x);
  edges[1] = edges[1].map((x) => x * short);
  const scale = pick(1, 1, 1, 2 ** 195, 2 ** -195, 2 ** -520);
  const place = (offset) => site.map((x, k) => (x + offset[k]) * scale);
  const heft = pick(0, 0, 1, 1e-12, 1e5) * scale * scale;
  const points = Float64Array.from([times(dimension, () => 0), ...edges].flatMap(place));
  const weights = heft ? Float64Array.from(times(dimension + 1, () => heft * draw())) : null;
  const [min, max] = [0, 1].map((side) => Float64Array.from(place(times(dimension, () => side + draw()))));
  const planes = times(dimension, (k) => pick(k + 1, k + 1, k + 1, ~k, ~(k + dimension)));
  return { sites: { dimension, points, weights, furthest: false }, bounds: { min, max }, planes };
}

test.each([2, 3])('a corner in %i-d is the nearest double, and its tail is within its error', (dimension) => {
  check(3000, fc.nat(), (seed) => {
    const { sites, bounds, planes } = drawCorner(dimension, seededRandom(seed));
    const others = times(dimension, (k) => k + 1);
    const rows = new Bisectors(sites, bounds).load(0, others);
    const basis = planes.map((plane) => (plane < 0 ? ~plane : rows.wallCount + plane - 1));
    const ray = exactRay(rows, basis, 0);
    fc.pre(ray[dimension] !== 0n);
    const [truth, found] = [new Corners(1, dimension), new Corners(1, dimension)];
    truth.setExact(0, rows, ray);
    const solver = new CornerSolver(sites, bounds);
    solver.planes.set(planes);
    solver.solve(0, found, 0);
    expect(found.coordinates).toEqual(truth.coordinates);
    const gap = Math.max(...truth.tails.map((tail, k) => Math.abs(tail - found.tails[k])));
    expect(gap).toBeLessThanOrEqual(found.errors[0] + truth.errors[0]);
  });
});

/** Each face as its neighbour and its corners' places, from the least on and in their order. */
function facesOf({ coordinates, across, rings }, dimension) {
  const names = chunks(coordinates, dimension).map(String);
  const nameOf = (ring) => {
    const places = ring.map((generator) => names[generator] ?? 'ray');
    const turns = places.map((_, i) => [...places.slice(i), ...places.slice(0, i)].join(' '));
    return turns.sort()[0];
  };
  return rings()
    .map((ring, face) => `${across[face]}: ${nameOf(ring)}`)
    .sort();
}

/** Gives the number of cells that were read directly. */
function assertDirectCells(points, dimension, { weights, bounds }) {
  const mesh = delaunay(points, { dimension, weights });
  const box = bounds ? { min: Float64Array.from(bounds.min), max: Float64Array.from(bounds.max) } : null;
  const cells = new ExactCells(
    mesh,
    exactDualOf(mesh, mesh, () => mesh.cellOf),
    box,
    Infinity,
  );
  const direct = times(mesh.points.length / dimension, (site) => site).filter((site) => cells.direct(site));
  for (const site of direct) {
    const found = cells.shape(site);
    const polyhedron = cells.polyhedron(site);
    if (!polyhedron) {
      expect(found.coordinates).toHaveLength(0);
      continue;
    }
    const expected = shapeOfPolyhedron(polyhedron, cells.rows);
    expect(facesOf(found, dimension)).toEqual(facesOf(expected, dimension));
    expect(found.coordinates).toHaveLength(expected.coordinates.length);
    assertSamePoints(chunks(found.rays, dimension), chunks(expected.rays, dimension), 1e-15, 'rays');
    if (dimension === 2) found.rays.forEach((entry, at) => expect(entry).toBeCloseTo(expected.rays[at], 14));
    const volume = expected.volume();
    assertVolume(found.volume(), volume);
  }
  return direct.length;
}

/** Each wall is a random share of the way across the sites, or beyond them. */
function drawBox(points, random) {
  const pick = picker(random);
  const ranges = points[0].map((_, k) => {
    const [low, high] = [Math.min, Math.max].map((end) => end(...points.map((point) => point[k])));
    const levels = times(
      2,
      () => low + (high - low || 1) * pick(random(), random(), -0.5, 1.5, 0.25, 9 * random() - 4),
    );
    return levels.sort((a, b) => a - b);
  });
  const isBox = ranges.every(([low, high]) => low < high && Number.isFinite(high - low));
  return isBox && random() < 0.7 ? { min: ranges.map(([low]) => low), max: ranges.map(([, high]) => high) } : undefined;
}

describe.each([2, 3])('cells that are read directly in %i-d', (dimension) => {
  test.each(families)('are the exact ones for %s sites', (family) => {
    const maxPoints = family === 'extreme-exponents' ? 8 : 30;
    let direct = 0;
    check(20, hardPoints({ dimension, family, maxPoints }), fc.nat(), (points, seed) => {
      const random = seededRandom(seed);
      const weights = random() < 0.25 ? points.map(() => 0.1 * random()) : undefined;
      direct += assertDirectCells(points, dimension, { weights, bounds: drawBox(points, random) });
    });
    // Flat sites have no cells that can be read directly.
    if (family !== 'flat') expect(direct).toBeGreaterThan(0);
  });

  test('include all those of a lattice with gaps, whose rays run along the walls', () => {
    check(30, fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const step = picker(random)(1, 0.1);
      const grid = times(4 ** dimension, (i) => times(dimension, (k) => step * ((i >> (2 * k)) & 3)));
      const points = grid.filter((point) => point.every((x) => x === 0 || x === 3 * step) || random() < 0.8);
      const [min, max] = [-1, 2].map((from) => times(dimension, () => step * (from + 2 * random())));
      const bounds = random() < 0.8 ? { min, max } : undefined;
      expect(assertDirectCells(points, dimension, { bounds })).toBe(points.length);
    });
  });
});

function assertTable(diagram) {
  const { cellTable: table, dimension, count } = diagram;
  const cells = times(count, (site) => diagram.cell(site));
  const startsOf = (member, width) => {
    const starts = new Uint32Array(count + 1);
    cells.forEach((cell, site) => (starts[site + 1] = starts[site] + cell[member].length / width));
    return starts;
  };
  const all = (member) => cells.flatMap((cell) => [...cell[member]]);
  const expected = {
    cornerStarts: startsOf('coordinates', dimension),
    coordinates: Float64Array.from(all('coordinates')),
    rayStarts: startsOf('rays', dimension),
    rays: Float64Array.from(all('rays')),
    neighborStarts: startsOf('neighbors', 1),
    neighbors: Uint32Array.from(all('neighbors')),
    volumes: Float64Array.from(cells, (cell) => cell.volume),
  };
  expect(Object.keys(table)).toEqual(Object.keys(expected));
  for (const [key, values] of Object.entries(expected)) {
    expect([table[key].constructor, table[key].length]).toEqual([values.constructor, values.length]);
    expect(
      values.findIndex((value, at) => !Object.is(value, table[key][at])),
      key,
    ).toBe(-1);
  }
}

describe.each(['exact', 'merged'])('in %s mode', (mode) => {
  test.each(families)('the table of %s sites has the very numbers of the cells', (family) => {
    const maxPoints = family === 'extreme-exponents' ? 6 : 14;
    check(10, hardPoints({ dimension: [1, 2, 3, 4], family, maxPoints }), fc.nat(), (points, seed) => {
      const random = seededRandom(seed);
      const weights = random() < 0.25 ? points.map(() => 0.1 * random()) : undefined;
      assertTable(voronoi(points, { mode, weights, furthest: random() < 0.2, bounds: drawBox(points, random) }));
    });
  });

  test.each([2, 3])('a large diagram in %i-d has the cells that a part of its sites gives', (dimension) => {
    check(2, fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const levels = picker(random)(dimension === 2 ? 64 : 16, 2 ** 24);
      const points = times(LARGE_DIAGRAM + 100, () => times(dimension, () => Math.floor(levels * random()) / levels));
      const weights = random() < 0.5 ? points.map(() => 1e-4 * random()) : undefined;
      const bounds = random() < 0.7 ? { min: times(dimension, () => 0.01), max: times(dimension, () => 1) } : undefined;
      const diagram = voronoi(points, { mode, weights, bounds });
      assertTable(diagram);
      if (dimension === 2 && bounds) assertPolygons(diagram);
      for (const site of times(40, () => Math.floor(random() * points.length))) {
        const cell = diagram.cell(site);
        if (cell.volume === 0 || cell.volume === Infinity) continue;
        if (!weights) expect(points.findIndex((point) => `${point}` === `${points[site]}`)).toBe(site);
        const part = [site, ...cell.neighbors];
        const options = { weights: weights && part.map((i) => weights[i]), bounds };
        const alone = voronoi(
          part.map((i) => points[i]),
          options,
        ).cell(0);
        assertSamePoints(chunks(cell.coordinates, dimension), chunks(alone.coordinates, dimension), 1e-9, 'corners');
        assertVolume(cell.volume, alone.volume);
        const across = cell.faces.map((face) => face.neighbor).filter((other) => other >= 0);
        expect(across.sort((a, b) => a - b)).toEqual([...cell.neighbors]);
      }
    });
  });
});
