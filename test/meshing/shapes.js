import { expect } from 'vitest';
import { times } from '../helpers.js';
import { parse } from '../hull/solids.js';

export const square = (x, y, side) => parse('0 0, 1 0, 1 1, 0 1').map(([u, v]) => [x + u * side, y + v * side]);
/** A shape whose points are the ends of its segments, two by two. */
export const pairs = (points) => ({ points, segments: times(points.length, (index) => index) });
export const turned = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];

export const pointOf = ({ points, dimension }, index) => [
  ...points.subarray(index * dimension, (index + 1) * dimension),
];
export const cornersOf = (mesh, triangle) => times(3, (k) => pointOf(mesh, mesh.simplices[3 * triangle + k]));
export const triangleCount = (mesh) => mesh.simplices.length / 3;
export const addedCount = (mesh) => mesh.points.length / mesh.dimension - mesh.representative.length;

/** The sides of each triangle, shortest first, in any dimension. */
const sidesOf = (mesh) =>
  times(triangleCount(mesh), (triangle) => {
    const corners = cornersOf(mesh, triangle);
    const lengths = corners.map((corner, k) =>
      Math.hypot(...corner.map((value, i) => value - corners[(k + 1) % 3][i])),
    );
    return lengths.sort((a, b) => a - b);
  });
export const smallestAngles = (mesh) =>
  sidesOf(mesh).map(([a, b, c]) => (Math.acos((b * b + c * c - a * a) / (2 * b * c)) * 180) / Math.PI);
export const areas = (mesh) =>
  sidesOf(mesh).map(([a, b, c]) => Math.sqrt((a + b + c) * (b + c - a) * (a + c - b) * (a + b - c)) / 4);

export function expectAngles(mesh, minAngle) {
  expect(mesh.skinny).toHaveLength(0);
  expect(smallestAngles(mesh).reduce((least, angle) => Math.min(least, angle))).toBeGreaterThan(minAngle - 1e-6);
}
