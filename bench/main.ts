// The benchmark's command line.
import { writeFileSync } from 'node:fs';
import { Command, InvalidArgumentError } from 'commander';
import { parsePositive, parseScale, parseSeconds, parseWhole } from './arguments.js';
import { chart, type Measured } from './chart.js';
import { reportGrowth } from './growth.js';
import { reportMemory } from './memory.js';
import { installPeers, PEERS } from './peers.js';
import { reportPredicates } from './predicates.js';
import { groupLine, hardware, HEADER, rowLine } from './report.js';
import { rowId, type Group, type Row, type Settings } from './row.js';
import { FORMS, GROUPS } from './rows.js';

interface Options extends Settings {
  readonly peers?: readonly string[];
  readonly chart?: string;
}

const OTHER_TABLES = ['predicates', 'memory', 'growth'];
const PEER_WORDS = ['none', ...Object.keys(PEERS)];
const ALL_GROUPS = [...GROUPS, FORMS];
const CHOICES = [...ALL_GROUPS.flatMap((group) => group.rows.map((row) => rowId(group, row))), ...OTHER_TABLES];

function parsePeers(text: string): string[] {
  const words = text.split(',');
  if (words.every((word) => PEER_WORDS.includes(word))) return words;
  throw new InvalidArgumentError(`Choose from ${PEER_WORDS.join(', ')}.`);
}

/** A group's id chooses that group, and any other word the rows whose id holds it. A row of `forms` must start with it. */
function chooses(word: string, group: Group, row: Row): boolean {
  if (ALL_GROUPS.some(({ id }) => id === word)) return group.id === word;
  const id = rowId(group, row);
  return group === FORMS ? id.startsWith(word) : id.includes(word);
}

function groupsFor(words: readonly string[]): Group[] {
  return ALL_GROUPS.map((group) => ({
    ...group,
    rows: group.rows.filter((row) => words.some((word) => chooses(word, group, row))),
  })).filter(({ rows }) => rows.length > 0);
}

async function reportSpeed(groups: readonly Group[], options: Options): Promise<void> {
  const wanted = groups.flatMap(({ rows }) => rows.flatMap(({ peers }) => peers));
  const { commands, absences } = installPeers(wanted.filter((id) => options.peers?.includes(id) ?? true));
  for (const absence of absences) console.log(`\n${absence}`);

  console.log("\nMedian milliseconds. Each ratio is the peer's time over ours, so above 1× hullwright is faster.\n");
  console.log(HEADER);
  const measured: Measured[] = [];
  for (const group of groups) {
    console.log(groupLine(group));
    for (const row of group.rows) {
      const result = await row.measure(commands, options);
      console.log(rowLine(row, result));
      measured.push({ group, row, result });
    }
  }

  console.log();
  for (const { group, row, result } of measured) {
    const remarks = [...(result.fault ? [`FAULT: ${result.fault}`] : []), ...(result.notes ?? [])];
    for (const remark of remarks) console.log(`- ${rowId(group, row)}: ${remark}`);
    if (result.fault) process.exitCode = 1;
  }
  if (options.chart) writeFileSync(options.chart, chart(measured));
}

const program = new Command('npm run bench --')
  .description('Times whole jobs of hullwright beside its peers, and fails if one of its answers is wrong.')
  .argument(
    '[rows...]',
    `groups or parts of rows' ids, such as voronoi, sphere or hull/ball, or ${OTHER_TABLES.join(', ')} ` +
      `(default: every group but ${FORMS.id})`,
  )
  .option('--peers <list>', `comma-separated, from ${PEER_WORDS.join(', ')} (default: all)`, parsePeers)
  .option('--seed <number>', 'the seed of the points', parseWhole, 1)
  .option('--seconds <number>', 'how long to warm up, and then to time, each library on each row', parseSeconds, 0.5)
  .option('--processes <number>', 'how many new processes to time a first call in', parsePositive, 3)
  .option('--cap <seconds>', 'when to give up on one run', parseSeconds, 10)
  .option('--scale <factor>', 'multiplies the number of points or clouds', parseScale, 1)
  .option('--chart <file>', 'write the ratios as an SVG chart')
  .addHelpText('after', `\nRows:\n  ${CHOICES.join('\n  ')}`)
  .parse();

const options = program.opts<Options>();
const words = program.args;
const unknown = words.find((word) => !OTHER_TABLES.includes(word) && groupsFor([word]).length === 0);
if (unknown !== undefined) program.error(`error: there is no group or row '${unknown}'. --help lists them.`);

console.log(`${hardware()}; seed ${options.seed}`);
const groups = words.length > 0 ? groupsFor(words) : GROUPS;
if (groups.length > 0) await reportSpeed(groups, options);
if (words.includes('predicates')) reportPredicates(options.seed);
if (words.includes('memory')) await reportMemory(options.seed);
if (words.includes('growth')) await reportGrowth({ ...options, cap: Math.max(30, options.cap) });
