import { expect, test } from 'vitest';
import { Cavity } from '../../src/mesh/cavity.js';
import { compact } from '../../src/mesh/compact.js';
import { flip, flipRidge } from '../../src/mesh/flips.js';
import { retriangulate } from '../../src/mesh/retriangulate.js';
import { RidgeFlags } from '../../src/mesh/ridge-flags.js';
import { RidgeMatcher } from '../../src/mesh/ridge-matcher.js';
import { SimplexMesh, surfaceOfSimplex } from '../../src/mesh/simplex-mesh.js';
import { linkOf, starOf, VertexMap } from '../../src/mesh/stars.js';
import { STOP, walkMesh } from '../../src/mesh/walk.js';
import { ridgesOf, shapeOf, validate } from './validate.js';

const numbers = (text) => text.split(/,? /).map(Number);

/** A mesh with its vertex map and flags, from text such as '0 1 2, 0 2 3'. */
function meshOf(text) {
  const simplices = text.split(', ').map(numbers);
  const mesh = new SimplexMesh(simplices[0].length);
  for (const simplex of simplices) mesh.add(simplex);
  for (const [near, far] of ridgesOf(mesh).values()) if (far) mesh.join(near.entry, far.entry);
  const tables = { vertexMap: new VertexMap(mesh), flags: new RidgeFlags(mesh), flagged: new Map() };
  const entryOf = (key) => ridgesOf(mesh).get(key)[0].entry;
  const flag = (key, value) => {
    tables.flags.set(entryOf(key), value);
    tables.flagged.set(key, value);
  };
  const expectShape = (expected) => {
    validate(mesh, tables);
    expect(shapeOf(mesh).join(', ')).toBe(expected);
  };
  validate(mesh, tables);
  return { mesh, ...tables, entryOf, flag, expectShape };
}

const SQUARE = '0 1 2, 0 2 3';
const WHEEL = '4 0 1, 4 1 2, 4 2 3, 4 3 0';
const STRIP = '0 1 2, 2 1 3, 2 3 4, 4 3 5';

test.each([2, 3, 4, 9])('the surface of a simplex is closed in %i-d', (dimension) => {
  const mesh = surfaceOfSimplex([...Array(dimension + 1).keys()]);
  validate(mesh);
  expect(mesh.snapshot().neighbors).not.toContain(-1);
});

test('an edge flip keeps the flags round it, and the new edge has none', () => {
  const { mesh, entryOf, flag, expectShape } = meshOf(SQUARE);
  ['0 1', '1 2', '2 3', '0 3', '0 2'].forEach((key, i) => flag(key, i + 1));
  expect(flipRidge(mesh, entryOf('0 2'))).toHaveLength(2);
  expectShape('0 1 3, 1 2 3');
});

test('a 3-2 flip undoes a 2-3 flip', () => {
  const { mesh, entryOf, flag, expectShape } = meshOf('0 1 2 3, 1 0 2 4');
  flag('0 1 4', 7);
  const made = flipRidge(mesh, entryOf('0 1 2'));
  expectShape('0 1 3 4, 0 2 3 4, 1 2 3 4');
  flip(mesh, made[1], [3, 4]);
  expectShape('0 1 2 3, 0 1 2 4');
});

test('a 4-1 flip undoes the split of a tetrahedron', () => {
  const { mesh, vertexMap, expectShape } = meshOf('0 1 2 3');
  const cavity = new Cavity(mesh);
  cavity.enclose([0]);
  expect(cavity.countAfterFill).toBe(4);
  cavity.fill(4);
  expectShape('0 1 2 4, 0 1 3 4, 0 2 3 4, 1 2 3 4');
  flip(mesh, vertexMap.simplexAt(4), [4]);
  expectShape('0 1 2 3');
});

test.each([
  ['a boundary edge', [0, 1]],
  ['a boundary vertex', [0]],
  ['a vertex of four triangles', [4]],
  ['a whole triangle', [4, 0, 1]],
])('%s cannot be flipped', (_, face) => {
  const { mesh, expectShape } = meshOf(WHEEL);
  expect(flip(mesh, 0, face)).toBeNull();
  expectShape('0 1 4, 0 3 4, 1 2 4, 2 3 4');
});

