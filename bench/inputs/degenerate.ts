// Makes degenerate points and halfspaces.
import {
  axisVector,
  basisAround,
  below,
  direction,
  dot,
  lattice,
  list,
  permutations,
  polygon,
  product,
  sideFor,
  simplex,
  sum,
  type Random,
  type Rows,
} from './vectors.js';

/** Makes about `count` rows. */
export type Maker = (count: number, dimension: number, random: Random) => Rows;

// Changes to a family.

export const shuffled =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random)
      .map((row) => ({ row, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ row }) => row);

/** Rounding leaves flat faces only nearly flat. A halfspace keeps its offset. */
export const rotated =
  (make: Maker): Maker =>
  (count, dimension, random) => {
    const basis = basisAround(direction(dimension, random), random);
    const turn = (row: number[]): number[] => [...basis.map((axis) => dot(axis, row)), ...row.slice(dimension)];
    return make(count, dimension, random).map(turn);
  };

export const float32 =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random).map((row) => row.map(Math.fround));

/** The halfspaces p · x ≤ 1, whose vertices are the facets of the points if those surround the origin. */
export const polar =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random).map((point) => [...point, -1]);

// Points.

export const inCube: Maker = (count, dimension, random) => list(count, () => list(dimension, () => 2 * random() - 1));
export const onSphere: Maker = (count, dimension, random) => list(count, () => direction(dimension, random));

/** The sides differ by one at most, so that the count can be met in any dimension. */
export const grid: Maker = (count, dimension) => {
  const sides = list(dimension, () => 2);
  for (let axis = 0, size = 2 ** dimension; size < count; axis = (axis + 1) % dimension) {
    size += size / sides[axis]++;
  }
  return product(sides.map((side) => list(side, (i) => [i])));
};

export const cube: Maker = (_, dimension) => lattice(2, dimension).map((corner) => corner.map((bit) => 2 * bit - 1));

export const cubeSurface: Maker = (count, dimension, random) =>
  inCube(count, dimension, random).map((point, i) => point.with(i % dimension, random() < 0.5 ? -1 : 1));

export const wholeNumbers =
  (low: number, high: number): Maker =>
  (count, dimension, random) =>
    list(count, () => list(dimension, () => low + below(high - low + 1, random)));

/** For each cut of a complete graph, which edges it cuts. The dimension is the number of edges. */
export const cuts: Maker = (_, dimension) => {
  const nodes = Math.ceil(Math.sqrt(2 * dimension));
  const sides = lattice(2, nodes - 1).map((side) => [0, ...side]);
  return sides.map((side) => side.flatMap((own, node) => side.slice(0, node).map((other) => own ^ other)));
};

/** Every sum of some of a few whole vectors. */
export const zonotope: Maker = (count, dimension, random) => {
  const generators = wholeNumbers(-9, 9)(Math.max(dimension, Math.round(Math.log2(count))), dimension, random);
  const columns = list(dimension, (k) => generators.map((generator) => generator[k]));
  return lattice(2, generators.length).map((choice) => columns.map((column) => dot(column, choice)));
};

/** The dimension is even. */
export const polygonProduct: Maker = (count, dimension) =>
  product(list(dimension / 2, () => polygon(Math.max(3, sideFor(count, dimension / 2)))));

export const simplexProduct: Maker = (_, dimension) =>
  product([simplex(dimension >> 1), simplex((dimension + 1) >> 1)]);
export const prism: Maker = (count, dimension, random) =>
  product([onSphere(count >> 1, dimension - 1, random), [[-1], [1]]]);

/** It lies in a hyperplane. */
export const permutohedron: Maker = (_, dimension) => permutations(list(dimension, (i) => i));

/** Compounds of a few of `dimension` elements: the shares of all elements but one, and then an energy. */
export const phaseDiagram: Maker = (count, dimension, random) =>
  list(count, (i) => {
    if (i < dimension) return [...axisVector(dimension - 1, i), 0];
    const atoms = list(dimension, () => 0);
    for (let kinds = 2 + below(3, random); kinds > 0; kinds--) atoms[below(dimension, random)] += 1 + below(4, random);
    const total = sum(atoms);
    return [...atoms.slice(1).map((own) => own / total), 0.2 - random()];
  });

