import { expect, test } from 'vitest';
import { Cavity } from '../../src/mesh/cavity.js';
import { closeBoundary } from '../../src/mesh/close.js';
import { Retriangulator } from '../../src/mesh/retriangulate.js';
import { RidgeMatcher } from '../../src/mesh/ridge-matcher.js';
import { SimplexMesh, surfaceOfSimplex } from '../../src/mesh/simplex-mesh.js';
import { STOP, walkMesh } from '../../src/mesh/walk.js';
import { compact, ridgesOf, shapeOf, validate } from './validate.js';

const numbers = (text) => text.split(/,? /).map(Number);

/** A mesh from text such as '0 1 2, 0 2 3'. */
function meshOf(text) {
  const simplices = text.split(', ').map(numbers);
  const mesh = new SimplexMesh(simplices[0].length);
  for (const simplex of simplices) mesh.add(simplex);
  for (const [near, far] of ridgesOf(mesh).values()) if (far) mesh.join(near.entry, far.entry);
  const expectShape = (expected) => {
    validate(mesh);
    expect(shapeOf(mesh).join(', ')).toBe(expected);
  };
  validate(mesh);
  return { mesh, expectShape };
}

const SQUARE = '0 1 2, 0 2 3';
const WHEEL = '4 0 1, 4 1 2, 4 2 3, 4 3 0';
const STRIP = '0 1 2, 2 1 3, 2 3 4, 4 3 5';

test.each([2, 3, 4, 9])('the surface of a simplex is closed in %i-d', (dimension) => {
  const mesh = surfaceOfSimplex([...Array(dimension + 1).keys()]);
  validate(mesh);
  expect(mesh.snapshot().neighbors).not.toContain(-1);
});

function cavityOf(mesh, simplices) {
  const cavity = new Cavity(mesh);
  cavity.enclose(simplices);
  return cavity;
}

test('a cone splits a tetrahedron', () => {
  const { mesh, expectShape } = meshOf('0 1 2 3');
  const cavity = cavityOf(mesh, [0]);
  expect(cavity.countAfterFill).toBe(4);
  cavity.fill(4);
  expectShape('0 1 2 4, 0 1 3 4, 0 2 3 4, 1 2 3 4');
});

test('a cavity stops at a tie', () => {
  const { mesh, expectShape } = meshOf(STRIP);
  const cavity = new Cavity(mesh);
  expect(cavity.search(0, (simplex) => (simplex === 2 ? 0 : 1))).toBe(2);
  expect([1, 2, 3].map((simplex) => cavity.isTied(simplex))).toEqual([false, true, false]);
  cavity.fill(6);
  expectShape('0 1 6, 0 2 6, 1 3 6, 2 3 4, 2 3 6, 3 4 5');
});

test('another triangulation of a star removes its vertex', () => {
  const { mesh, expectShape } = meshOf(`${WHEEL}, 1 0 5`);
  new Retriangulator().replace(cavityOf(mesh, [0, 1, 2, 3]), cavityOf(meshOf(SQUARE).mesh, [0, 1]));
  expectShape('0 1 2, 0 1 5, 0 2 3');
});

test.each([
  ['0 1, 1 2', '0 1, 0 9, 1 2, 2 9'],
  [SQUARE, '0 1 2, 0 1 9, 0 2 3, 0 3 9, 1 2 9, 2 3 9'],
  ['0 1 2 3', '0 1 2 3, 0 1 2 9, 0 1 3 9, 0 2 3 9, 1 2 3 9'],
])('a cone closes %s', (open, closed) => {
  const { mesh, expectShape } = meshOf(open);
  closeBoundary(mesh, 9);
  expectShape(closed);
});

test('a snapshot and its mesh can each be edited, and leave the other as it was', () => {
  const { mesh, expectShape } = meshOf(SQUARE);
  const copy = new SimplexMesh(3, mesh.snapshot());
  cavityOf(mesh, [0]).fill(4);
  expect(shapeOf(copy)).toEqual(['0 1 2', '0 2 3']);
  cavityOf(copy, [0, 1]).fill(5);
  validate(copy);
  expectShape('0 1 4, 0 2 3, 0 2 4, 1 2 4');
});

test('dropping a simplex leaves no gap', () => {
  const { mesh, expectShape } = meshOf(STRIP);
  compact(mesh, (simplex) => simplex !== 0);
  expect(mesh.slotCount).toBe(3);
  expectShape('1 2 3, 2 3 4, 3 4 5');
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
