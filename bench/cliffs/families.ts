// The degenerate families of the cliff benchmark. This module imports nothing, so tests and pages can use it too.

/** Points, or halfspaces `[a1, …, ad, b]` for `a · x + b ≤ 0`. */
export type Rows = number[][];

/** Uniform in [0, 1). */
export type Random = () => number;

/** Makes about `count` rows. */
type Maker = (count: number, dimension: number, random: Random) => Rows;

export interface Family {
  readonly name: string;
  readonly kind: 'points' | 'halfspaces';
  /** Those in which it is run, ascending. */
  readonly dimensions: readonly number[];
  /** Set where the dimension alone fixes the size: the dimension of the next smaller member. */
  readonly smaller?: (dimension: number) => number;
  readonly make: Maker;
}

const list = <Item>(length: number, itemAt: (i: number) => Item): Item[] => Array.from({ length }, (_, i) => itemAt(i));
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const dot = (a: number[], b: number[]): number => sum(a.map((value, k) => value * b[k]));
const below = (limit: number, random: Random): number => Math.floor(limit * random());
const axisVector = (dimension: number, axis: number): number[] => list(dimension, (k) => +(k === axis));
const gaussian = (random: Random): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const sideFor = (count: number, dimension: number): number => Math.round(count ** (1 / dimension));

function unit(vector: number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

const direction = (dimension: number, random: Random): number[] => unit(list(dimension, () => gaussian(random)));

/** Every way to join one row of each factor. */
const product = (factors: Rows[]): Rows =>
  factors.reduce((rows, factor) => rows.flatMap((row) => factor.map((part) => [...row, ...part])), [[]]);

const polygon = (sides: number): Rows =>
  list(sides, (i) => [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides)]);

const simplex = (dimension: number): Rows => list(dimension + 1, (axis) => axisVector(dimension, axis));
const lattice = (side: number, dimension: number): Rows => product(list(dimension, () => list(side, (i) => [i])));

function permutations(values: number[]): Rows {
  if (values.length === 0) return [[]];
  return values.flatMap((first) => permutations(values.filter((v) => v !== first)).map((rest) => [first, ...rest]));
}

/** An orthonormal basis whose first vector is along `first`, by Gram and Schmidt. */
function basisAround(first: number[], random: Random): Rows {
  const basis = [unit(first)];
  while (basis.length < first.length) {
    let vector = direction(first.length, random);
    for (const other of basis) {
      const along = dot(vector, other);
      vector = vector.map((value, k) => value - along * other[k]);
    }
    basis.push(unit(vector));
  }
  return basis;
}

// Changes to a family.

const shuffled =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random)
      .map((row) => ({ row, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ row }) => row);

/** Rounding leaves flat faces only nearly flat. A halfspace keeps its offset. */
const rotated =
  (make: Maker): Maker =>
  (count, dimension, random) => {
    const basis = basisAround(direction(dimension, random), random);
    const turn = (row: number[]): number[] => [...basis.map((axis) => dot(axis, row)), ...row.slice(dimension)];
    return make(count, dimension, random).map(turn);
  };

const float32 =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random).map((row) => row.map(Math.fround));

/** The halfspaces p · x ≤ 1, whose vertices are the facets of the points if those surround the origin. */
const polar =
  (make: Maker): Maker =>
  (count, dimension, random) =>
    make(count, dimension, random).map((point) => [...point, -1]);

// Points.

const inCube: Maker = (count, dimension, random) => list(count, () => list(dimension, () => 2 * random() - 1));
const onSphere: Maker = (count, dimension, random) => list(count, () => direction(dimension, random));

/** The sides differ by one at most, so that the count can be met in any dimension. */
const grid: Maker = (count, dimension) => {
  const sides = list(dimension, () => 2);
  for (let axis = 0, size = 2 ** dimension; size < count; axis = (axis + 1) % dimension) {
    size += size / sides[axis]++;
  }
  return product(sides.map((side) => list(side, (i) => [i])));
};

const cube: Maker = (_, dimension) => lattice(2, dimension).map((corner) => corner.map((bit) => 2 * bit - 1));

const cubeSurface: Maker = (count, dimension, random) =>
  inCube(count, dimension, random).map((point, i) => point.with(i % dimension, random() < 0.5 ? -1 : 1));

const wholeNumbers =
  (low: number, high: number): Maker =>
  (count, dimension, random) =>
    list(count, () => list(dimension, () => low + below(high - low + 1, random)));

/** For each cut of a complete graph, which edges it cuts. The dimension is the number of edges. */
const cuts: Maker = (_, dimension) => {
  const nodes = Math.ceil(Math.sqrt(2 * dimension));
  const sides = lattice(2, nodes - 1).map((side) => [0, ...side]);
  return sides.map((side) => side.flatMap((own, node) => side.slice(0, node).map((other) => own ^ other)));
};

