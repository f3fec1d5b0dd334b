// Times hullwright/parallel against the synchronous call, in turns within one process.
// Usage: npm run bench:threads [-- PART_OF_A_ROW'S_NAME]
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { convexHull, type Hull } from 'hullwright';
import { convexHullAsync, convexHulls } from 'hullwright/parallel';
import { generatePoints, type Distribution } from 'hullwright/testing';
import { splitClouds } from '../clouds.js';
import { median } from '../median.js';
import { hardware } from '../report.js';
import { table } from '../table.js';

/** Each gives the number of vertices that it found. */
interface Contest {
  synchronous(): number | Promise<number>;
  parallel(): Promise<number>;
  close?(): Promise<unknown>;
}

const WARM_UP_ROUNDS = 5;
const ROUNDS = 15;
const options = { dimension: 3 };

const verticesOf = (hulls: Hull[]): number => hulls.reduce((sum, hull) => sum + hull.vertices.length, 0);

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
    synchronous: () => convexHull(points, options).vertices.length,
    parallel: async () => (await convexHullAsync(points, options)).vertices.length,
  };
}

function manyClouds(count: number, size: number): Contest {
  const clouds = splitClouds(pointsIn('ball', count * size, ArrayBuffer), 3 * size);
  return {
    synchronous: () => verticesOf(clouds.map((cloud) => convexHull(cloud, options))),
    parallel: async () => verticesOf(await convexHulls(clouds, options)),
  };
}

/** What the machine gives to two threads that share nothing and send no points. */
function bareWorkers(count: number): Contest {
  const workers = [0, 1].map(() => new Worker(new URL('bare-worker.js', import.meta.url)));
  const ask = async (worker: Worker, hulls: number): Promise<number> => {
    worker.postMessage(hulls);
    return (await once(worker, 'message'))[0];
  };
  return {
    synchronous: () => ask(workers[0], count),
    parallel: async () => (await Promise.all(workers.map((worker) => ask(worker, count / 2)))).reduce((a, b) => a + b),
    close: () => Promise.all(workers.map((worker) => worker.terminate())),
  };
}

const ROWS: Record<string, () => Contest> = {
  '20,000,000 in a ball, shared memory': () => oneCloud('ball', SharedArrayBuffer),
  '20,000,000 in a cube, shared memory': () => oneCloud('cube', SharedArrayBuffer),
  '20,000,000 in a ball, copied': () => oneCloud('ball', ArrayBuffer),
  '20,000,000 in a cube, copied': () => oneCloud('cube', ArrayBuffer),
  '10,000 clouds of 100 in a ball': () => manyClouds(10_000, 100),
  '2,000 clouds of 1,000 in a ball': () => manyClouds(2000, 1000),
  'Control: one bare worker, then two': () => bareWorkers(2000),
};

async function time(run: Contest['synchronous']): Promise<{ wall: number; cpu: number; vertices: number }> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const vertices = await run();
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(usage)];
  return { wall, cpu: (user + system) / 1000, vertices };
}

const HEADER = ['Input', 'Synchronous, ms', 'Parallel, ms', 'Speed-up', 'Processor time, ratio'];
const lines: string[][] = [];
for (const [name, prepare] of Object.entries(ROWS).filter(([row]) => row.includes(process.argv[2] ?? ''))) {
  const contest = prepare();
  const rounds = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const [alone, together] = [await time(contest.synchronous), await time(contest.parallel)];
    if (alone.vertices !== together.vertices) throw new Error(`The two calls disagree on ${name}.`);
    if (round >= WARM_UP_ROUNDS) rounds.push({ alone, together });
  }
  await contest.close?.();
  const alone = median(rounds.map((round) => round.alone.wall));
  const together = median(rounds.map((round) => round.together.wall));
  const cpu = median(rounds.map((round) => round.together.cpu / round.alone.cpu));
  lines.push([name, alone.toFixed(0), together.toFixed(0), `${(alone / together).toFixed(2)}×`, cpu.toFixed(2)]);
}
console.log(`${hardware()}\n`);
console.log(table(HEADER, lines));
