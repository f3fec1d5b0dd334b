// How the toolbox's processor time grows when its input grows tenfold: about 10 to 13 for n log n, and 100 for n².
// Usage: npm run bench:toolbox [-- PART_OF_A_ROW'S_NAME]
import {
  approximateHull,
  convexHull,
  convexLayers,
  diameter,
  IncrementalHull,
  intersects,
  lowerEnvelope,
} from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { median } from '../median.js';
import { hardware } from '../report.js';
import { table } from '../table.js';

interface Input {
  readonly points: Float64Array;
  readonly dimension: number;
}
type Shape = (count: number) => Input;
/** Prepares the work that is timed. */
type Task = (input: Input) => () => unknown;

const SMALL = 5000;
const ROUNDS = 3;

const drawn =
  (name: Parameters<typeof generatePoints>[0], dimension: number): Shape =>
  (count) => ({ points: generatePoints(name, count, { dimension, seed: 1 }), dimension });

const listed =
  (pointAt: (i: number, count: number) => number[]): Shape =>
  (count) => ({
    points: Float64Array.from(Array.from({ length: count }, (_, i) => pointAt(i, count)).flat()),
    dimension: pointAt(0, count).length,
  });

/** Ever larger copies of a simplex, whose corners are given flat. */
const nested = (dimension: number, corners: number[]): Shape =>
  listed((i) => {
    const at = (i * dimension) % corners.length;
    return corners.slice(at, at + dimension).map((value) => value * (1 + Math.floor(i / (dimension + 1))));
  });

const sortedSphere = listed((i, count) => {
  const z = 1 - (2 * i + 1) / count;
  return [Math.sqrt(1 - z * z) * Math.cos(2.4 * i), Math.sqrt(1 - z * z) * Math.sin(2.4 * i), z];
});

const crossedArcs = listed((i, count) => {
  const angle = 0.01 * (i / count - 0.5);
  const [x, y, z] = i % 2 ? [Math.cos(angle), Math.sin(angle), 0] : [1 - Math.cos(angle), 0, Math.sin(angle)];
  return [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, z];
});

const stream: Task =
  ({ points, dimension }) =>
  () => {
    const hull = new IncrementalHull({ dimension });
    for (let at = 0; at < points.length; at += dimension) hull.add(points.subarray(at, at + dimension));
  };
const within =
  (distance: number): Task =>
  ({ points, dimension }) =>
  () =>
    approximateHull(points, { dimension, distance });
const layers: Task =
  ({ points, dimension }) =>
  () =>
    convexLayers(points, { dimension });
const longest: Task =
  ({ points, dimension }) =>
  () =>
    diameter(points, { dimension });
const envelope: Task =
  ({ points }) =>
  () =>
    lowerEnvelope(points);
const grazes: Task = ({ points, dimension }) => {
  const [a, b] = [points, points.map((value) => value + 0.577)].map((part) => convexHull(part, { dimension }));
  return () => Array.from({ length: 1000 }, () => intersects(a, b));
};

const ROWS: [string, Task, Shape][] = [
  ['`IncrementalHull`, one by one: circle', stream, drawn('sphere', 2)],
  ['`IncrementalHull`, one by one: sphere', stream, drawn('sphere', 3)],
  ['`IncrementalHull`, one by one: sorted sphere', stream, sortedSphere],
  ['`IncrementalHull`, one by one: 3-d grid', stream, drawn('grid', 3)],
  ['`approximateHull` within 0.001: sphere', within(0.001), drawn('sphere', 3)],
  ['`approximateHull` within 0.1: 6-d cube', within(0.1), drawn('cube', 6)],
  ['`convexLayers`: square', layers, drawn('cube', 2)],
  ['`convexLayers`: 2-d grid', layers, drawn('grid', 2)],
  ['`convexLayers`: nested triangles', layers, nested(2, [0, 1, -1, -1, 1, -1])],
  ['`convexLayers`: ball', layers, drawn('ball', 3)],
  ['`convexLayers`: nested tetrahedra', layers, nested(3, [1, 1, 1, -1, -1, 1, 1, -1, -1, -1, 1, -1])],
  ['`diameter`: circle', longest, drawn('sphere', 2)],
  ['`diameter`: sphere', longest, drawn('sphere', 3)],
  ['`diameter`: 6-d sphere', longest, drawn('sphere', 6)],
  ['`diameter`: two crossed arcs', longest, crossedArcs],
  ['`intersects`, 1,000 times: grazing spheres', grazes, drawn('sphere', 3)],
  ['`lowerEnvelope`: one piece', envelope, listed((i) => (i ? [i, 1, i + 0.5, 2] : [0, 0, 1e9, 0]))],
  ['`lowerEnvelope`: random segments', envelope, drawn('cube', 4)],
  ['`lowerEnvelope`: n pieces', envelope, listed((i, count) => [0, i * i, count, i * i - 2 * count * i])],
];

/** The median of a few runs after one to warm up. */
function milliseconds(work: () => unknown): number {
  work();
  return median(
    Array.from({ length: ROUNDS }, () => {
      const start = process.cpuUsage();
      work();
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000;
    }),
  );
}

const HEADER = ['Work', 'n = 5,000, ms', 'n = 50,000, ms', 'Growth'];
const lines: string[][] = [];
for (const [name, task, shape] of ROWS.filter(([row]) => row.includes(process.argv[2] ?? ''))) {
  // The large input goes first, so that the small one is not timed with the compiler's work.
  const [large, small] = [10 * SMALL, SMALL].map((count) => milliseconds(task(shape(count))));
  lines.push([name, small.toFixed(0), large.toFixed(0), `${(large / small).toFixed(1)}×`]);
}
console.log(`${hardware()}\n`);
console.log(table(HEADER, lines));
