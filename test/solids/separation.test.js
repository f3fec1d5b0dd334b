import { Matrix3, Matrix4 } from 'three';
import { expect, test } from 'vitest';
import { decimalHull } from '../../src/decimal/index.js';
import { convexHull, separation } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { cube, expectRefusal, moved, parse } from '../hull/solids.js';

const hullOf = (text) => convexHull(parse(text));
const box = (at) => convexHull(moved(cube(3), (value, axis) => value + at[axis]));
const shift = (x, y, z) => new Matrix4().makeTranslation(x, y, z);
const plain = ({ distance, normal, pointA, pointB }) => [distance, [...normal], [...pointA], [...pointB]];
const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 13));

test.each([
  ['two points', '1 1', '4 5', 5, '0.6 0.8, 1 1, 4 5'],
  ['a point and an edge', '0 0, 4 0, 0 -4', '1 2', 2, '0 1, 1 0, 1 2'],
  ['a point within a triangle', '0 0, 9 0, 0 -9', '3 -1', -1, '0 1, 3 0, 3 -1'],
  ['a corner on an edge', '0 0, 4 0, 0 -4', '1 0, 2 2, 0 2', 0, '0 1, 1 0, 1 0'],
  ['segments that cross in the plane', '-5 0, 5 0', '0 -1, 0 4', -1, '0 1, 0 0, 0 -1'],
  ['skew segments', '-1 0 0, 1 0 0', '0 -1 2, 0 1 2', 2, '0 0 1, 0 0 0, 0 0 2'],
  ['a segment through a triangle', '-9 -9 0, 9 -9 0, 0 9 0', '0 0 -1, 0 0 5', -1, '0 0 1, 0 0 0, 0 0 -1'],
])('%s', (_, a, b, distance, vectors) => {
  const [normal, pointA, pointB] = parse(vectors);
  const back = normal.map((entry) => -entry);
  expect(plain(separation(hullOf(a), hullOf(b)))).toEqual(near([distance, normal, pointA, pointB]));
  expect(plain(separation(hullOf(b), hullOf(a)))).toEqual(near([distance, back, pointB, pointA]));
});

test.each([3, 2 ** -52, 0, -(2 ** -52), -0.25])('boxes with a gap of %d', (gap) => {
  const { distance, normal, pointA, pointB } = separation(box([0, 0, 0]), box([0.5, 1 + gap, 0.25]));
  expect([distance, [...normal], pointA[1], pointB[1]]).toEqual([gap, [0, 1, 0], 1, 1 + gap]);
});

test('flat hulls that overlap within one plane have no depth', () => {
  const [a, b] = ['0 0 0, 4 0 4, 0 4 0', '1 1 1, 5 1 5, 1 5 1'].map(hullOf);
  for (const options of [{}, { poseB: shift(0, 1, 0) }]) {
    const { distance, normal, pointA, pointB } = separation(a, b, options);
    expect([distance, pointA]).toEqual([0, pointB]);
    expect([Math.abs(normal[0]), normal[1], normal[0] + normal[2]]).toEqual(near([Math.SQRT1_2, 0, 0]));
  }
  const point = hullOf('1 2 3');
  expect(plain(separation(point, point))).toEqual([0, [1, 0, 0], [1, 2, 3], [1, 2, 3]]);
});

test.each([5e-324, 1e-300, 1, 1e300, 1.7e308])('a cube of side %d is that deep in itself', (side) => {
  const hull = convexHull(moved(cube(3), (value) => value * side));
  expect(separation(hull, hull).distance / side).toBeCloseTo(-1, 14);
});

test('a gap that is too small for a double keeps its sign', () => {
  expect(separation(hullOf('-1 0 -1, 1 0 1'), hullOf('0 -1 5e-324, 0 1 0')).distance).toBe(5e-324);
});

test('decimal hulls touch as they were typed', () => {
  const gapTo = (x, y) => separation(decimalHull(parse('0 0, 0.3 0, 0 0.3')), decimalHull([[x, y]])).distance;
  expect(gapTo('0.1', '0.2')).toBe(0);
  expect(gapTo('0.1', '0.200000000000001') / 1e-15).toBeCloseTo(Math.SQRT1_2, 14);
  expect(gapTo('0.1', '0.199999999999999') / 1e-15).toBeCloseTo(-Math.SQRT1_2, 14);
  expect(gapTo('0.1', '-2')).toBeCloseTo(2, 14);
});

test('concentric round hulls get their least depth', () => {
  const points = generatePoints('sphere', 3000);
  const centre = convexHull([[0, 0, 0]]);
  const depth = Math.max(...convexHull(points, { dimension: 3 }).facets.map(({ offset }) => offset));
  for (const mode of ['exact', 'merged']) {
    expect(separation(convexHull(points, { dimension: 3, mode }), centre).distance).toBeCloseTo(depth, 13);
  }
});

