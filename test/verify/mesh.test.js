import { describe, expect, test } from 'vitest';
import { convexHull, triangulate, verify } from '../../src/index.js';
import { chunks } from '../helpers.js';

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const tuples = (flat, size = 2) => chunks(flat, size);
const MEMBERS = ['points', 'simplices', 'neighbors', 'representative', 'segmentAt', 'regionOf', 'skinny'];

/** A mesh in plain arrays, with its chains in a list that can be changed. */
function claimOf(shape, options) {
  const mesh = triangulate(shape, options);
  const chains = Array.from({ length: mesh.segmentCount }, (_, segment) => [...mesh.chain(segment)]);
  const members = Object.fromEntries(MEMBERS.map((name) => [name, [...mesh[name]]]));
  return { ...members, dimension: mesh.dimension, fill: mesh.fill, chains, chain: (segment) => chains[segment] };
}

/** A claim with the least members, whose chains are single steps but for those given. */
function byHand({ points = [], segments = [], rings = [] }, simplices, { added = [], chains = {} } = {}) {
  const ends = [...segments];
  let first = points.length;
  for (const { length } of rings) {
    for (let k = 0; k < length; k++) ends.push([first + k, first + ((k + 1) % length)]);
    first += length;
  }
  return { points: [points, rings, added].flat(3), simplices, chain: (segment) => chains[segment] ?? ends[segment] };
}

function kindsOf(claim, shape, options) {
  const { ok, faults } = verify(claim, shape, options);
  expect(ok).toBe(faults.length === 0);
  for (const { point, simplex, segment } of faults) expect(point ?? simplex ?? segment).toBeGreaterThanOrEqual(0);
  return [...new Set(faults.map(({ kind }) => kind))];
}

// A plate with a hole, a wall across a corner, a loose point and a repeat of it.
const plate = {
  points: tuples([6, 0, 9, 3, 5, 6, 5, 6]),
  segments: [[0, 1]],
  rings: [box(0, 0, 9, 8), box(1, 1, 3, 4)],
};
const square = { rings: [box(0, 0, 4, 4)] };

describe('a damaged member', () => {
  test.each([
    ['nothing', [], () => {}],
    ['a moved point', ['moved'], (claim) => (claim.points[4] += 2 ** -50)],
    ['a NaN', ['malformed'], (claim) => (claim.points[4] = NaN)],
    ['a lost coordinate', ['malformed'], (claim) => claim.points.pop()],
    ['a wrong dimension', ['malformed'], (claim) => (claim.dimension = 3)],
    ['an unknown fill', ['malformed'], (claim) => (claim.fill = 'all')],
    ['a wrong representative', ['representative'], (claim) => (claim.representative[3] = 3)],
    ['a repeat as a corner', ['duplicate'], (claim) => (claim.simplices[claim.simplices.indexOf(2)] = 3)],
    ['an added repeat', ['duplicate'], (claim) => claim.points.push(9, 8)],
    ['an index out of range', ['malformed'], (claim) => (claim.simplices[0] = 99)],
    ['a clockwise triangle', ['orientation'], ({ simplices: s }) => ([s[0], s[1]] = [s[1], s[0]])],
    ['a flat triangle', ['flat'], (claim) => claim.simplices.push(4, 0, 5)],
    ['a triangle twice', ['overlap'], (claim) => claim.simplices.push(...claim.simplices.slice(0, 3))],
    ['a wrong neighbour', ['neighbors'], (claim) => (claim.neighbors[0] = 0)],
    ['a neighbour too many', ['neighbors'], (claim) => claim.neighbors.push(-1)],
    ['a lost segment', ['segments'], (claim) => (claim.segmentAt[claim.segmentAt.indexOf(0)] = -1)],
    ['two regions as one', ['regions'], (claim) => claim.regionOf.fill(0)],
    ['a skipped region', ['regions'], (claim) => (claim.regionOf = claim.regionOf.map((region) => 2 * region))],
    ['a region in two', ['regions'], (claim) => (claim.regionOf[claim.regionOf.length - 2] = 2)],
    ['a skinny triangle that is none', ['skinny'], (claim) => claim.skinny.push(99)],
    ['a reversed chain', ['chain'], (claim) => claim.chains[0].reverse()],
    ['a chain that skips a vertex', ['chain'], (claim) => claim.chains[1].splice(1, 1)],
    ['a chain that turns back', ['chain'], (claim) => claim.chains[0].push(0, 1)],
    ['a chain that throws', ['chain'], (claim) => (claim.chain = () => null.length)],
    ['no chains', ['chain'], (claim) => delete claim.chain],
  ])('%s gives %j', (_, kinds, damage) => {
    const claim = claimOf(plate);
    damage(claim);
    expect(kindsOf(claim, plate)).toEqual(kinds);
  });

  test('of any type is a fault, and throws nothing', () => {
    const values = [null, 7, 'text', {}, [null], [[]], [[0], 1], [-1], [0.5], [1n], [Symbol.iterator], () => 1];
    for (const name of [...MEMBERS, 'chain']) {
      for (const value of values) expect(kindsOf({ ...claimOf(plate), [name]: value }, plate, {})).not.toEqual([]);
    }
    for (const value of values) {
      expect(kindsOf(value, plate)).toEqual(['malformed']);
      expect(kindsOf({ ...claimOf(plate), chain: () => value }, plate)).toEqual(['chain']);
    }
  });

  test('such as a changed height is found', () => {
    const shape = { ...square, heights: [1, 2, 3, 4] };
    const mesh = triangulate(shape);
    expect(kindsOf(mesh, shape)).toEqual([]);
    mesh.heights[2] = 0;
    expect(kindsOf(mesh, shape)).toEqual(['moved']);
  });
});

