#!/usr/bin/env node
// The command `hullwright`: it picks the subcommand, and turns errors into messages and exit statuses.
import { Command, CommanderError } from 'commander';
import { HullError } from '../../predicates/error.js';
import { addCompareCommand } from './commands/compare.js';
import { addDelaunayCommand } from './commands/delaunay.js';
import { addFuzzCommand } from './commands/fuzz.js';
import { addGenerateCommand } from './commands/generate.js';
import { addHalfspaceCommand } from './commands/halfspace.js';
import { addHullCommand } from './commands/hull.js';
import { addLayersCommand } from './commands/layers.js';
import { addOutlineCommand } from './commands/outline.js';
import { addTriangulateCommand } from './commands/triangulate.js';
import { addVerifyCommand } from './commands/verify.js';
import { addViewCommand } from './commands/view.js';
import { addVoronoiCommand } from './commands/voronoi.js';
import { hideProgress } from './progress.js';
import { EXIT, tell } from './report.js';
import { writeMessage, writeOutput } from './standard-streams.js';

/** The build fills these in from package.json. */
declare const PACKAGE_VERSION: string;
declare const PACKAGE_DESCRIPTION: string;

/** The build loads a command's file when its name is first used, so each name waits in a function. */
const COMMANDS = new Map<string, () => (program: Command) => void>([
  ['hull', () => addHullCommand],
  ['compare', () => addCompareCommand],
  ['delaunay', () => addDelaunayCommand],
  ['triangulate', () => addTriangulateCommand],
  ['voronoi', () => addVoronoiCommand],
  ['outline', () => addOutlineCommand],
  ['halfspace', () => addHalfspaceCommand],
  ['layers', () => addLayersCommand],
  ['verify', () => addVerifyCommand],
  ['view', () => addViewCommand],
  ['generate', () => addGenerateCommand],
  ['fuzz', () => addFuzzCommand],
]);

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof HullError) {
    tell('error', error.message);
    return EXIT.badInput;
  }
  console.error('hullwright failed through a fault of its own. Please report it, with the input.\n', error);
  return EXIT.internalFault;
}

const program = new Command('hullwright')
  .description(PACKAGE_DESCRIPTION)
  .version(PACKAGE_VERSION)
  .configureOutput({ writeOut: writeOutput, writeErr: writeMessage })
  .exitOverride()
  .showHelpAfterError('Add --help for the options and some examples.')
  .addHelpText(
    'after',
    `
Examples:
  hullwright hull part.stl -o hull.obj
  hullwright hull --help

Exit status: 0 done, 1 a failed check, 2 bad input or usage.`,
  );

async function run(): Promise<void> {
  // Only the command that is asked for is loaded, so that none slows the start of another.
  const asked = COMMANDS.get(process.argv[2]);
  for (const load of asked ? [asked] : COMMANDS.values()) load()(program);
  try {
    await program.parseAsync();
  } catch (error) {
    hideProgress();
    process.exitCode = exitStatusOf(error);
  }
  hideProgress();
}

void run();