/** Every sum of some of a few whole vectors. */
const zonotope: Maker = (count, dimension, random) => {
  const generators = wholeNumbers(-9, 9)(Math.max(dimension, Math.round(Math.log2(count))), dimension, random);
  const columns = list(dimension, (k) => generators.map((generator) => generator[k]));
  return lattice(2, generators.length).map((choice) => columns.map((column) => dot(column, choice)));
};

/** The dimension is even. */
const polygonProduct: Maker = (count, dimension) =>
  product(list(dimension / 2, () => polygon(Math.max(3, sideFor(count, dimension / 2)))));

const simplexProduct: Maker = (_, dimension) => product([simplex(dimension >> 1), simplex((dimension + 1) >> 1)]);
const prism: Maker = (count, dimension, random) => product([onSphere(count >> 1, dimension - 1, random), [[-1], [1]]]);

/** It lies in a hyperplane. */
const permutohedron: Maker = (_, dimension) => permutations(list(dimension, (i) => i));

/** Compounds of a few of `dimension` elements: the shares of all elements but one, and then an energy. */
const phaseDiagram: Maker = (count, dimension, random) =>
  list(count, (i) => {
    if (i < dimension) return [...axisVector(dimension - 1, i), 0];
    const atoms = list(dimension, () => 0);
    for (let kinds = 2 + below(3, random); kinds > 0; kinds--) atoms[below(dimension, random)] += 1 + below(4, random);
    const total = sum(atoms);
    return [...atoms.slice(1).map((own) => own / total), 0.2 - random()];
  });

/** In 6-d: the force and the torque of each edge of an eight-sided friction cone, at contacts on an ellipsoid. */
const wrenches: Maker = (count, _, random) =>
  onSphere(Math.ceil(count / 8), 3, random).flatMap(([u, v, w]) => {
    const [x, y, z] = [u, 2 * v, 3 * w];
    const [normal, first, second] = basisAround([-u, -v / 2, -w / 3], random);
    return polygon(8).map(([cosine, sine]) => {
      const [a, b, c] = normal.map((value, k) => value + 0.4 * (cosine * first[k] + sine * second[k]));
      return [a, b, c, y * c - z * b, z * a - x * c, x * b - y * a];
    });
  });

const cone: Maker = (count, dimension, random) =>
  onSphere(count, dimension - 1, random).map((around, i) => {
    const height = i === 0 ? 0 : random();
    return [...around.map((value) => value * height), height];
  });

const tube: Maker = (count, dimension, random) =>
  onSphere(count, dimension - 1, random).map((around) => [...around, random()]);

/** On the moment curve, which in the plane is a parabola. The facets grow as count^⌊d/2⌋, so it takes fewer points. */
const cyclic: Maker = (count, dimension) => {
  const length = dimension < 4 ? count : dimension + Math.ceil(Math.min(count / 5, 2 * Math.sqrt(count)));
  return list(length, (i) => list(dimension, (k) => (i - (length >> 1)) ** (k + 1)));
};

/** Random points of a flat along the first axes. */
const flat =
  (rank: number): Maker =>
  (count, dimension, random) =>
    list(count, () => list(dimension, (k) => (k < rank ? random() : 0.5)));

/** In the plane they are parallel, and above it skew. */
const twoLines: Maker = (count, dimension, random) =>
  list(count, (i) => {
    const point = list(dimension, () => 0);
    point[0] = i % 2;
    point[i % 2 === 0 ? 1 : dimension - 1] = random();
    return point;
  });

const clusters: Maker = (count, dimension, random) => {
  const centres = onSphere(2 * dimension, dimension, random);
  return list(count, (i) => centres[i % centres.length].map((value) => value + 1e-14 * random()));
};

// Halfspaces.

const crossPolytope = polar(cube);

/** Square matrices with no negative entry, whose rows and columns sum to 1. Each equation is two opposite halfspaces. */
const birkhoff: Maker = (_, dimension) => {
  const side = Math.sqrt(dimension);
  const rows = list(side, (i) => [...list(dimension, (k) => +(Math.floor(k / side) === i)), -1]);
  const columns = list(side, (i) => [...list(dimension, (k) => +(k % side === i)), -1]);
  const reversed = [...rows, ...columns, ...list(dimension, (k) => axisVector(dimension + 1, k))];
  return [...rows, ...columns, ...reversed.map((row) => row.map((value) => 0 - value))];
};

