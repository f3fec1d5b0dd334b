// Degenerate sets in 5 to 10 dimensions, small enough for a hull of simplices to be built beside the whole facets.
import fc from 'fast-check';
import { times } from '../test/helpers.js';
import { below } from './inputs.js';

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const wholes = (dimension, limit, random) => times(dimension, () => below(limit, random));

/** Each makes one point. */
const FAMILIES = {
  binary: (dimension, random) => () => wholes(dimension, 2, random),
  lattice: (dimension, random) => () => wholes(dimension, 3, random),
  sparse: (dimension, random) => () => times(dimension, () => (random() < 0.3 ? below(5, random) - 2 : 0)),
  zonotope(dimension, random) {
    const columns = times(dimension, () => wholes(dimension + 2, 7, random).map((value) => value - 3));
    return () => {
      const choice = wholes(dimension + 2, 2, random);
      return columns.map((column) => dot(column, choice));
    };
  },
  /** Shares that sum to 1 but for round-off, without the first, and an energy. */
  compounds: (dimension, random) => () => {
    const atoms = times(dimension, () => 0);
    for (let kinds = 1 + below(3, random); kinds > 0; kinds--) atoms[below(dimension, random)] += 1 + below(4, random);
    const total = atoms.reduce((sum, count) => sum + count);
    return [...atoms.slice(1).map((count) => count / total), -random()];
  },
  /** A few rounded circles in planes of their own, as the edges of friction cones are. */
  circles(dimension, random) {
    const frames = times(4, () => times(dimension, () => times(3, () => random() - 0.5)));
    return () => {
      const angle = (Math.PI * below(8, random)) / 4;
      return frames[below(4, random)].map((row) => dot(row, [1, Math.cos(angle), Math.sin(angle)]));
    };
  },
  prism(dimension, random) {
    const base = times(dimension + 3, () => times(dimension - 2, random));
    return () => [...base[below(base.length, random)], ...wholes(2, 2, random)];
  },
  /** Whole numbers that are too large for whole planes in doubles. */
  large(dimension, random) {
    const columns = times(dimension, () => wholes(dimension, 900, random));
    return () => {
      const corner = wholes(dimension, 2, random);
      return columns.map((column) => dot(column, corner));
    };
  },
};

function reflected(points, random) {
  const mirror = points[0].map(() => random() - 0.5);
  return points.map((point) =>
    point.map((value, k) => value - (2 * mirror[k] * dot(mirror, point)) / dot(mirror, mirror)),
  );
}

const mapped = (change) => (points, random) => points.map((point) => point.map((value, k) => change(value, k, random)));

const CHANGES = {
  none: (points) => points,
  reflected,
  tenths: mapped((value) => value / 10),
  far: mapped((value) => value + 1000),
  flat: (points) => points.map((point) => point.with(-1, point[0] + 2 * point[1])),
  float32: mapped(Math.fround),
  nudged: mapped((value, _, random) =>
    random() < 0.05 ? value + (random() - 0.5) * 2 ** -(40 + below(14, random)) : value,
  ),
  stretched: mapped((value, k) => value * 2 ** (7 * ((k * k) % 5))),
  /** A small copy at one point, so that features of two sizes meet. */
  nested: (points, random) => {
    const scale = 2 ** -(10 + below(35, random));
    return points.map((point, i) => (i % 3 ? point : point.map((value, k) => points[1][k] + scale * value)));
  },
  tiny: mapped((value) => value * 2 ** -1040),
  huge: mapped((value) => value * 2 ** 900),
};

/** A linear congruential generator is enough to pick points. */
function generator(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `extra` is the most points beyond the dimension that a set has in 6-d. In more dimensions it has fewer. */
export function degenerateSets({
  dimensions = [5, 6, 7, 8, 9, 10],
  extra = 18,
  families = Object.keys(FAMILIES),
  changes = Object.keys(CHANGES),
} = {}) {
  const change = fc.constantFrom(...changes);
  return fc
    .record({
      family: fc.constantFrom(...families),
      dimension: fc.constantFrom(...dimensions),
      share: fc.noBias(fc.integer({ min: 20, max: 100 })),
      steps: fc.array(change, { maxLength: 2 }),
      seed: fc.noShrink(fc.noBias(fc.nat())),
    })
    .map(({ family, dimension, share, steps, seed }) => {
      const random = generator(seed);
      const count = dimension + Math.ceil((share / 100) * extra * (6 / dimension) ** 2);
      const points = times(count, FAMILIES[family](dimension, random));
      return steps.reduce((changed, step) => CHANGES[step](changed, random), points);
    })
    .filter((points) => points.every((point) => point.every(Number.isFinite)));
}
