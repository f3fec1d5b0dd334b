import { describe, expect, test } from 'vitest';
import { turned } from '../../property-tests/degenerate-systems.js';
import { halfspaceIntersection } from '../../src/index.js';
import { chunks } from '../helpers.js';
import { parse } from '../hull/solids.js';

test('a prism that round-off closes far away keeps its near end in merged mode', () => {
  const slab = [3.3481871111231896, 5.577852755491481, 1.4569812777649602, -0.744585296125983];
  const normals = [
    slab.map((entry) => -entry),
    slab,
    [1.2457409200681788, -4.592109545319311, 3.371374285392714, 3.3157947631974602],
    [-1.7666392176946277, 3.2260548440923023, -5.316371666703477, 1.7910187935597985],
    [0, -1, 0, 0],
    [2.8178623132221325, 1.858926306313094, 4.359175162889599, -3.821208823221521],
  ];
  const { rank, vertices } = halfspaceIntersection(
    normals.map((normal) => [...normal, -1]),
    { mode: 'merged' },
  );
  expect(rank).toBe(4);
  expect(chunks(vertices, 4).filter((vertex) => Math.abs(vertex[1] + 1) < 1e-10)).toHaveLength(6);
});

const angles = Array.from({ length: 12 }, (_, i) => 0.1 + i / 9);
const merged = (rows) => halfspaceIntersection(rows, { mode: 'merged' });
const dot = (row, vector) => vector.reduce((sum, entry, k) => sum + entry * row[k], 0);
const tube = (sides) =>
  Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides).map((at) => [Math.cos(at), Math.sin(at), 0, -1]);

const structureOf = ({ status, rank, vertices, rays, lines, redundant, equalities, incidence, facets }) => ({
  status,
  rank,
  sizes: [vertices.length, rays.length, lines.length],
  redundant,
  equalities,
  incidence: incidence.map(String).sort(),
  facets: facets.map((facet) => [facet.row, facet.vertices.length, facet.rays.length]),
});

describe('planes that are parallel but for round-off do not meet in merged mode', () => {
  test.each([
    ['a half-strip', parse('1 0 -1, 0 1 -1, 0 -1 -1')],
    ['a flat half-strip', parse('1 0 0 -1, 0 1 0 -1, 0 -1 0 -1, 0 0 1 -1, 0 0 -1 1')],
    ['a flat quadrant', parse('1 0 0 -1, 0 1 0 -2, 0 0 1 -1, 1 -1 0 -1, -1 1 0 1')],
    ['a thin slab with one end', parse('1 0 0 -1, -1 0 0 0, 0 1 0 -1e9, 0 -1 0 0, 0 0 -1 0')],
    ['a square times a quadrant', parse('1 0 0 0 -1, -1 0 0 0 0, 0 1 0 0 -1, 0 -1 0 0 0, 0 0 1 0 -1, 0 0 0 1 0')],
    ['a prism with one end', [...tube(50), [0, 0, -1, 0]]],
    ['a strip', parse('0 1 -1, 0 -1 -1')],
    ['a half-strip times a line', parse('1 0 0 -1, 0 1 0 -1, 0 -1 0 -1')],
    ['a prism with no end', tube(150)],
  ])('%s', (_, whole) => {
    const exact = halfspaceIntersection(whole);
    for (const angle of angles) {
      const rows = turned(whole, angle);
      const result = merged(rows);
      expect(structureOf(result)).toEqual(structureOf(exact));
      expect(result.volume).toBe(exact.volume);
      const [vertices, rays, lines] = [result.vertices, result.rays, result.lines].map((flat) =>
        chunks(flat, result.dimension),
      );
      for (const ray of [...rays, ...lines]) {
        expect(Math.hypot(...ray)).toBeCloseTo(1, 14);
        expect(Math.max(...rows.map((row) => dot(row, ray)))).toBeLessThan(1e-12);
      }
      for (const line of lines) for (const other of [...vertices, ...rays]) expect(dot(line, other)).toBeCloseTo(0, 12);
      vertices.forEach((vertex, i) => {
        const heights = Array.from(result.incidence[i], (row) => Math.abs(dot(rows[row], [...vertex, 1])));
        expect(Math.max(...heights)).toBeLessThan(1e-13 * (1 + Math.hypot(...vertex)));
      });
    }
  });

  test('two that contradict each other leave nothing, and only they are needed', () => {
    const systems = angles.map((angle) => turned(parse('1 0 0 0, 0 1 0 -1, -1 0 0 1, 0 0 1 -1'), angle));
    for (const rows of systems) expect(merged(rows).status).toBe('empty');
    const meeting = systems.filter((rows) => halfspaceIntersection(rows).status !== 'empty');
    expect(meeting).not.toHaveLength(0);
    for (const rows of meeting) expect([...merged(rows).redundant]).toEqual([1, 3]);
  });

  test('the vertices of a half-strip run from where its boundary comes in', () => {
    for (const angle of angles) {
      const { vertices, rays } = merged(turned(parse('1 0 -1, 0 1 -1, 0 -1 -1'), angle));
      expect((vertices[2] - vertices[0]) * rays[1] - (vertices[3] - vertices[1]) * rays[0]).toBeCloseTo(2, 12);
    }
  });
});

test.each([1e4, 1e8, 1e12])('a polytope %d times as long as it is wide stays bounded in merged mode', (length) => {
  const slope = 1 / length;
  const shapes = [
    `-1 0 0, 0 -1 0, ${slope} 1 -1`,
    `1 0 ${-length}, 0 -1 0, ${-slope} 1 0`,
    `-1 0 0 0, 0 -1 0 0, ${slope} 1 0 -1, 0 0 1 -1, 0 0 -1 1`,
    `-1 0 0 0, 0 -1 0 0, 0 0 -1 0, ${slope} 1 1 -1`,
    `${slope} 1 -1, ${slope} -1 -1, ${-slope} 1 -1, ${-slope} -1 -1`,
  ];
  for (const whole of shapes.map(parse)) {
    const exact = structureOf(halfspaceIntersection(whole));
    for (const angle of angles) expect(structureOf(merged(turned(whole, angle)))).toEqual(exact);
  }
});
