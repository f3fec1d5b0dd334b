// The hard inputs that each library is tried on.
import { generatePoints, type Distribution, type GenerateOptions } from 'hullwright/testing';

export interface Family {
  readonly title: string;
  readonly dimension: number;
  points(seed: number): Float64Array;
}

type Change = (value: number, axis: number) => number;

function family(title: string, distribution: Distribution, options: GenerateOptions, change?: Change): Family {
  const { dimension = 3 } = options;
  return {
    title: `${dimension}-d ${title}`,
    dimension,
    points(seed) {
      // The count follows the seed, so that grids differ too.
      const points = generatePoints(distribution, 400 + 10 * seed, { ...options, seed });
      return change ? points.map((value, at) => change(value, at % dimension)) : points;
    },
  };
}

const rotate = true;

export const FAMILIES: readonly Family[] = [
  family('ball', 'ball', {}),
  family('integer grid', 'grid', {}),
  family('rotated grid', 'grid', { rotate }),
  family('rotated grid, 1e6 from the origin', 'grid', { rotate }, (value) => value + 1e6),
  family('rotated grid in float32', 'grid', { rotate }, Math.fround),
  family('cube surface, noise 1e-14', 'cube-surface', { noise: 1e-14 }),
  family('rotated lens', 'lens', { rotate }),
  family('rotated cone', 'cone', { rotate }),
  family('clusters within 1e-13', 'near-duplicates', {}),
  family('disc 1e-14 thick', 'ball', {}, (value, axis) => (axis === 2 ? value * 1e-14 : value)),
  family('ball of size 1e-120', 'ball', {}, (value) => value * 1e-120),
  family('ball of size 1e120', 'ball', {}, (value) => value * 1e120),
  family('disc', 'ball', { dimension: 2 }),
  family('rotated grid', 'grid', { dimension: 2, rotate }),
  family('clusters within 1e-13', 'near-duplicates', { dimension: 2 }),
  family('disc of size 1e-16', 'ball', { dimension: 2 }, (value) => value * 1e-16),
  family('clusters within 1e-13', 'near-duplicates', { dimension: 4 }),
];
