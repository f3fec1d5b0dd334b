// Measures how the time of a hull grows with its input.
import { HULLWRIGHT, workerScript } from './contestants.js';
import { allEqual, cylinder, generated, sortedByX, type Input } from './inputs.js';
import { footprintOf } from './memory.js';
import { withPointsFile } from './points-file.js';
import { rounded, table, whole } from './table.js';
import { timeInTurns, type Budget, type Entrant } from './timing.js';

const FACTOR = 10;

/** Each at its usual size. */
const CASES: [name: string, input: Input, count: number, dimension: number][] = [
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

interface Cost {
  readonly milliseconds: number;
  readonly extraBytes: number;
  readonly outputSize: number;
}

async function costsOf(entrants: readonly Entrant[], budget: Budget): Promise<Cost[]> {
  const timings = await timeInTurns(entrants, budget);
  return entrants.map(({ file, row }, i) => {
    const timing = timings[i];
    if (timing.status !== 'timed') throw new Error(timing.status === 'failed' ? timing.reason : 'A run met the cap.');
    return { milliseconds: timing.milliseconds, ...footprintOf(file, row.dimension, 'Float64Array') };
  });
}

export async function reportGrowth(seed: number, budget: Budget): Promise<void> {
  const command = [process.execPath, workerScript(HULLWRIGHT.id)];
  const lines: string[][] = [];
  for (const [name, input, count, dimension] of CASES) {
    console.error(`Growing ${name}`);
    const withEntrant = (size: number, use: (entrant: Entrant) => Promise<Cost[]>): Promise<Cost[]> =>
      withPointsFile(input(size, dimension, seed), (file) =>
        use({ command, file, row: { group: 'growth', name, input, count: size, dimension } }),
      );
    const [small, large] = await withEntrant(count, (usual) =>
      withEntrant(FACTOR * count, (grown) => costsOf([usual, grown], budget)),
    );
    const growth = (key: keyof Cost): string => (small[key] > 0 ? `${rounded(large[key] / small[key])}×` : '–');
    lines.push([
      name,
      whole(FACTOR * count),
      `${rounded((FACTOR * Math.log(FACTOR * count)) / Math.log(count))}×`,
      growth('outputSize'),
      rounded(large.milliseconds),
      growth('milliseconds'),
      rounded(large.extraBytes / 1e6),
      growth('extraBytes'),
    ]);
  }
  console.log(`\nExact hulls at ${FACTOR} times their usual size, and by what factor each measure grew.\n`);
  console.log(table(['Input', 'Points', 'n log n', 'Output', 'ms', 'Time', 'Peak extra MB', 'Memory'], lines));
}
