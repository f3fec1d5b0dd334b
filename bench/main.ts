// The benchmark's command line.
import { writeFileSync } from 'node:fs';
import { Command, InvalidArgumentError } from 'commander';
import { parseSeconds, parseWhole } from './arguments.js';
import { chart } from './chart.js';
import { HULLWRIGHT, PEERS, PLAIN_PASS, type Contestant } from './contestants.js';
import { reportGrowth } from './growth.js';
import { reportMemory } from './memory.js';
import { reportPredicates } from './predicates.js';
import { race, runsOn, type Race } from './race.js';
import { hardware, notes, speedTable } from './report.js';
import { rowId, ROWS, rowSelectors, type Row } from './rows.js';
import type { Budget } from './timing.js';

interface Options extends Budget {
  readonly peers: readonly Contestant[];
  readonly seed: number;
  readonly chart?: string;
}

const OTHER_TABLES = ['predicates', 'memory', 'growth'];
const PEER_WORDS = ['native', 'js', 'none', ...PEERS.map(({ id }) => id)];

function parsePeers(text: string): Contestant[] {
  const words = text.split(',');
  if (!words.every((word) => PEER_WORDS.includes(word))) {
    throw new InvalidArgumentError(`Choose from ${PEER_WORDS.join(', ')}.`);
  }
  return PEERS.filter(({ id, kind }) => words.includes(id) || words.includes(kind));
}

async function reportSpeed(rows: readonly Row[], options: Options): Promise<void> {
  const commands = new Map<Contestant, readonly string[]>();
  for (const contestant of [HULLWRIGHT, PLAIN_PASS, ...options.peers]) {
    if (!rows.some((row) => runsOn(contestant, row))) continue;
    const installation = contestant.install();
    if ('command' in installation) commands.set(contestant, installation.command);
    else console.log(`\n${contestant.title} is absent, so no ratio or check uses it: ${installation.absent}`);
  }

  const races: Race[] = [];
  for (const row of rows) {
    console.error(`Timing ${rowId(row)}`);
    races.push(await race(row, commands, options.seed, options));
  }

  console.log(
    "\nMedian milliseconds. Passes is our time over one plain pass's, and Ratio the faster native peer's over ours.\n",
  );
  console.log(speedTable(races, [...commands.keys()]));
  const remarks = races.flatMap(notes);
  if (remarks.length > 0) console.log(`\n${remarks.join('\n')}`);
  for (const { row, faults } of races) {
    for (const fault of faults) console.log(`\nFAULT in ${rowId(row)}: ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
  if (options.chart) writeFileSync(options.chart, chart(races));
}

const program = new Command('npm run bench --')
  .description('Times hullwright beside its peers, and fails if one of its answers is wrong.')
  .argument(
    '[rows...]',
    `groups or rows, such as 3-d, sphere or 3-d/ball, or ${OTHER_TABLES.join(', ')} (default: all but growth)`,
  )
  .option('--peers <list>', `comma-separated, from ${PEER_WORDS.join(', ')} (default: all)`, parsePeers)
  .option('--seed <number>', 'the seed of the points', parseWhole, 1)
  .option('--seconds <number>', 'how long to time each contestant on each row', parseSeconds, 0.6)
  .option('--cap <seconds>', 'when to give up on one run', parseSeconds, 6)
  .option('--chart <file>', 'write the ratios as an SVG chart')
  .parse();

const options: Options = { peers: PEERS, ...program.opts<Omit<Options, 'peers'>>() };
const chosen = (words: string[]): boolean =>
  program.args.length === 0 || words.some((word) => program.args.includes(word));

const unknown = program.args.find((word) => !OTHER_TABLES.includes(word) && !ROWS.flatMap(rowSelectors).includes(word));
if (unknown !== undefined) {
  const choices = [...ROWS.map(rowId), ...OTHER_TABLES].join(', ');
  program.error(`error: there is no group or row '${unknown}'. Choose from ${choices}.`);
}

console.log(`${hardware()}; seed ${options.seed}`);
const rows = ROWS.filter((row) => chosen(rowSelectors(row)));
if (rows.length > 0) await reportSpeed(rows, options);
if (chosen(['predicates'])) reportPredicates(options.seed);
if (chosen(['memory'])) await reportMemory(options.seed);
if (program.args.includes('growth')) await reportGrowth(options.seed, { ...options, cap: Math.max(30, options.cap) });
