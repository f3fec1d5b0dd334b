// Runs the experiments of the Quickhull paper.
import { Argument, Command } from 'commander';
import { balance, furthestFacet, merging, partialHulls, selection } from './experiments.js';

const EXPERIMENTS = { selection, balance, merging, 'furthest-facet': furthestFacet, partial: partialHulls };
const names = Object.keys(EXPERIMENTS);

const { args } = new Command('npm run paper --')
  .description("Repeats the Quickhull papers' experiments, ten trials each, and prints tables for docs/experiments.md.")
  .addArgument(new Argument('[experiments...]', 'all by default').choices(names))
  .parse();

for (const [name, run] of Object.entries(EXPERIMENTS)) if (args.length === 0 || args.includes(name)) run();
