import { Path, Shape, ShapeGeometry, Vector2 } from 'three';
import { expect, test } from 'vitest';
import { orient2d } from '../../predicates/index.js';
import { shapeGeometry } from '../../src/three/index.js';
import { square } from '../io/shape-samples.js';

const vectors = (ring) => ring.map(([x, y]) => new Vector2(x, y));
const shapeOf = (outline, ...holes) =>
  Object.assign(new Shape(vectors(outline)), { holes: holes.map((hole) => new Path(vectors(hole))) });
function washer(x = 0) {
  const shape = new Shape().absarc(x, 0, 2, 0, 2 * Math.PI);
  shape.holes.push(new Path().absarc(x, 0, 1, 0, 2 * Math.PI));
  return shape;
}

function trianglesOf({ index, attributes: { position } }, { start, count } = { start: 0, count: index.count }) {
  const cornerAt = (at) => [position.getX(index.getX(at)), position.getY(index.getX(at))];
  return Array.from({ length: count / 3 }, (_, i) => [0, 1, 2].flatMap((k) => cornerAt(start + 3 * i + k)));
}
const sizeOf = ([ax, ay, bx, by, cx, cy]) => ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
const areaOf = (...part) => trianglesOf(...part).reduce((sum, triangle) => sum + sizeOf(triangle), 0);
const unsoundIn = (geometry) => trianglesOf(geometry).filter((triangle) => orient2d(...triangle) <= 0);

test('it stands in for ShapeGeometry', () => {
  const shapes = [washer(), shapeOf(square(5, 5, 1).reverse())];
  const [ours, theirs] = [shapeGeometry(shapes, 8), new ShapeGeometry(shapes, 8)];
  expect(Object.keys(ours.attributes)).toEqual(Object.keys(theirs.attributes));
  expect(ours.groups.map(({ materialIndex }) => materialIndex)).toEqual([0, 1]);
  ours.groups.forEach((group, at) => expect(areaOf(ours, group)).toBeCloseTo(areaOf(theirs, theirs.groups[at]), 5));
  const { position, normal, uv } = ours.attributes;
  for (let at = 0; at < position.count; at++) {
    expect([uv.getX(at), uv.getY(at), 0]).toEqual([...position.array.subarray(3 * at, 3 * at + 3)]);
    expect([...normal.array.subarray(3 * at, 3 * at + 3)]).toEqual([0, 0, 1]);
  }
  expect(shapeGeometry(washer()).groups).toEqual([]);
});

test('the two ends of a full circle are one vertex', () => {
  expect(shapeGeometry(washer(), { curveSegments: 8 }).attributes.position.count).toBe(32);
});

test('holes are taken away even where they overlap or stand out', () => {
  expect(areaOf(shapeGeometry(shapeOf(square(0, 0, 8), square(1, 1, 2), square(2, 2, 2), square(7, 7, 2))))).toBe(
    64 - 7 - 1,
  );
});

test('it refines, with long indices where it needs them', () => {
  const geometry = shapeGeometry(shapeOf(square(0, 0, 1)), { minAngle: 25, maxArea: 1e-5 });
  expect(geometry.index.array).toBeInstanceOf(Uint32Array);
  expect(trianglesOf(geometry).filter((triangle) => sizeOf(triangle) > 1.001e-5)).toEqual([]);
  expect(areaOf(geometry)).toBeCloseTo(1, 9);
});

test.each([1e3, 1e5, 1e6, 4e6])('no triangle is flat or turned as 32-bit floats, %d from the origin', (x) => {
  const area = areaOf(shapeGeometry(washer(x)));
  const geometry = shapeGeometry(washer(x), { minAngle: 30, maxArea: 0.002 });
  expect(unsoundIn(geometry)).toEqual([]);
  // The added points of a boundary of length 19 move by up to half the spacing of the floats.
  expect(Math.abs(areaOf(geometry) - area)).toBeLessThan(19 * x * 2 ** -24);
});

test('nor where a scribble crosses itself', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const ring = Array.from({ length: 30 }, (_, at) => [
      4096 + Math.sin(seed * at * at) / 20,
      4096 + Math.cos(7 * at * seed) / 20,
    ]);
    expect(unsoundIn(shapeGeometry(shapeOf(ring)))).toEqual([]);
  }
});

test('empty shapes give no triangles', () => {
  for (const shapes of [[], new Shape(), shapeOf(square(0, 0, 0))]) expect(shapeGeometry(shapes).index.count).toBe(0);
});

test('bad input is named', () => {
  expect(() => shapeGeometry([washer(), new Path()])).toThrow(/Shape 1 is .*Pass a Shape/);
  expect(() => shapeGeometry(shapeOf(square(0, 0, 4), square(1, NaN, 1)))).toThrow(/in hole 0, a point at \(1, NaN\)/);
  expect(() => shapeGeometry(shapeOf(square(0, 0, 1e39)))).toThrow(expect.objectContaining({ code: 'LIMIT' }));
  expect(() => shapeGeometry([], { curveSegments: 0 })).toThrow(/curveSegments/);
  expect(() => shapeGeometry([], { minAngle: 50 })).toThrow(/minAngle/);
  expect(() => shapeGeometry([], { fill: 'hull' })).toThrow(/no option "fill"/);
});