describe('triangles that are each sound', () => {
  test.each([
    ['one within another', [0, 0, 9, 0, 0, 9, 1, 1, 2, 1, 1, 2]],
    ['two that cross', [0, 0, 6, 0, 3, 6, 0, 4, 3, -2, 6, 4]],
    ['a corner on an edge', [0, 0, 4, 0, 2, 2, 2, 0, 1, -2, 3, -2]],
  ])('overlap as %s', (_, flat) => {
    const shape = { points: tuples(flat), rings: [] };
    expect(kindsOf(byHand(shape, [0, 1, 2, 3, 4, 5]), shape)).toEqual(['overlap']);
  });

  test('overlap as a fan that goes round twice', () => {
    const shape = { points: tuples([0, 0, 2, 0, -1, 2, -1, -2, 4, 0, -2, 4, -2, -4]) };
    const fan = [1, 2, 3, 4, 5, 6].map((point) => [0, point, (point % 6) + 1]);
    expect(kindsOf(byHand(shape, fan), shape)).toEqual(['overlap']);
  });

  test('miss a segment, or the Delaunay edge', () => {
    const points = tuples([0, 0, 4, -1, 8, 0, 4, 1]);
    const walled = { points, segments: [[0, 2]] };
    expect(kindsOf(byHand(walled, [0, 1, 2, 0, 2, 3]), walled)).toEqual([]);
    expect(kindsOf(byHand(walled, [0, 1, 3, 1, 2, 3]), walled)).toEqual(['chain']);
    expect(kindsOf(byHand({ points }, [0, 1, 2, 0, 2, 3]), { points })).toEqual(['not-delaunay']);
  });

  test.each([
    [1, 2],
    [2, 2],
    [2, 0],
  ])('leave out the point %d, %d', (...point) => {
    const shape = { points: [point], ...square };
    expect(kindsOf(byHand(shape, [1, 2, 3, 1, 3, 4]), shape)).toEqual(['missing']);
  });

  test.each(['evenodd', 'nonzero', 'enclosed', 'hull'])('leave a gap under the rule %s', (fill) => {
    expect(kindsOf({ ...byHand(square, [0, 1, 2]), fill }, square)).toEqual(['fill']);
  });

  test('stop short of the hull', () => {
    const shape = { points: tuples([0, 0, 4, 0, 2, 4, 2, 1e-300]) };
    expect(kindsOf(byHand(shape, [0, 3, 2, 3, 1, 2]), shape)).toEqual(['fill']);
  });
});

