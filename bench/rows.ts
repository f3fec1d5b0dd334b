// Lists the benchmark's workloads and their goals.
import type { PeerId } from './contestants.js';
import { cylinder, gaussian, generated, sortedByX, type Input } from './inputs.js';
import type { Job, Shape } from './task.js';

export interface Row {
  readonly group: string;
  readonly name: string;
  readonly input: Input;
  /** The points in one cloud. */
  readonly count: number;
  readonly dimension: number;
  /** The least wanted ratio of the faster native peer's time to ours. */
  readonly goal?: number;
  /** `'exact'` by default. */
  readonly job?: Job;
  /** A Float64Array by default. Peers always get the form that they want. */
  readonly shape?: Shape;
  /** How many different clouds one pass holds. Repeating a tiny one would let the processor learn its branches. */
  readonly clouds?: number;
  /** The one peer that the ratio is taken to, where the other's answer is not the exact hull. */
  readonly against?: PeerId;
  /** The only peers to run, where a row repeats the points of another on which the rest are slower. */
  readonly peers?: readonly PeerId[];
  /** Whether nearly all points are interior, so that reading them once is the limit. */
  readonly interior?: boolean;
}

type Fields = Omit<Row, 'group' | 'name' | 'input' | 'count' | 'dimension'>;
type Entry = [name: string, input: Input, count: number, dimension: number, fields: Fields];

function group(title: string, shared: Fields, entries: Entry[]): Row[] {
  return entries.map(([name, input, count, dimension, own]) => ({
    group: title,
    name,
    input,
    count,
    dimension,
    ...shared,
    ...own,
  }));
}

const ball = generated('ball');
const cube = generated('cube');
const sphere = generated('sphere');
const grid = generated('grid');
const rotatedCubeSurface = generated('cube-surface', true);
/** Rounded to what a Float32Array holds, so that the peers get the same points. */
const singleCube: Input = (...parameters) => cube(...parameters).map(Math.fround);

export const ROWS: readonly Row[] = [
  ...group('2-d', {}, [
    ['disk', ball, 1e6, 2, { goal: 4, interior: true }],
    ['circle', sphere, 1e6, 2, { goal: 1.2 }],
  ]),
  ...group('3-d', {}, [
    ['cube', cube, 1e6, 3, { goal: 15, interior: true }],
    ['ball', ball, 1e6, 3, { goal: 10, interior: true }],
    ['gaussian', gaussian, 1e6, 3, { goal: 15, interior: true }],
    ['sphere', sphere, 1e5, 3, { goal: 4 }],
    ['collider', ball, 100, 3, { goal: 2, clouds: 1000 }],
  ]),
  ...group('degenerate', {}, [
    ['grid', grid, 1e6, 3, { goal: 3 }],
    ['cylinder', cylinder, 4000, 3, { goal: 15 }],
    ['rotated-cube-surface', rotatedCubeSurface, 1e5, 3, { goal: 5, against: 'cgal' }],
  ]),
  ...group('merged', { job: 'merged', peers: ['qhull'] }, [
    ['ball', ball, 1e6, 3, { goal: 10, interior: true }],
    ['sphere', sphere, 1e5, 3, { goal: 2, peers: ['qhull', 'cgal'] }],
    ['rotated-cube-surface', rotatedCubeSurface, 1e5, 3, { goal: 1.5 }],
    ['cube-surface-4d', generated('cube-surface'), 5000, 4, { goal: 1 }],
  ]),
  ...group('high', {}, [
    ['ball-4d', ball, 1e5, 4, { goal: 4 }],
    ['sphere-5d', sphere, 2000, 5, { goal: 1.5 }],
    ['cube-6d', cube, 1000, 6, { goal: 1.5 }],
    ['cube-8d', cube, 100, 8, { goal: 1 }],
  ]),
  ...group('delaunay', { job: 'delaunay' }, [
    ['square', cube, 1e6, 2, { goal: 1.2 }],
    ['grid-2d', grid, 250_000, 2, { goal: 1 }],
    ['cube', cube, 1e5, 3, { goal: 1.2 }],
    ['grid-3d', grid, 27_000, 3, { goal: 1 }],
  ]),
  ...group('variants', { peers: ['qhull'], interior: true }, [
    ['cube-tuples', cube, 1e6, 3, { shape: 'tuples' }],
    ['cube-objects', cube, 1e6, 3, { shape: 'objects' }],
    ['cube-float32', singleCube, 1e6, 3, { shape: 'Float32Array' }],
    ['cube-no-wasm', cube, 1e6, 3, { job: 'scalar' }],
    ['ball-no-wasm', ball, 1e6, 3, { job: 'scalar' }],
    ['disk-no-wasm', ball, 1e6, 2, { job: 'scalar' }],
    ['cube-sorted', sortedByX(cube), 1e6, 3, {}],
    ['ball-sorted', sortedByX(ball), 1e6, 3, {}],
    ['sphere-with-facets', sphere, 1e5, 3, { job: 'facets', interior: false }],
  ]),
];

export const rowId = (row: Row): string => `${row.group}/${row.name}`;

/** The words that choose a row on the command line. */
export const rowSelectors = (row: Row): string[] => [row.group, row.name, rowId(row)];

/** The coordinates of all of a row's clouds, one cloud after another. */
export function generate({ input, count, dimension, clouds = 1 }: Row, seed: number): Float64Array {
  const coordinates = new Float64Array(clouds * count * dimension);
  for (let cloud = 0; cloud < clouds; cloud++) {
    coordinates.set(input(count, dimension, seed + cloud), cloud * count * dimension);
  }
  return coordinates;
}