/** The unit cube, cut by xᵢ + xⱼ ≤ 1 for each edge of a random graph. */
const stableSets: Maker = (_, dimension, random) => {
  const axes = list(dimension, (k) => axisVector(dimension, k));
  const bounds = axes.flatMap((axis) => [
    [...axis, -1],
    [...axis.map((value) => 0 - value), 0],
  ]);
  const pairs = axes.flatMap((a, i) => axes.slice(0, i).map((b) => [...a.map((value, k) => value + b[k]), -1]));
  return [...bounds, ...pairs.filter(() => random() < 0.5)];
};

/** All planes but the base pass through one vertex. */
const pyramid: Maker = (count, dimension, random) => [
  ...onSphere(count - 1, dimension - 1, random).map((around) => [...around, 1, -1]),
  [...list(dimension - 1, () => 0), -1, -1],
];

/** The product of polygons, in an even dimension. Its vertices are many, so it takes fewer rows. */
const polygonSides: Maker = (count, dimension) => {
  const sides = polygon(Math.max(3, sideFor(count, dimension / 2)));
  const inPlane = (plane: number): Rows =>
    sides.map((side) => [...list(dimension, (k) => side[k - 2 * plane] ?? 0), -1]);
  return list(dimension / 2, inPlane).flat();
};

const oneLess = (dimension: number): number => dimension - 1;
const fewerNodes = (edges: number): number => edges - Math.floor(Math.sqrt(2 * edges));
const shorterSide = (entries: number): number => (Math.sqrt(entries) - 1) ** 2;

const familyOf =
  (kind: Family['kind']) =>
  (name: string, dimensions: number[], make: Maker, smaller?: Family['smaller']): Family => ({
    name,
    kind,
    dimensions,
    make,
    smaller,
  });
const points = familyOf('points');
const halfspaces = familyOf('halfspaces');

export const FAMILIES: readonly Family[] = [
  points('grid', [2, 3, 4, 5], grid),
  points('rotated-grid', [2, 3, 4], rotated(grid)),
  points('cube', [6, 8], cube, oneLess),
  points('shuffled-cube', [5, 7], shuffled(cube), oneLess),
  points('rotated-cube', [5, 7], rotated(cube), oneLess),
  points('cube-surface', [3, 4, 6], cubeSurface),
  points('rotated-cube-surface', [2, 3, 5], rotated(cubeSurface)),
  points('float32-cube-surface', [3, 4], float32(rotated(cubeSurface))),
  points('zero-one', [6, 8, 10, 12], wholeNumbers(0, 1)),
  points('small-integers', [3, 5, 7, 9], wholeNumbers(-1, 1)),
  points('cut-polytope', [10], cuts, fewerNodes),
  points('zonotope', [3, 4, 6], zonotope),
  points('polygon-product', [2, 4, 6], polygonProduct),
  points('float32-polygon-product', [4], float32(rotated(polygonProduct))),
  points('simplex-product', [8, 12], simplexProduct, oneLess),
  points('prism', [3, 5, 8], prism),
  points('permutohedron', [5, 6], permutohedron, oneLess),
  points('phase-diagram', [3, 4, 6, 8, 11], phaseDiagram),
  points('wrenches', [6], wrenches),
  points('float32-wrenches', [6], float32(wrenches)),
  points('cone', [3, 4, 6], cone),
  points('tube', [3, 4], tube),
  points('cyclic', [2, 4, 7, 10], cyclic),
  points('rounded-line', [2, 3, 4], rotated(flat(1))),
  points('rounded-plane', [3, 4, 7], rotated(flat(2))),
  points('two-lines', [2, 3], twoLines),
  points('clusters', [2, 3, 5], clusters),
  halfspaces('cross-polytope', [6, 8, 10], crossPolytope, oneLess),
  halfspaces('rotated-cross-polytope', [5, 7], rotated(crossPolytope), oneLess),
  halfspaces('birkhoff', [9, 16], birkhoff, shorterSide),
  halfspaces('stable-sets', [6, 9, 12], stableSets, oneLess),
  halfspaces('pyramid', [3, 4, 6, 8], pyramid),
  halfspaces('polygon-sides', [2, 4, 6], polygonSides),
  halfspaces('integer-rows', [2, 3, 5, 7, 10], polar(wholeNumbers(-1, 1))),
  halfspaces('polar-prism', [3, 5, 8], polar(prism)),
  halfspaces('polar-wrenches', [6], polar(wrenches)),
  halfspaces('float32-pyramid', [3, 5], float32(rotated(pyramid))),
];

/** Input in general position, against which the families are held. */
export const RANDOM_FAMILIES: readonly Family[] = [
  points('random-in-cube', [], inCube),
  points('random-on-sphere', [], onSphere),
  halfspaces('random-tangents', [], polar(onSphere)),
];
