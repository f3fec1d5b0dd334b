// Measures the time and the bundle of each triangulator.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withCloudsFile } from '../files.js';
import { coastline, figure, HOLE_CORNERS, lake, plate, shapeInput, type PathMaker } from '../inputs/shapes.js';
import { list } from '../inputs/vectors.js';
import { workerScript } from '../peers.js';
import { Runner, type Timing } from '../runner.js';
import { SHAPE_WIDTH } from '../shapes.js';
import { rounded } from '../table.js';
import { takeTurns, type Budget } from '../timing.js';
import { LIBRARIES, type Library } from './libraries.js';

/** A pass holds many small polygons, since repeating one would let the processor learn its branches. */
const TIMED: [title: string, make: PathMaker, count: number, polygons: number][] = [
  ['Figure of 100 points, ms', figure, 100, 100],
  ['Lake of 15,000 points, ms', lake, 15_000, 1],
  ['Coastline of 100,000 points, ms', coastline, 1e5, 1],
  ['Plate with 900 holes, ms', plate, 900 * HOLE_CORNERS, 1],
];

async function timeAll(file: string, budget: Budget): Promise<Timing[]> {
  const runners: Runner[] = [];
  for (const library of LIBRARIES.keys()) {
    const runner = await Runner.start([
      process.execPath,
      workerScript('triangulator'),
      file,
      `${SHAPE_WIDTH}`,
      `${library}`,
    ]);
    await runner.warmUp(budget.seconds, budget.cap);
    runners.push(runner);
  }
  await takeTurns(runners, budget);
  return Promise.all(runners.map((runner) => runner.finish()));
}

function timeCell(timing: Timing, polygons: number): string {
  if (timing.status === 'failed') return 'throws';
  return (timing.status === 'capped' ? '> ' : '') + rounded(Number((timing.milliseconds / polygons).toPrecision(2)));
}

/** Node's `buffer`, which clean-pslg reaches, is not counted. */
function gzippedKilobytes({ source }: Library): number {
  const stdin = { contents: source, resolveDir: '.' };
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', write: false } as const;
  return gzipSync(buildSync({ ...options, stdin, external: ['buffer'] }).outputFiles[0].contents).length / 1000;
}

/** Rows with a name, and then a cell for each library. */
export async function costRows(budget: Budget, seed: number): Promise<string[][]> {
  const rows = [
    ['**Cost**'],
    ['Gzipped bundle, kB', ...LIBRARIES.map((library) => gzippedKilobytes(library).toFixed(1))],
  ];
  for (const [title, make, count, polygons] of TIMED) {
    console.error(title);
    const clouds = list(polygons, (i) => shapeInput(make)(count, SHAPE_WIDTH, (seed * polygons + i) % 2 ** 32));
    const timings = await withCloudsFile(clouds, (file) => timeAll(file, budget));
    rows.push([title, ...timings.map((timing) => timeCell(timing, polygons))]);
  }
  return rows;
}
