import Delaunator from 'delaunator';
import { describe, expect, test } from 'vitest';
import { delaunay, verify } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { chunks } from '../helpers.js';
import { cloud, grid, SQUARE } from './shapes.js';

const kindsOf = (claim, points) => [...new Set(verify(claim, points).faults.map(({ kind }) => kind))];
const plain = (result) => {
  const { vertices, cellOf } = result;
  const cells = result.cells.map(({ vertices, simplices, neighbors }) => ({ vertices, simplices, neighbors }));
  return structuredClone({ ...result, vertices, cellOf, cells });
};

describe("another library's simplices", () => {
  const centred = [...SQUARE, [1, 1]];
  const fan = [
    [0, 1, 4],
    [1, 2, 4],
    [2, 3, 4],
    [3, 0, 4],
  ];
  const halves = [
    [0, 1, 2],
    [0, 2, 3],
  ];

  test("delaunator's flat, clockwise triangles pass, whatever their number", () => {
    for (const count of [200, 201, 202]) {
      const points = cloud('ball', count, 2);
      expect(verify({ dimension: 2, simplices: Delaunator.from(points).triangles }, points)).toEqual({
        ok: true,
        faults: [],
      });
    }
  });

  test.each([
    ['nothing', fan, {}, []],
    ['a dropped site', halves, {}, ['missing']],
    ['a site that its weight hides', halves, { weights: [0, 0, 0, 0, -3] }, []],
    ['a site that its weight should hide', fan, { weights: [0, 0, 0, 0, -3] }, ['not-delaunay']],
    ['nearest for furthest', fan, { furthest: true }, ['not-delaunay']],
    ['a flat triangle', [...fan.slice(0, 2), [0, 2, 3], [0, 4, 2]], {}, ['flat']],
    ['a repeated triangle', [...fan, fan[0]], {}, ['overlap']],
    ['a notch', fan.slice(1), {}, ['open']],
    ['an index out of range', [[0, 1, 5]], {}, ['malformed']],
    [
      'a short simplex',
      [
        [0, 1, 4],
        [1, 2],
      ],
      {},
      ['malformed'],
    ],
    ['no simplices', [], { furthest: false }, ['missing']],
  ])('%s', (_, simplices, more, kinds) => {
    expect(kindsOf({ dimension: 2, simplices, ...more }, centred).sort()).toEqual(kinds.toSorted());
  });

  test('a wrong diagonal is found at one ulp, and named', () => {
    const points = SQUARE.with(3, [0, 2 - 2 ** -52]);
    expect(verify({ dimension: 2, simplices: halves }, points).faults).toMatchObject([
      { kind: 'not-delaunay', point: 3, simplex: 0 },
    ]);
  });

  test('a hole among tetrahedra is found', () => {
    const points = cloud('ball', 60, 3);
    const { simplices, neighbors } = delaunay(points);
    const inner = chunks(neighbors, 4).findIndex((row) => !row.includes(-1));
    expect(verify({ dimension: 3, simplices: chunks(simplices, 4).toSpliced(inner, 1) }, points).ok).toBe(false);
  });

  test('a fan that winds twice is found', () => {
    const points = [
      [10, 0],
      [3, 9],
      [-8, 6],
      [-8, -6],
      [3, -9],
      [0, 0],
    ];
    const simplices = [0, 1, 2, 3, 4].map((corner) => [5, corner, (corner + 2) % 5]);
    expect(kindsOf({ dimension: 2, simplices }, points)).toContain('outside');
  });
});

describe('the power test', () => {
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const simplices = [0, 1, 2, 0, 2, 3];

  test.each([1, 2 ** -400, 2 ** 400])('tells one ulp of a weight in a tilted plane, at scale %d', (scale) => {
    const points = square.map(([x, y]) => [x * scale, y * scale, x * scale]);
    const kindsAt = (weight, furthest) => {
      const weights = [1, weight, 1, 1].map((value) => value * scale * scale);
      return kindsOf({ dimension: 3, simplices, weights, furthest }, points);
    };
    expect([kindsAt(1, false), kindsAt(1, true)]).toEqual([[], []]);
    expect([kindsAt(1 + 2 ** -52, false), kindsAt(1 + 2 ** -52, true)]).toEqual([['not-delaunay'], []]);
    expect([kindsAt(1 - 2 ** -53, false), kindsAt(1 - 2 ** -53, true)]).toEqual([[], ['not-delaunay']]);
  });

  test('is not misled where weights cancel the squared lengths', () => {
    // From the origin, every height is within a few roundings of 0.
    for (let seed = 0; seed < 200; seed++) {
      const points = [[0, 0], ...chunks(generatePoints('cube', 4, { dimension: 2, seed }), 2)];
      const weights = points.map(([x, y], i) => (x * x + y * y) * (1 + (i % 2 ? 2 ** -52 : -(2 ** -52))));
      expect(kindsOf(delaunay(points, { weights }), points)).toEqual([]);
    }
  });
});

describe('a result that was tampered with', () => {
  const points = [...grid(3, 2), [0, 0]];

  test.each([
    ['rank', (claim) => (claim.rank = 1)],
    ['orientation', (claim) => claim.simplices.subarray(0, 2).reverse()],
    ['neighbors', (claim) => (claim.neighbors[0] = 0)],
    ['representative', (claim) => (claim.representative[9] = 9)],
    ['duplicate', (claim) => (claim.simplices = claim.simplices.map((site) => site || 9))],
    ['vertices', (claim) => (claim.vertices = claim.vertices.slice(1))],
    ['cells', (claim) => claim.cells.pop()],
    ['cells', (claim) => claim.cells[0].vertices.reverse()],
    ['cells', (claim) => (claim.cells[0].neighbors = [])],
    ['cells', (claim) => (claim.cellOf[0] = 3)],
    ['cells', (claim) => Object.assign(claim, { cells: undefined, cellOf: claim.cellOf.map(() => 0) })],
    ['cells', (claim) => Object.assign(claim, { cells: undefined, cellOf: claim.cellOf.map((_, simplex) => simplex) })],
  ])('has a fault of %s (%#)', (kind, tamper) => {
    for (const mode of ['exact', 'merged']) {
      const claim = plain(delaunay(points, { mode }));
      expect(kindsOf(claim, points)).toEqual([]);
      tamper(claim);
      expect(kindsOf(claim, points)).toContain(kind);
    }
  });

  test('has cells wider than its tolerance', () => {
    const noisy = grid(4, 2, { noise: 1e-4 });
    const claim = plain(delaunay(noisy, { mode: 'merged', tolerance: 1e-3 }));
    expect(kindsOf({ ...claim, tolerance: 1e-7 }, noisy)).toEqual(['cells']);
  });
});
