// The flags of the command `hull`, and the checks that they go together.
import { Option, type Command } from 'commander';
import { invalidOption } from '../../io/options.js';
import type { WriteFormat } from '../../io/write/write-hull.js';
import { hasBudget } from '../../toolbox/approximate/has-budget.js';
import type { BudgetOptions } from '../../toolbox/approximate/options.js';
import { addMaxFacetsOption, parsePositiveInteger } from '../arguments.js';
import type { InputFlags } from '../input.js';
import { modeOptions, parseDistance } from '../mode.js';
import type { Destination, OutputFlags } from '../output.js';

export interface HullFlags extends InputFlags, OutputFlags<WriteFormat>, BudgetOptions {
  readonly maxFacets?: number;
  readonly each?: boolean;
  readonly measures?: boolean;
  readonly clip?: readonly string[];
}

export function addHullFlags(command: Command): void {
  command
    .option('--decimal', 'take the numbers of a text file exactly as typed, so that 0.1 is one tenth')
    .option('--max-vertices <count>', 'a budget: simplify the hull to at most this many vertices', parsePositiveInteger)
    .addOption(
      new Option('--distance <distance>', 'simplify the hull, but by no more than this distance')
        .argParser(parseDistance)
        .conflicts('maxVertices'),
    )
    .option('--cover', 'with --max-vertices or --distance, make the simplified hull hold every point')
    .option('--each', 'make one hull for each file, for each mesh of a glTF, and for each object or group of an OBJ')
    .option('--measures', 'add the centroid, inertia, oriented box, enclosing ball and diameter')
    .option(
      '--clip <halfspace>',
      "cut the hull to a bound such as 'z<=5', a section 'z=5', a row a,b,c,d for ax+by+cz+d<=0, or a file of such rows; " +
        'may be repeated',
      (text: string, before: readonly string[] = []) => [...before, text],
    );
  addMaxFacetsOption(command);
}

export function checkHullFlags(flags: HullFlags, destination: Destination | undefined): void {
  const { mode } = modeOptions(flags);
  if (flags.cover && !hasBudget({ ...flags, cover: false })) {
    throw invalidOption('--cover needs a budget. Add --max-vertices 32, say, or a --distance.');
  }
  if (flags.decimal && (mode === 'merged' || hasBudget(flags))) {
    throw invalidOption(
      '--decimal gives the exact hull alone. Leave it out, or else --mode, --tolerance, --max-vertices and --distance.',
    );
  }
  if (flags.decimal && (flags.each || flags.clip)) {
    throw invalidOption('--decimal gives one whole hull. Leave it out, or else --each and --clip.');
  }
  if (flags.measures && !showsMeasures(destination)) {
    throw invalidOption(
      `--measures has no place in ${destination?.format}. Write the hull with -o FILE, or --to json.`,
    );
  }
}

/** Whether a summary is printed, or a file written that holds the same figures. */
export const showsMeasures = (destination: Destination | undefined): boolean =>
  !destination || destination.path !== undefined || destination.format === 'json';
