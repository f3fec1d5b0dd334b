// The command line of the cliff benchmark, which looks for degenerate input on which some call is out of all proportion.
import { Command } from 'commander';
import { parseScale, parseSeconds, parseWhole } from '../arguments.js';
import { installPeers } from '../peers.js';
import { hardware } from '../report.js';
import { whole } from '../table.js';
import { CALLS } from './calls.js';
import { FAMILIES } from './families.js';
import { inputsOf, Measurer, type Case, type Settings } from './measure.js';
import { lineOf, report } from './report.js';

interface Options extends Omit<Settings, 'modes'> {
  readonly top: number;
  readonly verbose?: boolean;
}

const MODES = ['exact', 'merged'] as const;
const DIMENSIONS = [...new Set(FAMILIES.flatMap(({ dimensions }) => dimensions))].sort((a, b) => a - b);
const nameOf = ({ name }: { name: string }): string => name;
const dimensionWord = (dimension: number): string => `${dimension}-d`;
const WORDS = {
  Calls: CALLS.map(nameOf),
  Modes: MODES,
  Families: FAMILIES.map(nameOf),
  Dimensions: DIMENSIONS.map(dimensionWord),
};
const choices = Object.entries(WORDS).map(([title, words]) => `${title}: ${words.join(', ')}`);

const program = new Command('npm run bench:cliffs --')
  .description('Times every call on degenerate input, and lists the worst ratios. Fails if a case has no answer.')
  .argument('[filters...]', 'calls, modes, families and dimensions, such as: facets merged cone tube 3-d')
  .option('--seed <number>', 'the seed of the input', parseWhole, 1)
  .option('--cap <seconds>', 'when to give up on one case', parseSeconds, 30)
  .option('--scale <factor>', 'multiplies the number of points or halfspaces', parseScale, 1)
  .option('--floor <milliseconds>', 'leave quicker cases out of the lists', parseWhole, 10)
  .option('--top <number>', 'the length of each list', parseWhole, 15)
  .option('--verbose', 'print each case as it ends')
  .addHelpText('after', `\n${choices.join('\n')}`)
  .parse();

const filters = program.args;
const unknown = filters.find((word) => !Object.values(WORDS).flat().includes(word));
if (unknown !== undefined) program.error(`error: there is no filter '${unknown}'.\n${choices.join('\n')}`);

/** Those that a filter names, or all if none is named. */
function chosen<Item>(items: readonly Item[], wordOf: (item: Item) => string): readonly Item[] {
  const named = items.filter((item) => filters.includes(wordOf(item)));
  return named.length > 0 ? named : items;
}

const options = { ...program.opts<Options>(), modes: chosen(MODES, String) };
const dimensions = chosen(DIMENSIONS, dimensionWord);
const { commands, absences } = installPeers(['qhull', 'cdd']);
const measurer = new Measurer(options, commands);
console.log([`${hardware()}; seed ${options.seed}`, ...absences].join('\n'));

const cases: Case[] = [];
for (const call of chosen(CALLS, nameOf)) {
  if (!options.verbose) console.error(`Timing ${call.name}`);
  for (const family of chosen(FAMILIES, nameOf)) {
    for (const dimension of family.dimensions.filter((one) => dimensions.includes(one))) {
      const measured = await measurer.measure(call, inputsOf(call, family, dimension, options));
      if (options.verbose) for (const one of measured) console.error(lineOf(one));
      cases.push(...measured);
    }
  }
}
measurer.close();
if (cases.length === 0) program.error('error: no case meets all those filters.');

const listed = cases.filter(({ milliseconds, failure }) => failure || milliseconds >= options.floor);
console.log(`\n${whole(cases.length)} cases in ${whole(performance.now() / 1000)} s.\n`);
console.log(listed.length > 0 ? report(listed, options.top) : `Each took under ${options.floor} ms.`);
if (cases.some(({ failure }) => failure)) process.exitCode = 1;