describe('the options', () => {
  const fills = ['evenodd', 'nonzero', 'enclosed', 'hull'];
  // Each rule keeps more of this than the one before.
  const nested = { points: [[20, 4]], rings: [box(0, 0, 9, 9), box(1, 1, 3, 3), box(5, 5, 7, 7).reverse()] };

  test.each(fills)('tell the rule %s from the others', (made) => {
    for (const fill of fills) {
      const claim = { ...claimOf(nested, { fill: made }), fill };
      expect(kindsOf(claim, nested, { fill })).toEqual(fill === made ? [] : ['fill']);
      expect(kindsOf(claim, nested)).toEqual(fills.indexOf(made) > fills.indexOf(fill) ? ['fill'] : []);
    }
  });

  test.each(fills)('say where the holes are under the rule %s', (fill) => {
    const options = { fill, holes: [[8, 1]] };
    const holed = claimOf(plate, options);
    expect(kindsOf(holed, plate, options)).toEqual([]);
    expect(kindsOf(holed, plate)).toEqual([]);
    expect(kindsOf(holed, plate, { fill })).toEqual(['fill']);
    expect(kindsOf(claimOf(plate, { fill }), plate, options)).toEqual(['fill']);
  });

  test('say whether points may be added', () => {
    const refined = claimOf(square, { maxArea: 1 });
    expect(kindsOf(refined, square)).toEqual([]);
    expect(kindsOf(refined, square, { maxArea: 1 })).toEqual([]);
    expect(kindsOf(refined, square, {})).toEqual(['added']);
    expect(kindsOf(refined, square, { maxArea: 1, maxAdded: 3 })).toEqual(['added']);
  });

  test('say which triangles are skinny', () => {
    const strip = { rings: [box(0, 0, 10, 1)] };
    for (const limit of [{ minAngle: 6 }, { maxArea: 4.9 }, { maxArea: (x) => x / 2 }]) {
      expect(kindsOf(claimOf(strip, { ...limit, maxAdded: 0 }), strip, limit)).toEqual([]);
      expect(kindsOf(claimOf(strip), strip, limit)).toEqual(['skinny']);
    }
    for (const limit of [{}, { minAngle: 5.7 }, { maxArea: 5.1 }]) {
      expect(kindsOf({ ...claimOf(strip), skinny: [1] }, strip, limit)).toEqual(['skinny']);
    }
  });

  test('are refused if they are bad, as a bad shape is', () => {
    expect(() => verify(claimOf(square), square, { angle: 3 })).toThrow(/angle/);
    expect(() => verify(claimOf(square), { rings: [[[0, NaN]]] })).toThrow(/NaN/);
    expect(() => verify(convexHull(square.rings[0]), square)).toThrow(/points/);
  });
});

describe('a chain', () => {
  test.each([1, 2 ** -900, 2 ** 1000])('may stray by just 2⁻⁴⁴ of the largest coordinate, %d', (size) => {
    const shape = { rings: [tuples([0, 0, size, 0, size / 2, size])] };
    const bentBy = (share) =>
      byHand(shape, [0, 3, 2, 3, 1, 2], { added: [size / 2, share * size], chains: [[0, 3, 1]] });
    expect(kindsOf(bentBy(2 ** -44), shape)).toEqual([]);
    expect(kindsOf(bentBy(2 ** -44 + 2 ** -96), shape)).toEqual(['chain']);
  });

  test('may bend only if segments cross, not if they touch or overlap', () => {
    const points = tuples([0, 0, 4, 0, 2, 1e-300, 5, 0, 9, 0, 7, 0, 7, 1, 8, 0, 7, -1]);
    const kindsWith = (last, chain) => {
      const shape = { points, segments: [[0, 1], [3, 4], [3, 7], last], rings: [] };
      return kindsOf(byHand(shape, [], { chains: [[0, 2, 1], [3, 5, 7, 4], [3, 5, 7], chain] }), shape);
    };
    expect(kindsWith([5, 6], [5, 6])).toEqual(['chain']);
    expect(kindsWith([8, 6], [8, 5, 6])).toEqual([]);
  });

  test('must meet another in a vertex', () => {
    const shape = { points: box(0, 0, 2, 2), segments: tuples([0, 2, 1, 3]), rings: [] };
    expect(verify(byHand(shape, []), shape).faults).toMatchObject([{ kind: 'chain', ridge: expect.any(Array) }]);
  });
});

describe('a face in space', () => {
  // Seen from above, the short diagonal is 0–2. In the face's own plane it is 1–3.
  const face = { rings: [tuples([-5, 0, -4.5, 0, -6, 0, 5, 0, 4.5, 0, 6, 0], 3)] };

  test('has its circles in its own plane', () => {
    expect(kindsOf(byHand(face, [0, 1, 3, 1, 2, 3]), face)).toEqual([]);
    expect(kindsOf(byHand(face, [0, 1, 2, 0, 2, 3]), face)).toEqual(['not-delaunay']);
  });

  test('is wound like its first ring', () => {
    expect(kindsOf(byHand(face, [1, 0, 3, 2, 1, 3]), face)).toEqual(['orientation']);
  });

  test('holds its added points', () => {
    const claim = claimOf(face, { maxArea: 5 });
    expect(kindsOf(claim, face)).toEqual([]);
    claim.points[claim.points.length - 1] += 1e-9;
    expect(kindsOf(claim, face)).toEqual(['added']);
  });
});
