// Prints the comparison of triangulators in docs/performance.md.
import { Argument, Command } from 'commander';
import { parsePositive, parseSeconds, parseWhole } from '../arguments.js';
import { hardware } from '../report.js';
import { table } from '../table.js';
import { answerRows } from './answers.js';
import { costRows } from './costs.js';
import { LIBRARIES } from './libraries.js';

const program = new Command('npm run bench:meshing --')
  .description('Compares triangulate with the triangulators on npm, on seeded polygons.')
  .addArgument(new Argument('[parts...]', 'both by default').choices(['answers', 'costs']))
  .option('--trials <number>', 'how many polygons of each family', parsePositive, 100)
  .option('--seed <number>', 'the seed of the polygons', parseWhole, 1)
  .option('--seconds <number>', 'how long to warm up, and then to time, each library on each row', parseSeconds, 0.5)
  .option('--cap <seconds>', 'when to give up on one timed run', parseSeconds, 10)
  .parse();

const { trials, seed, seconds, cap } = program.opts<Record<'trials' | 'seed' | 'seconds' | 'cap', number>>();
const wants = (part: string): boolean => program.args.length === 0 || program.args.includes(part);

const rows = [
  ...(wants('answers') ? await answerRows(trials, seed) : []),
  ...(wants('costs') ? await costRows({ seconds, cap, processes: 1 }, seed) : []),
];
console.log(`${hardware()}; seed ${seed}\n`);
console.log(table(['', ...LIBRARIES.map(({ title }) => title)], rows));
