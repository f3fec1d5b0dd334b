// Measures how the time of a hull or a triangulation grows with its input.
import { withCloudsFile } from './files.js';
import { allEqual, cylinder, generated, sortedByX, type Input } from './inputs/flat.js';
import { coastline, comb, crossingGrid, parallels, shapeInput, spiral } from './inputs/shapes.js';
import type { JobName } from './jobs/index.js';
import { footprintOf } from './memory.js';
import { ourCommand, type Task } from './peers.js';
import { scaled, type Settings } from './row.js';
import { Runner } from './runner.js';
import { SHAPE_WIDTH } from './shapes.js';
import { rounded, table, times, whole } from './table.js';
import { takeTurns, type Budget } from './timing.js';

const FACTOR = 10;

/** An input at its usual size. */
type Case = [name: string, input: Input, count: number, dimension: number];

const HULLS: Case[] = [
  ['disk', generated('ball'), 1e6, 2],
  ['circle', generated('sphere'), 1e6, 2],
  ['spiral-2d', generated('spiral'), 1e5, 2],
  ['cube', generated('cube'), 1e6, 3],
  ['ball', generated('ball'), 1e6, 3],
  ['ball-sorted', sortedByX(generated('ball')), 1e6, 3],
  ['sphere', generated('sphere'), 1e5, 3],
  ['sphere-sorted', sortedByX(generated('sphere')), 1e5, 3],
  ['spiral-3d', generated('spiral'), 1e4, 3],
  ['cylinder', cylinder, 4000, 3],
  ['grid', generated('grid'), 1e6, 3],
  ['rotated-cube-surface', generated('cube-surface', true), 1e5, 3],
  ['all-equal', allEqual, 1e6, 3],
  ['ball-4d', generated('ball'), 1e5, 4],
  ['sphere-5d', generated('sphere'), 2000, 5],
];

const SHAPES: Case[] = [
  ['coastline', shapeInput(coastline), 1e5, SHAPE_WIDTH],
  ['comb', shapeInput(comb), 2e4, SHAPE_WIDTH],
  ['spiral', shapeInput(spiral), 2e4, SHAPE_WIDTH],
  ['parallel-segments', shapeInput(parallels), 2e4, SHAPE_WIDTH],
  ['crossing-grid', shapeInput(crossingGrid), 2e4, SHAPE_WIDTH],
];

interface Cost {
  readonly milliseconds: number;
  readonly extraBytes: number;
  readonly outputSize: number;
}

async function costsOf(files: readonly string[], task: Task, budget: Budget): Promise<Cost[]> {
  const runners: Runner[] = [];
  for (const file of files) {
    const runner = await Runner.start(ourCommand(file, task));
    await runner.warmUp(budget.seconds, budget.cap);
    runners.push(runner);
  }
  await takeTurns(runners, budget);
  const timings = await Promise.all(runners.map((runner) => runner.finish()));
  return timings.map((timing, i) => {
    if (timing.status !== 'timed') throw new Error(timing.status === 'failed' ? timing.reason : 'A run met the cap.');
    return { milliseconds: timing.milliseconds, ...footprintOf(files[i], task) };
  });
}

async function growthTable(cases: readonly Case[], job: JobName, settings: Settings): Promise<string> {
  const { seed } = settings;
  const lines: string[][] = [];
  for (const [name, input, usualCount, dimension] of cases) {
    const count = scaled(usualCount, settings);
    console.error(`Growing ${name}`);
    const [small, large] = await withCloudsFile([input(count, dimension, seed)], (usual) =>
      withCloudsFile([input(FACTOR * count, dimension, seed)], (grown) =>
        costsOf([usual, grown], { dimension, job }, settings),
      ),
    );
    const growth = (key: keyof Cost): string => (small[key] > 0 ? times(large[key] / small[key]) : '–');
    lines.push([
      name,
      whole(FACTOR * count),
      times((FACTOR * Math.log(FACTOR * count)) / Math.log(count)),
      growth('outputSize'),
      rounded(large.milliseconds),
      growth('milliseconds'),
      rounded(large.extraBytes / 1e6),
      growth('extraBytes'),
    ]);
  }
  return table(['Input', 'Points', 'n log n', 'Output', 'ms', 'Time', 'Peak extra MB', 'Memory'], lines);
}

export async function reportGrowth(settings: Settings): Promise<void> {
  const hulls = await growthTable(HULLS, 'boundary', settings);
  console.log(`\nExact hulls at ${FACTOR} times their usual size, and by what factor each measure grew.\n\n${hulls}`);
  const shapes = await growthTable(SHAPES, 'constrained', settings);
  console.log(`\nThe same for \`triangulate\`. The points of the grid are its crossings.\n\n${shapes}`);
}
