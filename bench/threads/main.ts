// Times hullwright/parallel against the synchronous call, in turns within one process.
// Usage: npm run bench:threads [-- PART_OF_A_ROW'S_NAME]
import { availableParallelism, cpus } from 'node:os';
import { convexHull, type Hull } from 'hullwright';
import { convexHullAsync, convexHulls } from 'hullwright/parallel';
import { generatePoints, type Distribution } from 'hullwright/testing';
import { markdownTable } from 'markdown-table';
import { splitClouds } from '../clouds.js';
import { median } from '../timing.js';

interface Contest {
  synchronous(): Hull[];
  parallel(): Promise<Hull[]>;
}

const WARM_UP_ROUNDS = 5;
const ROUNDS = 15;
const options = { dimension: 3 };

function pointsIn(
  distribution: Distribution,
  count: number,
  Memory: new (bytes: number) => ArrayBufferLike,
): Float64Array {
  const points = new Float64Array(new Memory(24 * count));
  points.set(generatePoints(distribution, count));
  return points;
}

function oneCloud(distribution: Distribution, Memory: new (bytes: number) => ArrayBufferLike): Contest {
  const points = pointsIn(distribution, 20_000_000, Memory);
  return {
    synchronous: () => [convexHull(points, options)],
    parallel: async () => [await convexHullAsync(points, options)],
  };
}

function manyClouds(count: number, size: number): Contest {
  const clouds = splitClouds(pointsIn('ball', count * size, ArrayBuffer), 3 * size);
  return {
    synchronous: () => clouds.map((cloud) => convexHull(cloud, options)),
    parallel: () => convexHulls(clouds, options),
  };
}

const ROWS: Record<string, () => Contest> = {
  '20,000,000 in a ball, shared memory': () => oneCloud('ball', SharedArrayBuffer),
  '20,000,000 in a cube, shared memory': () => oneCloud('cube', SharedArrayBuffer),
  '20,000,000 in a ball, copied': () => oneCloud('ball', ArrayBuffer),
  '20,000,000 in a cube, copied': () => oneCloud('cube', ArrayBuffer),
  '10,000 clouds of 100 in a ball': () => manyClouds(10_000, 100),
  '2,000 clouds of 1,000 in a ball': () => manyClouds(2000, 1000),
};

async function time(run: () => Hull[] | Promise<Hull[]>): Promise<{ wall: number; cpu: number; vertices: number }> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const hulls = await run();
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(usage)];
  return { wall, cpu: (user + system) / 1000, vertices: hulls.reduce((sum, hull) => sum + hull.vertices.length, 0) };
}

const table = [['Input', 'Synchronous, ms', 'Parallel, ms', 'Speed-up', 'Processor time, ratio']];
for (const [name, prepare] of Object.entries(ROWS).filter(([row]) => row.includes(process.argv[2] ?? ''))) {
  const contest = prepare();
  const rounds = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const [alone, together] = [await time(contest.synchronous), await time(contest.parallel)];
    if (alone.vertices !== together.vertices) throw new Error(`The two calls disagree on ${name}.`);
    if (round >= WARM_UP_ROUNDS) rounds.push({ alone, together });
  }
  const alone = median(rounds.map((round) => round.alone.wall));
  const together = median(rounds.map((round) => round.together.wall));
  const cpu = median(rounds.map((round) => round.together.cpu / round.alone.cpu));
  table.push([name, alone.toFixed(0), together.toFixed(0), `${(alone / together).toFixed(2)}×`, cpu.toFixed(2)]);
}
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
console.log(markdownTable(table, { align: ['l', 'r', 'r', 'r', 'r'] }));
