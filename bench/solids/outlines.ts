// Concave hulls beside concaveman, and alpha shapes beside the triangulation that they start from.
import concaveman from 'concaveman';
import { alphaShape, concaveHull, delaunay } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow } from './row.js';

/** Uniform points, or twenty clusters of several sizes that thin out toward their rims. */
function cloudOf(kind: string, count: number): number[][] {
  const draws = generatePoints('cube', count, { dimension: 6 });
  return Array.from({ length: count }, (_, point) =>
    [0, 1].map((axis) => {
      const at = 6 * point + 3 * axis;
      if (kind === 'uniform') return draws[at];
      const cluster = point % 20;
      return draws[2 * cluster + axis] + (draws[at] + draws[at + 1] + draws[at + 2]) * 0.01 * (1 + (cluster % 4));
    }),
  );
}

function concaveRow(kind: string, count: number): SolidRow {
  return {
    name: `concaveHull, ${count.toLocaleString('en')} ${kind} points`,
    against: 'concaveman',
    prepare() {
      const points = cloudOf(kind, count);
      return { ours: () => concaveHull(points).vertices.length, other: () => concaveman(points).length };
    },
  };
}

/** On a grid, every circumradius ties with the one that is chosen. */
function alphaRow(distribution: 'cube' | 'grid', dimension: number, count: number): SolidRow {
  return {
    name: `alphaShape, ${count.toLocaleString('en')} points of a ${dimension}-d ${distribution}`,
    against: 'delaunay',
    prepare() {
      const points = generatePoints(distribution, count, { dimension });
      return {
        ours: () => alphaShape(points, { dimension }).simplices.length,
        other: () => delaunay(points, { dimension }).simplices.length,
      };
    },
  };
}

export const outlinesRows: SolidRow[] = [
  ...['uniform', 'clustered'].flatMap((kind) => [1000, 100_000].map((count) => concaveRow(kind, count))),
  ...(['cube', 'grid'] as const).flatMap((kind) => [alphaRow(kind, 2, 90_000), alphaRow(kind, 3, 27_000)]),
];
