// Makes the small polygons on which the triangulators are tried. The first ring is the outer one.
import { lake, placed, rectangle, shore } from '../inputs/shapes.js';
import { below, lattice, list, type Random, type Rows } from '../inputs/vectors.js';

export interface Family {
  readonly title: string;
  rings(random: Random): Rows[];
}

const valid = (random: Random): Rows[] => lake(100 + below(200, random), random);

function moved(size: number, to: number[]): Family['rings'] {
  return (random) => valid(random).map((ring) => placed(ring, size, to));
}

const onGrid = (ring: Rows, steps: number): Rows =>
  ring.map((point) => point.map((value) => Math.round(steps * value)));

/** Diamonds in some cells of a grid, which touch each other at their corners and the outer ring within its edges. */
function touchingHoles(random: Random): Rows[] {
  const side = 3 + below(4, random);
  const diamond = ([x, y]: number[]): Rows => [
    [2 * x, 2 * y + 1],
    [2 * x + 1, 2 * y + 2],
    [2 * x + 2, 2 * y + 1],
    [2 * x + 1, 2 * y],
  ];
  const cells = lattice(side, 2).filter(() => random() < 0.4);
  return [rectangle(0, 0, 2 * side, 2 * side), ...cells.map(diamond)];
}

/** A valid polygon on even whole numbers, with the exact midpoints of some edges, and some points twice in a row. */
function repeatedPoints(random: Random): Rows[] {
  return valid(random).map((ring) => {
    const even = placed(onGrid(ring, 1e5), 2, [0, 0]);
    return even.flatMap((point, i) => {
      const next = even[(i + 1) % even.length];
      const middle = point.map((value, k) => (value + next[k]) / 2);
      return [point, ...(random() < 0.1 ? [point] : []), ...(random() < 0.3 ? [middle] : [])];
    });
  });
}

/** A shore whose points are moved by up to about twice their spacing, as in a careless tracing. */
const selfCrossing = (random: Random): Rows[] => [
  shore(100, random).map((point) => point.map((value) => value + 0.25 * (random() - 0.5))),
];

/** The part of a ring where `side` times one coordinate is at most `limit`, by Sutherland and Hodgman's method. */
function clipped(ring: Rows, axis: number, side: number, limit: number): Rows {
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const [aOver, bOver] = [a, b].map((point) => side * point[axis] - limit);
    const crossing = a.map((value, k) => value + (aOver / (aOver - bOver)) * (b[k] - value));
    return [...(aOver <= 0 ? [a] : []), ...(aOver <= 0 === bOver <= 0 ? [] : [crossing])];
  });
}

/** A lake as a map tile holds it: each ring is clipped by itself and rounded, so that edges overlap along the border. */
function clippedTile(random: Random): Rows[] {
  const corner = list(2, () => 0.5 * random() - 0.25);
  const rings = lake(1000, random).map((ring) => {
    let part = placed(ring, 1, corner);
    for (const axis of [0, 1]) part = clipped(clipped(part, axis, -1, 0), axis, 1, 0.8);
    return onGrid(part, 4096 / 0.8);
  });
  return rings.filter((ring) => ring.length >= 3);
}

export const VALID: Family = { title: 'Valid, with holes', rings: valid };

export const FAMILIES: readonly Family[] = [
  VALID,
  { title: 'Touching holes', rings: touchingHoles },
  { title: 'Repeated and collinear points', rings: repeatedPoints },
  { title: 'Rounded to a coarse grid', rings: (random) => valid(random).map((ring) => onGrid(ring, 50)) },
  { title: 'Self-crossing', rings: selfCrossing },
  { title: 'Clipped tiles', rings: clippedTile },
  { title: 'Valid, 2 m wide in degrees', rings: moved(1e-5, [13.4, 52.5]) },
  { title: 'Valid, times 1e-200', rings: moved(1e-200, [0, 0]) },
  { title: 'Valid, times 1e200', rings: moved(1e200, [0, 0]) },
];
