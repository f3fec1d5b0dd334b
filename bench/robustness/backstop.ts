// Counts how often merged mode needs its backstop.
import { readFileSync } from 'node:fs';
import { readPoints } from 'hullwright/io';
import { generatePoints, type Distribution } from 'hullwright/testing';
import { markdownTable } from 'markdown-table';
import { cylinder, type Input } from '../inputs/flat.js';
import { seededRandom } from '../inputs/vectors.js';
import { rotate } from '../internals.js';
import { countOf, SEEDS, trial, widest } from './tally.js';

interface Family {
  readonly title: string;
  readonly make: Input;
  readonly tolerance?: number;
  readonly only3d?: boolean;
}

/** The points of a cloud in each dimension. */
const COUNTS = { 2: 1000, 3: 1000, 4: 625, 5: 243 };

function turned(make: Input): Input {
  return (count, dimension, seed) => {
    const points = make(count, dimension, seed);
    rotate(points, dimension, seededRandom(seed));
    return points;
  };
}

function drawn(distribution: Distribution, noise = 0): Input {
  return (count, dimension, seed) => generatePoints(distribution, count, { dimension, seed, rotate: true, noise });
}

function inFloat32(make: Input): Input {
  return (...shape) => make(...shape).map(Math.fround);
}

// This module runs from build/bench/robustness.
const bracket: Input = () =>
  readPoints(readFileSync(new URL('../../../examples/bracket.stl', import.meta.url))).coordinates;

const FAMILIES: readonly Family[] = [
  { title: 'Grid', make: drawn('grid') },
  { title: 'Cube surface', make: drawn('cube-surface') },
  { title: 'Cube surface in float32, tolerance 2e-7', make: inFloat32(drawn('cube-surface')), tolerance: 2e-7 },
  { title: 'Cylinder', make: turned(cylinder), only3d: true },
  { title: 'The example part', make: turned(bracket), only3d: true },
  { title: 'The same in float32, tolerance 2e-5', make: inFloat32(turned(bracket)), tolerance: 2e-5, only3d: true },
  { title: 'Sphere', make: drawn('sphere') },
  { title: 'Sphere, tolerance 0.003', make: drawn('sphere'), tolerance: 0.003 },
  { title: 'Cone', make: drawn('cone') },
  { title: 'Lens', make: drawn('lens') },
  { title: 'Clusters within 1e-13', make: drawn('near-duplicates') },
  { title: 'Grid with noise of 1e-13', make: drawn('grid', 1e-13) },
];

/** How often the backstop runs, and the greatest width. */
export function backstopTable(): string {
  const rows = FAMILIES.map(({ title, make, tolerance, only3d }) => {
    console.error(title);
    const cells = Object.entries(COUNTS).map(([dimension, count]) => {
      if (only3d && dimension !== '3') return '';
      const trials = SEEDS.map((seed) => trial(make(count, +dimension, seed), +dimension, tolerance));
      const fault = trials.some(({ failed }) => failed) ? ' FAULT' : '';
      return `${countOf(trials, ({ backstop }) => backstop)} (${widest(trials.map(({ merges }) => merges))})${fault}`;
    });
    return [title, ...cells];
  });
  return markdownTable([['Rotated input', ...Object.keys(COUNTS).map((dimension) => `${dimension}-d`)], ...rows]);
}
