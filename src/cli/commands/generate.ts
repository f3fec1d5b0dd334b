// The command `generate`: seeded points of a named distribution.
import { Argument, type Command } from 'commander';
import { axisNames } from '../../io/formats.js';
import { encodeLines, pointTexts } from '../../io/write/text.js';
import { distributions, type Distribution } from '../../testing/distributions.js';
import { generatePoints, type GenerateOptions } from '../../testing/generate.js';
import { formatOption, parsePositiveInteger } from '../arguments.js';
import { parseDistance } from '../mode.js';
import { chooseDestination, deliver } from '../output.js';
import { showProgress } from '../progress.js';
import { parseSeed } from '../seed.js';

const FORMATS = ['csv', 'xyz', 'json', 'qhull'] as const;
type Format = (typeof FORMATS)[number];

interface GenerateFlags extends Required<GenerateOptions> {
  readonly output?: string;
  readonly to?: Format;
}

const EXAMPLES = `
Examples:
  hullwright generate sphere 1000 | hullwright hull
  hullwright generate grid 4096 --dimension 4 --rotate -o grid.csv
  hullwright generate cone 500 --noise 1e-14 --seed 7 --to qhull | qconvex s`;

export function addGenerateCommand(program: Command): void {
  program
    .command('generate')
    .description('write random points for tests, the same on every machine')
    .addArgument(new Argument('<distribution>', 'the shape of the cloud').choices(distributions))
    .argument('[count]', 'the number of points', parsePositiveInteger, 1000)
    .option('--dimension <count>', 'the number of coordinates of a point, 1 to 32', parsePositiveInteger, 3)
    .option('--seed <number>', 'the seed of the random numbers', parseSeed, 1)
    .option('--rotate', 'turn the cloud, which leaves its flat faces only nearly flat')
    .option('--noise <distance>', 'move each coordinate by up to this much', parseDistance, 0)
    .option('-o, --output <file>', 'write to a file, in the format of its extension')
    .addOption(formatOption('--to <format>', 'the format, csv by default', FORMATS))
    .addHelpText('after', EXAMPLES)
    .action(runGenerate);
}

function runGenerate(distribution: Distribution, count: number, { output, to, ...options }: GenerateFlags): void {
  const toStandardOutput = output === undefined || output === '-';
  const destination = chooseDestination({ output, to: toStandardOutput ? (to ?? 'csv') : to }, FORMATS);
  if (!destination) return;
  showProgress('Generating');
  const points = generatePoints(distribution, count, options);
  deliver({ bytes: encodeLines(linesOf(points, options.dimension, destination.format)), notes: [] }, destination);
}

function* linesOf(points: Float64Array, dimension: number, format: Format): Generator<string> {
  let left = points.length / dimension;
  if (format === 'csv') yield axisNames(dimension).join();
  if (format === 'qhull') yield `${dimension}\n${left}`;
  if (format !== 'json') return yield* pointTexts(points, dimension, format === 'csv' ? ',' : ' ');
  yield '[';
  for (const text of pointTexts(points, dimension, ', ')) yield `  [${text}]${--left > 0 ? ',' : ''}`;
  yield ']';
}