test('concentric prisms and cones, with flat caps and vertices of many edges, get their least depth', () => {
  const sides = 1000;
  const angles = Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides);
  const ring = (z) => angles.map((angle) => [Math.cos(angle), Math.sin(angle), z]);
  const apothem = Math.cos(Math.PI / sides);
  const prism = convexHull([...ring(-3), ...ring(3)]);
  const cones = convexHull([...ring(0), [0, 0, -5], [0, 0, 5]]);
  const pose = new Matrix4().makeRotationX(1);
  for (const options of [{}, { poseA: pose, poseB: pose }]) {
    expect(separation(prism, prism, options).distance).toBeCloseTo(-2 * apothem, 12);
    expect(separation(cones, cones, options).distance).toBeCloseTo((-10 * apothem) / Math.hypot(5, apothem), 12);
  }
});

test('a pose may be a matrix, an array or a typed array', () => {
  const unit = box([0, 0, 0]);
  const pose = new Matrix4().makeRotationZ(Math.PI / 4).setPosition(0.5, 3, 0);
  for (const poseB of [pose, pose.elements, Float64Array.from(pose.elements), Float32Array.from(pose.elements)]) {
    const { distance, normal } = separation(unit, unit, { poseA: shift(0, 1, 0), poseB });
    expect([distance, ...normal]).toEqual(near([1, 0, 1, 0]));
  }
  const square = convexHull(cube(2));
  const poseA = new Matrix3().makeRotation(Math.PI);
  expect(separation(square, hullOf('-0.5 2'), { poseA }).distance).toBeCloseTo(2, 14);
});

test('far from the origin, a pose costs the distance no digits', () => {
  const pose = new Matrix4().makeRotationX(1).setPosition(1e9, 0, -1e9);
  const [a, b] = [box([1e9, 1e9, 1e9]), box([1e9, 1e9 + 0.75, 1e9])];
  expect(separation(a, b, { poseA: pose, poseB: pose }).distance).toBeCloseTo(-0.25, 13);
});

test('an answer does not depend on earlier calls, nor on a call made while a pose is read', () => {
  const round = () => convexHull(generatePoints('grid', 4000, { rotate: true }), { dimension: 3 });
  const [used, unit] = [round(), box([0, 0, 0])];
  for (let i = 0; i < 100; i++) separation(used, unit, { poseA: new Matrix4().makeRotationY(i) });
  const poseA = shift(0.25, 0, 0);
  const poseB = {
    get elements() {
      separation(unit, unit, { poseA: shift(9, 9, 9) });
      return new Matrix4().elements;
    },
  };
  expect(separation(used, used, { poseA, poseB })).toEqual(separation(round(), round(), { poseA }));
});

test.each([
  [new Matrix4().makeScale(1, 2, 1), /poseB is not rigid: it scales y by 2\./],
  [new Matrix4().makeScale(1, 1, -1), /mirrors/],
  [new Matrix4().makeShear(0.001, 0, 0, 0, 0, 0), /shears/],
  [shift(1, 2, 3).transpose(), /last row is 1, 2, 3, 1 and not 0, 0, 0, 1\. If it is row-major/],
  [shift(0, NaN, 0), /has NaN at index 13/],
  [shift(0, '1', 0), /has the string "1" at index 13/],
  [new Matrix3(), /has 9 numbers\. In 3-d, pass a column-major matrix of 16/],
  [{ x: 1, y: 2, z: 3 }, /poseB is an object\. It must be a column-major matrix/],
  [null, /poseB is null/],
])('a bad pose is refused: %#', (poseB, message) => {
  const unit = box([0, 0, 0]);
  expectRefusal(() => separation(unit, unit, { poseB }), 'INVALID_OPTION', message);
});

test('other bad input is refused', () => {
  const [square, unit, tesseract] = [2, 3, 4].map((dimension) => convexHull(cube(dimension)));
  expectRefusal(() => separation(square, unit), 'INVALID_INPUT', /2-d and the second is 3-d/);
  expectRefusal(() => separation(tesseract, tesseract), 'INVALID_INPUT', /works in 2-d and 3-d/);
  expectRefusal(() => separation(cube(3), unit), 'INVALID_INPUT', /first hull is an array/);
  expectRefusal(() => separation(unit, unit, { pose: [] }), 'INVALID_OPTION', /no option "pose"/);
});

test('an empty hull is infinitely far from any other', () => {
  const nowhere = Float64Array.of(NaN, NaN, NaN);
  const expected = { distance: Infinity, normal: nowhere, pointA: nowhere, pointB: nowhere };
  expect(separation(convexHull([], { dimension: 2 }), box([0, 0, 0]))).toEqual(expected);
});