test('stars and links, inside and at the boundary', () => {
  const { mesh, vertexMap } = meshOf(WHEEL);
  expect(starOf(mesh, 2, [4]).sort()).toEqual([0, 1, 2, 3]);
  expect(linkOf(mesh, vertexMap.star([0]), [0]).sort()).toEqual([1, 3, 4]);
  expect(vertexMap.star([1, 4]).sort()).toEqual([0, 1]);
  expect(vertexMap.star([0, 2])).toEqual([]);
  expect(vertexMap.star([99])).toEqual([]);
});

test('a cavity stops at a flagged ridge, which stays', () => {
  const { mesh, flags, flag, expectShape } = meshOf(STRIP);
  flag('2 3', 5);
  const cavity = new Cavity(mesh);
  expect(cavity.search(0, (_, ridge) => (flags.get(ridge) ? 0 : 1))).toBe(2);
  expect([1, 2, 3].map((simplex) => cavity.isTied(simplex))).toEqual([false, true, false]);
  cavity.fill(6);
  expectShape('0 1 6, 0 2 6, 1 3 6, 2 3 4, 2 3 6, 3 4 5');
});

test('retriangulate removes a vertex', () => {
  const { mesh, vertexMap, flag, expectShape } = meshOf(WHEEL);
  flag('2 3', 1);
  expect(retriangulate(mesh, vertexMap.star([4]), numbers(SQUARE))).toHaveLength(2);
  expectShape('0 1 2, 0 2 3');
});

test.each([
  ['leave a gap', '0 1 2'],
  ['are turned over', '1 0 2, 2 0 3'],
  ['overlap', '0 1 2, 0 2 3, 0 1 3'],
  ['reach outside', '0 1 2, 0 2 3, 7 8 9'],
])('retriangulate refuses simplices that %s', (_, simplices) => {
  const { mesh, expectShape } = meshOf(WHEEL);
  expect(retriangulate(mesh, [0, 1, 2, 3], numbers(simplices))).toBeNull();
  expectShape('0 1 4, 0 3 4, 1 2 4, 2 3 4');
});

test('a snapshot and its mesh can each be edited, and leave the other as it was', () => {
  const { mesh, entryOf, expectShape } = meshOf(SQUARE);
  flipRidge(mesh, entryOf('0 2'));
  const copy = new SimplexMesh(3, mesh.snapshot());
  expect(copy.slotCount).toBe(2);
  flipRidge(mesh, entryOf('1 3'));
  expect(shapeOf(copy)).toEqual(['0 1 3', '1 2 3']);
  const cavity = new Cavity(copy);
  cavity.enclose([0, 1]);
  cavity.fill(4);
  validate(copy);
  expectShape('0 1 2, 0 2 3');
});

test('compact drops simplices, and the tables follow', () => {
  const { mesh, entryOf, flag, expectShape } = meshOf(STRIP);
  flag('3 4', 2);
  flag('1 2', 3);
  compact(mesh, (simplex) => simplex !== 0);
  expect(mesh.slotCount).toBe(3);
  expectShape('1 2 3, 2 3 4, 3 4 5');
  flipRidge(mesh, entryOf('2 3'));
  expectShape('1 2 4, 1 3 4, 3 4 5');
});

test('a walk ends at its target, at STOP, or at the boundary', () => {
  const { mesh } = meshOf(STRIP);
  const toward = (target) => (simplex, corner) => simplex < target && mesh.neighbors[3 * simplex + corner] > simplex;
  const walk = (guide) => walkMesh(mesh.neighbors, 3, 0, guide);
  expect(walk({ isBeyond: toward(2) })).toBe(2);
  expect(walk({ isBeyond: toward(3), descending: true })).toBe(3);
  expect(walk({ isBeyond: toward(3), firstCorner: (simplex) => (simplex === 1 ? STOP : 2) })).toBe(1);
  expect(walk({ isBeyond: () => true })).toBe(-1);
});

test('a matcher that is extended a simplex at a time agrees with one run', () => {
  const corners = Int32Array.from({ length: 300 }, (_, at) => Math.floor(at / 3) + (at % 3));
  const growing = new RidgeMatcher();
  for (let length = 3; length <= 300; length += 3) growing.extend(corners, 3, length);
  const whole = new RidgeMatcher().match(corners, 3);
  expect(growing.first.subarray(0, 300)).toEqual(whole.first);
  expect(growing.turns.subarray(0, 300)).toEqual(whole.turns);
  expect(whole.first[5]).toBe(0);
});