/** In 6-d: the force and the torque of each edge of an eight-sided friction cone, at contacts on an ellipsoid. */
export const wrenches: Maker = (count, _, random) =>
  onSphere(Math.ceil(count / 8), 3, random).flatMap(([u, v, w]) => {
    const [x, y, z] = [u, 2 * v, 3 * w];
    const [normal, first, second] = basisAround([-u, -v / 2, -w / 3], random);
    return polygon(8).map(([cosine, sine]) => {
      const [a, b, c] = normal.map((value, k) => value + 0.4 * (cosine * first[k] + sine * second[k]));
      return [a, b, c, y * c - z * b, z * a - x * c, x * b - y * a];
    });
  });

export const cone: Maker = (count, dimension, random) =>
  onSphere(count, dimension - 1, random).map((around, i) => {
    const height = i === 0 ? 0 : random();
    return [...around.map((value) => value * height), height];
  });

export const tube: Maker = (count, dimension, random) =>
  onSphere(count, dimension - 1, random).map((around) => [...around, random()]);

/** On the moment curve, which in the plane is a parabola. The facets grow as count^⌊d/2⌋, so it takes fewer points. */
export const cyclic: Maker = (count, dimension) => {
  const length = dimension < 4 ? count : dimension + Math.ceil(Math.min(count / 5, 2 * Math.sqrt(count)));
  return list(length, (i) => list(dimension, (k) => (i - (length >> 1)) ** (k + 1)));
};

/** Random points of a flat along the first axes. */
export const flat =
  (rank: number): Maker =>
  (count, dimension, random) =>
    list(count, () => list(dimension, (k) => (k < rank ? random() : 0.5)));

/** In the plane they are parallel, and above it skew. */
export const twoLines: Maker = (count, dimension, random) =>
  list(count, (i) => {
    const point = list(dimension, () => 0);
    point[0] = i % 2;
    point[i % 2 === 0 ? 1 : dimension - 1] = random();
    return point;
  });

export const clusters: Maker = (count, dimension, random) => {
  const centres = onSphere(2 * dimension, dimension, random);
  return list(count, (i) => centres[i % centres.length].map((value) => value + 1e-14 * random()));
};

// Halfspaces.

export const crossPolytope = polar(cube);

/** Square matrices with no negative entry, whose rows and columns sum to 1. Each equation is two opposite halfspaces. */
export const birkhoff: Maker = (_, dimension) => {
  const side = Math.sqrt(dimension);
  const rows = list(side, (i) => [...list(dimension, (k) => +(Math.floor(k / side) === i)), -1]);
  const columns = list(side, (i) => [...list(dimension, (k) => +(k % side === i)), -1]);
  const reversed = [...rows, ...columns, ...list(dimension, (k) => axisVector(dimension + 1, k))];
  return [...rows, ...columns, ...reversed.map((row) => row.map((value) => 0 - value))];
};

/** The unit cube, cut by xᵢ + xⱼ ≤ 1 for each edge of a random graph. */
export const stableSets: Maker = (_, dimension, random) => {
  const axes = list(dimension, (k) => axisVector(dimension, k));
  const bounds = axes.flatMap((axis) => [
    [...axis, -1],
    [...axis.map((value) => 0 - value), 0],
  ]);
  const pairs = axes.flatMap((a, i) => axes.slice(0, i).map((b) => [...a.map((value, k) => value + b[k]), -1]));
  return [...bounds, ...pairs.filter(() => random() < 0.5)];
};

/** All planes but the base pass through one vertex. */
export const pyramid: Maker = (count, dimension, random) => [
  ...onSphere(count - 1, dimension - 1, random).map((around) => [...around, 1, -1]),
  [...list(dimension - 1, () => 0), -1, -1],
];

/** The product of polygons, in an even dimension. Its vertices are many, so it takes fewer rows. */
export const polygonSides: Maker = (count, dimension) => {
  const sides = polygon(Math.max(3, sideFor(count, dimension / 2)));
  const inPlane = (plane: number): Rows =>
    sides.map((side) => [...list(dimension, (k) => side[k - 2 * plane] ?? 0), -1]);
  return list(dimension / 2, inPlane).flat();
};
