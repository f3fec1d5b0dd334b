// Systems of halfspaces whose vertices lie on many more rows than they need, and copies of them with rounding.
import fc from 'fast-check';
import { times } from '../test/helpers.js';
import { listOf } from './inputs.js';

export const opposite = (row) => row.map((entry) => 0 - entry);
export const orthant = (dimension) => times(dimension, (i) => times(dimension + 1, (k) => (k === i ? -1 : 0)));

export const crossPolytope = (dimension) =>
  times(2 ** dimension, (signs) => [...times(dimension, (k) => ((signs >> k) & 1 ? 1 : -1)), -1]);

/** Tables of non-negative numbers with these row sums and column sums. Each equation is two rows. */
export function transportation(supplies, demands) {
  const width = demands.length;
  const dimension = supplies.length * width;
  const sums = [
    ...supplies.map((sum, i) => [...times(dimension, (k) => +(Math.floor(k / width) === i)), -sum]),
    ...demands.map((sum, j) => [...times(dimension, (k) => +(k % width === j)), -sum]),
  ];
  return [...orthant(dimension), ...sums, ...sums.map(opposite)];
}

export const birkhoff = (order) => transportation(Array(order).fill(1), Array(order).fill(1));

/** The triangle inequalities on the distances between some points. */
export function metricCone(points) {
  const dimension = (points * (points - 1)) / 2;
  const pair = (i, j) => (i * (i - 1)) / 2 + j;
  const triangles = times(points, (i) => times(i, (j) => times(j, (k) => [pair(i, j), pair(i, k), pair(j, k)]))).flat(
    2,
  );
  return triangles.flatMap((sides) =>
    sides.map((long) => times(dimension + 1, (k) => (k === long ? 1 : sides.includes(k) ? -1 : 0))),
  );
}

/** The rows after a rotation in each plane of two neighbouring axes, a move, and a factor on each row. All round. */
export function turned(rows, angle) {
  const dimension = rows[0].length - 1;
  return rows.map((given, index) => {
    const row = [...given];
    for (let k = 0; k < dimension; k++) {
      const [cosine, sine] = [Math.cos(angle + k), Math.sin(angle + k)];
      const next = (k + 1) % dimension;
      [row[k], row[next]] = [cosine * row[k] - sine * row[next], sine * row[k] + cosine * row[next]];
    }
    row[dimension] += 0.3 * row[0] - 0.7 * row[1];
    return row.map((entry) => entry * (1 + (index % 7) / 3));
  });
}

/**
 * Rows of −1, 0 and 1 in 6-d to 10-d, with sums of some, which only touch, and opposites of some, which make the set
 * flat. They have at most `extra` more random rows than dimensions, and may be empty, unbounded or hold lines.
 */
export const degenerateSystems = (extra) =>
  fc.integer({ min: 6, max: 10 }).chain((dimension) => {
    const row = fc.tuple(listOf(fc.constantFrom(-1, 0, 0, 1, 1), dimension), fc.constantFrom(-2, -1, -1, -1, 0));
    return fc
      .record({
        walls: fc.constantFrom(0, dimension - 1, dimension, dimension, dimension),
        hasLid: fc.boolean(),
        random: fc.array(row, { minLength: 3, maxLength: extra, size: 'max' }),
        sums: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 3 }),
        opposites: fc.array(fc.nat(), { maxLength: 2 }),
      })
      .chain(({ walls, hasLid, random, sums, opposites }) => {
        const rows = [...orthant(dimension).slice(0, walls), ...random.map((parts) => parts.flat())];
        const pick = (at) => rows[at % rows.length];
        if (hasLid) rows.push([...Array(dimension).fill(1), -2]);
        for (const at of opposites) rows.push(opposite(pick(at)));
        for (const [a, b] of sums) rows.push(pick(a).map((entry, k) => entry + pick(b)[k]));
        return fc.shuffledSubarray(rows, { minLength: rows.length });
      });
  });
