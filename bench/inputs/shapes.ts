// Makes the polygons and segments that are triangulated.
import { cloudOfPaths } from '../shapes.js';
import type { Input } from './flat.js';
import { lattice, list, polygon, seededRandom, sideFor, type Random, type Rows } from './vectors.js';

/** Makes paths with about `count` points in all. */
export type PathMaker = (count: number, random: Random) => Rows[];

export function shapeInput(make: PathMaker): Input {
  return (count, _, seed) => cloudOfPaths(make(count, seededRandom(seed)));
}

export const placed = (ring: Rows, size: number, [x, y]: number[]): Rows =>
  ring.map((point) => [x + size * point[0], y + size * point[1]]);

const turnsGently = (a: number[], b: number[], c: number[]): boolean =>
  (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]) > 0;

/** The most that a new point lies off its edge, as a share of the edge's length. */
const ROUGHNESS = 0.25;

/**
 * A counter-clockwise fractal ring between the radii 0.5 and 1.5, by midpoint displacement. No corner turns by more than
 * a right angle, which keeps the ring from crossing itself.
 */
export function shore(count: number, random: Random): Rows {
  let ring = polygon(Math.min(count, 8));
  while (ring.length < count) {
    const finer: Rows = [];
    for (const [i, a] of ring.entries()) {
      const before = finer.at(-1) ?? ring[ring.length - 1];
      finer.push(a);
      if (finer.length + ring.length - i > count) continue;
      const b = ring[(i + 1) % ring.length];
      const after = i + 1 < ring.length ? ring[(i + 2) % ring.length] : finer[1];
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const along = 0.4 + 0.2 * random();
      const off = ROUGHNESS * (2 * random() - 1);
      const choices = [off, -off, 0].map((side) => [a[0] + along * dx - side * dy, a[1] + along * dy + side * dx]);
      finer.push(choices.find((point) => turnsGently(before, a, point) && turnsGently(point, b, after)) ?? choices[2]);
    }
    ring = finer;
  }
  return ring;
}

export const coastline: PathMaker = (count, random) => [shore(count, random)];

/** Shores of many sizes, one in each cell of a grid over the square from −0.35 to 0.35, which any shore encloses. */
function archipelago(count: number, meanCount: number, random: Random): Rows[] {
  const side = Math.max(1, sideFor(count / meanCount, 2));
  const cell = 0.7 / side;
  return lattice(side, 2).map((place) => {
    const size = 0.2 + 0.8 * random();
    const centre = place.map((step) => cell * (step + 0.5 + (1 - size) * (random() - 0.5)) - 0.35);
    return placed(shore(Math.round((meanCount * size) / 0.6), random), (cell * size) / 3, centre);
  });
}

export const islands: PathMaker = (count, random) => archipelago(count, 100, random);

/** Half of the points are on the shore, and half on the holes. */
export const lake: PathMaker = (count, random) => [
  shore(Math.ceil(count / 2), random),
  ...archipelago(count / 2, 15, random).map((ring) => ring.reverse()),
];

/** An outline with one hole. */
export const figure: PathMaker = (count, random) => [
  shore(Math.ceil(0.9 * count), random),
  placed(shore(Math.max(3, Math.floor(0.1 * count)), random), 0.3, [0, 0]).reverse(),
];

export const rectangle = (left: number, bottom: number, right: number, top: number): Rows => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export const HOLE_CORNERS = 64;

/** A square with rows of equal round holes. */
export const plate: PathMaker = (count) => {
  const side = Math.max(1, sideFor(count / HOLE_CORNERS, 2));
  const hole = polygon(HOLE_CORNERS).reverse();
  return [rectangle(-0.5, -0.5, side - 0.5, side - 0.5), ...lattice(side, 2).map((at) => placed(hole, 0.3, at))];
};

/** Thin teeth of uneven length, each nearly as long as the comb is wide. */
export const comb: PathMaker = (count, random) => {
  const teeth = Math.ceil(count / 4);
  const tooth = (i: number): Rows => rectangle(0, i / teeth, 0.5 + random() / 2, (i + 0.5) / teeth);
  return [[...list(teeth, tooth).flat(), [-0.1, 1], [-0.1, 0]]];
};

/** A strip that winds outward, with 50 points to a turn on each side, so that its edges are far longer than it is wide. */
export const spiral: PathMaker = (count) => {
  const side = (offset: number): Rows =>
    list(Math.ceil(count / 2), (i) => {
      const turns = i / 50;
      return [Math.cos, Math.sin].map((wave) => (1 + turns + offset) * wave(2 * Math.PI * turns));
    });
  return [[...side(0.5), ...side(0).reverse()]];
};

/** Long level segments, with a row of points above them and one below. Without the segments, edges would join the rows. */
export const parallels: PathMaker = (count, random) => {
  const quarter = Math.ceil(count / 4);
  const segments = list(quarter, (i) => [-1, 2].map((x) => [x, (i + 1) / (quarter + 1)]));
  return [...segments, ...list(2 * quarter, (i) => [[random(), i % 2]])];
};

/** Two sets of nearly parallel segments. `count` is the number of their crossings. */
export const crossingGrid: PathMaker = (count, random) => {
  const side = sideFor(count, 2);
  const level = (): Rows[] => list(side, (i) => [-1, side].map((x) => [x, i + random() / 2]));
  return [...level(), ...level().map((segment) => segment.map(([x, y]) => [y, x]))];
};
