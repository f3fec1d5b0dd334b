// Prints the table of docs/experiments.md. It counts and does not time, so every machine prints the same.
import * as algorithms from 'hullwright/algorithms';
import { markdownTable } from 'markdown-table';
import { whole } from '../table.js';
import { shell } from './input.js';

interface Row {
  readonly name: keyof typeof algorithms;
  readonly dimension: number;
  readonly bound: string;
  /** Larger inputs would take minutes. */
  readonly maxCount?: number;
}

const ROWS: Row[] = [
  { name: 'naiveHull', dimension: 2, bound: 'n³', maxCount: 1e3 },
  { name: 'grahamScan', dimension: 2, bound: 'n log n' },
  { name: 'monotoneChain', dimension: 2, bound: 'n log n' },
  { name: 'jarvisMarch', dimension: 2, bound: 'n h' },
  { name: 'kirkpatrickSeidel', dimension: 2, bound: 'n log h' },
  { name: 'chanHull', dimension: 2, bound: 'n log h' },
  { name: 'randomizedIncremental', dimension: 2, bound: 'n log n, expected' },
  { name: 'giftWrap', dimension: 3, bound: 'n h' },
  { name: 'preparataHong', dimension: 3, bound: 'n log n' },
  { name: 'chanHull', dimension: 3, bound: 'n log h' },
  { name: 'randomizedIncremental', dimension: 3, bound: 'n log n, expected' },
];

/** The number of points, and the number of vertices. */
const SIZES = [
  [1e2, 10],
  [1e3, 10],
  [1e4, 10],
  [1e5, 10],
  [1e5, 100],
  [1e5, 1000],
];

const columns = SIZES.map(([count, vertexCount]) => {
  const inputs = new Map([2, 3].map((dimension) => [dimension, shell(count, vertexCount, dimension)]));
  return ROWS.map(({ name, dimension, maxCount = Infinity }) => {
    if (count > maxCount) return '–';
    const { vertices, stats } = algorithms[name](inputs.get(dimension) ?? []);
    if (vertices.length !== vertexCount) {
      throw new Error(`${name} found ${vertices.length} of ${vertexCount} vertices.`);
    }
    return whole(stats.distanceTests / count);
  });
});

const header = ['Algorithm', 'd', 'Bound', ...SIZES.map(([n, h]) => `n = ${whole(n)}, h = ${whole(h)}`)];
const lines = ROWS.map((row, i) => [
  `\`${row.name}\``,
  `${row.dimension}`,
  row.bound,
  ...columns.map((cells) => cells[i]),
]);
console.log(markdownTable([header, ...lines], { align: header.map((_, column) => (column < 3 ? 'l' : 'r')) }));
