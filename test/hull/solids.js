import { expect } from 'vitest';
import { HullError } from '../../src/index.js';

const axes = (d) => [...Array(d).keys()];

/** The lattice {0, …, side − 1}^d, with x changing fastest. */
export const lattice = (d, side) =>
  axes(side ** d).map((index) => axes(d).map((axis) => Math.floor(index / side ** axis) % side));
export const cube = (d) => lattice(d, 2);
/** The corners of a box with these sides, whose least corner has `at` on every axis. */
export const boxCorners = (sizes, at = 0) => moved(cube(sizes.length), (bit, axis) => at + sizes[axis] * bit);
export const crossPolytope = (d) => axes(d).flatMap((axis) => [1, -1].map((end) => Array(d).fill(0).with(axis, end)));
export const simplex = (d) => [Array(d).fill(0), ...crossPolytope(d).filter((_, index) => index % 2 === 0)];
/** Points of the moment curve, whose hull has the most facets that so many points can have. */
export const cyclic = (d, count) => axes(count).map((t) => axes(d).map((axis) => t ** (axis + 1)));

/** Points from text such as '0 0, 1 0, 0 1'. */
export const parse = (text) => text.split(',').map((point) => point.trim().split(/\s+/).map(Number));
export const moved = (points, change) => points.map((point) => point.map(change));
export const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

export const counts = ({ rank, vertices, facets }) => [rank, vertices.length, facets.length];

/** Matches a `HullError`. */
export const refusal = (code, message) =>
  expect.objectContaining({ name: 'HullError', code, message: expect.stringMatching(message) });

export function expectRefusal(call, code, message) {
  expect(call).toThrow(HullError);
  expect(call).toThrow(refusal(code, message));
}
