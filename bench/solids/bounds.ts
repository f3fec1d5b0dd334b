// The rows for `orientedBox` and `enclosingBall`, each beside the hull of the same points.
import { convexHull, enclosingBall, orientedBox } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow } from './row.js';

const IN_SPACE = { dimension: 3 };

const onSphere = (fromPole: number, longitude: number): number[] => [
  Math.sin(fromPole) * Math.cos(longitude),
  Math.sin(fromPole) * Math.sin(longitude),
  Math.cos(fromPole),
];

const SHAPES = {
  sphere: (count: number) => generatePoints('sphere', count),
  ellipsoid: (count: number) => generatePoints('sphere', count).map((value, at) => value * (1 + (at % 3))),
  'Fibonacci sphere': (count: number) =>
    new Float64Array(3 * count).map((_, at) => {
      const vertex = Math.floor(at / 3);
      return onSphere(Math.acos(1 - (2 * vertex + 1) / count), vertex * Math.PI * (3 - Math.sqrt(5)))[at % 3];
    }),
  globe: (count: number) =>
    new Float64Array(3 * count).map((_, at) => {
      const vertex = Math.floor(at / 3);
      const meridians = Math.round(Math.sqrt(1.6 * count));
      const fromPole = (Math.PI * (Math.floor(vertex / meridians) + 0.5) * meridians) / count;
      return onSphere(fromPole, (2 * Math.PI * vertex) / meridians)[at % 3];
    }),
  cylinder: (count: number) =>
    new Float64Array(3 * count).map((_, at) => {
      const vertex = Math.floor(at / 3);
      const angle = (4 * Math.PI * (vertex >> 1)) / count;
      return [Math.cos(angle), Math.sin(angle), 3 * (vertex % 2)][at % 3];
    }),
};

const boxRow = (shape: keyof typeof SHAPES, count: number): SolidRow => ({
  name: `orientedBox, ${shape} of ${count.toLocaleString('en')} vertices`,
  against: "the hull's own build",
  prepare() {
    const points = SHAPES[shape](count);
    const hull = convexHull(points, IN_SPACE);
    return { ours: () => orientedBox(hull).volume, other: () => convexHull(points, IN_SPACE).vertices.length };
  },
});

const ballRow = (where: 'in a ball' | 'on a sphere', count: number): SolidRow => ({
  name: `enclosingBall, ${count.toLocaleString('en')} points ${where}`,
  against: 'convexHull',
  prepare() {
    const points = generatePoints(where === 'in a ball' ? 'ball' : 'sphere', count);
    return {
      ours: () => enclosingBall(points, IN_SPACE).radius,
      other: () => convexHull(points, IN_SPACE).vertices.length,
    };
  },
});

export const boundsRows: SolidRow[] = [
  ...[1000, 100_000].flatMap((count) => [
    boxRow('sphere', count),
    boxRow('ellipsoid', count),
    boxRow('cylinder', count),
  ]),
  ...[1000, 20_000].flatMap((count) => [boxRow('Fibonacci sphere', count), boxRow('globe', count)]),
  ballRow('in a ball', 1_000_000),
  ballRow('on a sphere', 100_000),
];
