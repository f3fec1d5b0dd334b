import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { hardShapes } from '../../src/testing/index.js';
import { Choices, mapShape, ofRings, rectangle, times } from '../../src/testing/shape-parts.js';
import { chunks } from '../../test/helpers.js';
import { check } from '../check.js';
import { assertVerified, pointsOf } from '../fuzz/meshes.js';
import { dot, exactPoint, minus, sign } from '../oracle/index.js';

/** A plate with holes, walls and loose points, one to a cell. No two segments meet at under 80°. */
const bluntShapes = fc.noBias(fc.nat()).map((seed) => {
  const choices = new Choices(seed);
  const [columns, rows] = [choices.between(1, 4), choices.between(1, 2)];
  const shape = ofRings([rectangle(0, 0, columns, rows)]);
  for (let cell = 0; cell < columns * rows; cell++) {
    const radius = choices.pick(0.49, 0.3, 0.05, 1e-4);
    const [corners, phase] = [choices.pick(1, 2, 4, 5, 6, 17), 7 * choices.uniform()];
    const centre = [(cell % columns) + 0.5, Math.floor(cell / columns) + 0.5];
    const angles = times(corners, (k) => phase + (2 * Math.PI * (k + 0.05 * choices.signed())) / corners);
    shape.rings.push(angles.map((a) => [centre[0] + radius * Math.cos(a), centre[1] + radius * Math.sin(a)]));
  }
  const [cosine, sine] = choices.pick([1, 0], choices.direction());
  return mapShape(shape, ([x, y]) => [cosine * x - sine * y, sine * x + cosine * y]);
});

const step = (from, to) => to.map((x, k) => x - from[k]);
const cornersOf = ({ points, simplices, dimension }) => {
  const all = chunks(points, dimension);
  return chunks(simplices, 3).map((triangle) => triangle.map((point) => all[point]));
};
function smallestAngle(corners) {
  const [a, b, c] = corners.map((p, k) => Math.hypot(...step(p, corners[(k + 1) % 3]))).sort((x, y) => x - y);
  return (Math.acos((b * b + c * c - a * a) / (2 * b * c)) * 180) / Math.PI;
}
const leastAngle = (mesh) => cornersOf(mesh).reduce((least, corners) => Math.min(least, smallestAngle(corners)), 60);

test('without a sharp angle, nothing is left skinny at any angle', () => {
  const angles = fc.oneof(fc.noBias(fc.integer({ min: 1, max: 34 })), fc.constantFrom(30, 32.5, 34));
  check(400, bluntShapes, angles, fc.constantFrom('evenodd', 'hull'), (shape, minAngle, fill) => {
    const mesh = triangulate(shape, { minAngle, fill, maxAdded: 50_000 });
    expect(mesh.skinny).toHaveLength(0);
    expect(leastAngle(mesh)).toBeGreaterThan(minAngle - 1e-6);
  });
});

test('maxArea is met even at sharp angles', () => {
  const shapes = hardShapes({ family: ['sharp-angles', 'scribble', 't-junctions', 'slivers', 'grid'], maxPoints: 20 });
  check(100, shapes, (shape) => {
    const { area } = triangulate(shape, { fill: 'hull' });
    const largest = Math.max(...pointsOf(shape).flat().map(Math.abs));
    fc.pre(area > 1e-3 * largest ** 2);
    for (const [a, b, c] of cornersOf(triangulate(shape, { fill: 'hull', maxArea: area / 50 }))) {
      const [u, v] = [step(a, b), step(a, c)];
      expect((u[0] * v[1] - u[1] * v[0]) / 2).toBeLessThan(area / 49.999);
    }
  });
});

test('maxAdded stops refinement at just that many points, with a valid mesh', () => {
  check(40, bluntShapes, fc.nat(60), (shape, maxAdded) => {
    const options = { minAngle: 30, maxArea: 1e-3, maxAdded };
    const mesh = triangulate(shape, options);
    expect(mesh.points.length / 2).toBe(pointsOf(shape).length + maxAdded);
    assertVerified(mesh, shape, options);
  });
});

test('heights that are linear in x and y stay so at added points', () => {
  const shapes = hardShapes({ maxPoints: 20 });
  check(200, shapes, fc.constantFrom(0, 28), (shape, minAngle) => {
    const largest = Math.max(...pointsOf(shape).flat().map(Math.abs));
    fc.pre(largest > 1e-300);
    const heightAt = ([x, y]) => 3 * (x / largest) - 2 * (y / largest) + 1;
    const heights = pointsOf(shape).map(heightAt);
    const mesh = triangulate({ ...shape, heights }, { fill: 'hull', minAngle, maxAdded: 200 });
    const errors = chunks(mesh.points, 2).map((p, i) => Math.abs(mesh.heights[i] - heightAt(p)));
    expect(Math.max(...errors)).toBeLessThan(1e-11);
  });
});

test('a face in space has the area, winding and angles of the same shape in the plane', () => {
  const angles = fc.tuple(...times(2, () => fc.integer({ min: 0, max: 24 }).map((k) => (k * Math.PI) / 12)));
  check(40, bluntShapes, angles, fc.boolean(), (shape, [pitch, yaw], isMirrored) => {
    const turned = ([x, y, z]) => {
      const [depth, height] = [y * Math.cos(pitch) - z * Math.sin(pitch), y * Math.sin(pitch) + z * Math.cos(pitch)];
      return [x * Math.cos(yaw) - depth * Math.sin(yaw), x * Math.sin(yaw) + depth * Math.cos(yaw), height];
    };
    const face = mapShape(shape, ([x, y]) => turned([isMirrored ? -x : x, y, 5]));
    const normal = exactPoint(turned([0, 0, isMirrored ? -1 : 1]));
    const mesh = triangulate(face, { minAngle: 22 });
    assertVerified(mesh, face, { minAngle: 22 });
    expect(mesh.area).toBeCloseTo(triangulate(shape).area, 10);
    expect(leastAngle(mesh)).toBeGreaterThan(22 - 1e-6);
    for (const corners of cornersOf(mesh).slice(0, 10)) {
      const [a, b, c] = corners.map(exactPoint);
      const [u, v] = [minus(b, a), minus(c, a)];
      const own = [1, 2, 0].map((k) => u[k].times(v[(k + 1) % 3]).minus(u[(k + 1) % 3].times(v[k])));
      expect(sign(dot(own, normal))).toBe(1);
      expect(Math.abs(dot(a, normal).toNumber())).toBeCloseTo(5, 10);
    }
  });
});
