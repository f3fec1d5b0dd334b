// The rows for `orientedBox` and `enclosingBall`, each beside the hull of the same points.
import { convexHull, enclosingBall, orientedBox } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow } from './row.js';

const IN_SPACE = { dimension: 3 };

const SHAPES = {
  sphere: (count: number) => generatePoints('sphere', count),
  ellipsoid: (count: number) => generatePoints('sphere', count).map((value, at) => value * (1 + (at % 3))),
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
  ballRow('in a ball', 1_000_000),
  ballRow('on a sphere', 100_000),
];
