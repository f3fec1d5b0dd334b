// Covers of few corners, beside the build of the true hull.
import { approximateHull, convexHull } from 'hullwright';
import { collider } from '../inputs/colliders.js';
import { generated } from '../inputs/flat.js';
import { machinedPart } from '../inputs/part.js';
import type { SolidRow } from './row.js';

function coverRow(subject: string, maxVertices: number, make: () => Float64Array[]): SolidRow {
  return {
    name: `cover of ${maxVertices}, ${subject}`,
    against: 'convexHull',
    prepare() {
      const clouds = make();
      const total = (volumeOf: (points: Float64Array) => number): number =>
        clouds.reduce((sum, points) => sum + volumeOf(points), 0);
      return {
        ours: () => total((points) => approximateHull(points, { dimension: 3, maxVertices, cover: true }).hull.volume),
        other: () => total((points) => convexHull(points, { dimension: 3 }).volume),
        calls: clouds.length,
        agreement: 0.1,
      };
    },
  };
}

const colliders = (): Float64Array[] => Array.from({ length: 100 }, (_, seed) => collider(0, 3, seed));

export const coverRows: SolidRow[] = [
  coverRow('machined part of 30,000 points', 32, () => [machinedPart(30_000, 3, 1)]),
  coverRow('sphere of 100,000 points', 32, () => [generated('sphere')(100_000, 3, 1)]),
  coverRow('small colliders', 32, colliders),
  coverRow('small colliders', 16, colliders),
];
