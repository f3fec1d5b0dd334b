// Prints the tables on robustness.
import { Argument, Command } from 'commander';
import { qhullTable } from './against-qhull.js';
import { backstopTable } from './backstop.js';
import { rivalsTable } from './rivals/table.js';

const TABLES = { rivals: rivalsTable, qhull: qhullTable, backstop: backstopTable };

const { args } = new Command('npm run robustness --')
  .description('Prints the robustness tables of docs/performance.md, and fails if a merged hull breaks a promise.')
  .addArgument(new Argument('[tables...]', 'all by default').choices(Object.keys(TABLES)))
  .parse();

for (const [name, table] of Object.entries(TABLES)) {
  if (args.length === 0 || args.includes(name)) console.log(`${await table()}\n`);
}
