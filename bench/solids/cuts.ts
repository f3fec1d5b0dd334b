// The rows for `clip`, `intersection` and `minkowskiSum`. Each run builds its hulls anew, so nothing prepared is reused.
import { clip, convexHull, intersection, minkowskiSum, type Hull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { toTriples } from '../clouds.js';
import type { SolidRow } from './row.js';

const sphere = (count: number, seed: number, shift = 0): Float64Array =>
  generatePoints('sphere', count, { seed }).map((value) => value + shift);
const hullOf = (points: Float64Array): Hull => convexHull(points, { dimension: 3 });

function intersectionRow(count: number): SolidRow {
  return {
    name: `Two hulls of ${count.toLocaleString('en')} vertices and their \`intersection\``,
    against: 'manifold-3d',
    async prepare() {
      const library = await (await import('manifold-3d')).default();
      library.setup();
      const clouds = [sphere(count, 1), sphere(count, 2, 0.15)];
      const triples = clouds.map((cloud) => toTriples(cloud));
      const other = (): number => {
        const [a, b] = triples.map((points) => library.Manifold.hull(points));
        const common = a.intersect(b);
        const volume = common.volume();
        for (const solid of [a, b, common]) solid.delete();
        return volume;
      };
      return { ours: () => intersection(hullOf(clouds[0]), hullOf(clouds[1])).volume, other, agreement: 1e-6 };
    },
  };
}

function sumRow(count: number): SolidRow {
  return {
    name: `Two hulls of ${count.toLocaleString('en')} vertices and their \`minkowskiSum\``,
    against: 'the merged hull of all sums',
    prepare() {
      const [a, b] = [sphere(count, 1), sphere(count, 2)];
      const other = (): number => {
        const sums = new Float64Array((a.length * b.length) / 3);
        for (let i = 0, at = 0; i < a.length; i += 3) {
          for (let j = 0; j < b.length; j += 3) for (let k = 0; k < 3; k++) sums[at++] = a[i + k] + b[j + k];
        }
        return convexHull(sums, { dimension: 3, mode: 'merged' }).volume;
      };
      return { ours: () => minkowskiSum(hullOf(a), hullOf(b)).volume, other, agreement: 1e-12 };
    },
  };
}

export const cutsRows: SolidRow[] = [
  {
    name: 'A hull of 100,000 vertices, its `clip` by a plane, and the planes of that',
    against: 'the hull and its planes',
    prepare() {
      const points = sphere(100_000, 1);
      return {
        ours: () => clip(hullOf(points), [[0.3, 0.5, 0.7, -0.05]]).facetTable.count,
        other: () => hullOf(points).facetTable.count,
      };
    },
  },
  intersectionRow(1000),
  intersectionRow(10_000),
  sumRow(1000),
  sumRow(4000),
];
