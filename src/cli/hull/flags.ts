// The flags of the command `hull`, and the checks that they go together.
import { Option, type Command } from 'commander';
import { invalidOption } from '../../io/options.js';
import type { WriteFormat } from '../../io/write/write-hull.js';
import { hasBudget, type BudgetOptions } from '../../toolbox/approximate/options.js';
import { parsePositiveInteger } from '../arguments.js';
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
    .option('--decimal', 'take the coordinates of a text file as typed, not as the nearest doubles')
    .option('--max-vertices <count>', 'approximate the hull with at most this many vertices', parsePositiveInteger)
    .addOption(
      new Option('--distance <distance>', 'approximate the hull to within this distance')
        .argParser(parseDistance)
        .conflicts('maxVertices'),
    )
    .option('--cover', 'approximate it from outside, so that it holds every point')
    .option('--each', 'make a hull for each mesh of a glTF, object or group of an OBJ, or other file')
    .option('--measures', 'add the centroid, inertia, oriented box, enclosing ball and diameter')
    .option(
      '--clip <halfspace>',
      "keep what lies in 'z<=5', 'z=5', a,b,c,d for ax+by+cz+d<=0, or a file's halfspaces; may be repeated",
      (text: string, before: readonly string[] = []) => [...before, text],
    )
    .option('--max-facets <count>', 'stop when the hull needs more facets than this', parsePositiveInteger);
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
