// The command `fuzz`: a search for points that break a hull function.
import { Option, type Command } from 'commander';
import { fastCheck } from '../../testing/fast-check.js';
import { parsePositiveInteger } from '../arguments.js';
import type { HullSettings } from '../fuzz/hull-subjects.js';
import { addSessionOptions, runSession, type SessionFlags } from '../fuzz/session.js';

const DETAILS = `
A target's default export takes an array of points, each an array of numbers, and returns the
hull's outward simplices as point indices: in 3-d, triangles counter-clockwise from outside.

Properties: closed, convex, encloses, extreme, members, shuffle, duplicate, scale, idempotent.
Families: small-integers, flat, cospherical, rotated-grid, decimal-grid, ulp-neighbors,
extreme-exponents, sampled.

Examples:
  hullwright fuzz --seconds 60 --mode merged                    test this library
  hullwright fuzz --target my-hull.js --dimension 2             test your own function
  hullwright fuzz --target my-hull.js --property closed,convex  hold it to less`;

const parseList = (text: string): string[] => text.split(',').map((name) => name.trim());

const NO_FULL_RANK = 'No input had full rank, so nothing was checked. Add --flat, or more points.';
const TOO_LARGE =
  'The points are too near the largest double for merged mode, so nothing was checked. Use --mode exact.';

export function addFuzzCommand(program: Command): void {
  const mode = new Option('--mode <mode>', 'test only this mode of hullwright').choices(['exact', 'merged']);
  const command = program
    .command('fuzz')
    .description('search hard point sets for one that breaks a hull function')
    .option('--target <module>', "test this module's function in place of hullwright's")
    .addOption(mode.conflicts('target'))
    .option('--dimension <count>', 'of the points (default: 2 to 5, or 3 with --target)', parsePositiveInteger)
    .option('--property <names>', 'check only these properties', parseList)
    .option('--family <names>', 'draw only these kinds of input', parseList)
    .option('--max-points <count>', 'the most points in an input (default: 32, fewer above 5-d)', parsePositiveInteger)
    .option('--flat', 'give a target points of less than full rank too');
  addSessionOptions(command);
  command.addHelpText('after', DETAILS).action(runFuzz);
}

async function runFuzz(flags: HullSettings & SessionFlags): Promise<void> {
  // Without fast-check the worker could only crash, so it is looked for here.
  fastCheck('fuzz');
  const { target, property, flat } = flags;
  const commandFor = (subject: string): string[] => [
    ...['hullwright', 'fuzz'],
    ...(target === undefined ? ['--mode', subject] : ['--target', target]),
    ...(property ? ['--property', property.join()] : []),
    ...(flat ? ['--flat'] : []),
  ];
  // The build puts all the files of the command in one folder.
  const module = new URL('./hull-subjects.js', import.meta.url);
  // A user's function is spared flat inputs, and this library's merged mode those that it would refuse.
  const ifAllSkipped = target === undefined ? TOO_LARGE : NO_FULL_RANK;
  await runSession({ module, settings: flags, commandFor, ifAllSkipped }, flags);
}
