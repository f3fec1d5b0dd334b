// The flags --mode and --tolerance.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Mode, ModeOptions, Tolerance } from '../core/options.js';
import { invalidOption } from '../io/options.js';
import { numberIn } from './arguments.js';

export interface ModeFlags {
  readonly mode?: Mode;
  readonly tolerance?: Tolerance;
}

export function parseDistance(text: string): number {
  const value = numberIn(text);
  if (Number.isFinite(value) && value >= 0) return value;
  throw new InvalidArgumentError("Give a distance of 0 or more in the file's units, such as 1e-5.");
}

export const parseTolerance = (text: string): Tolerance => (text === 'auto' ? text : parseDistance(text));

export function addToleranceOption(command: Command, offersAuto = true): void {
  const auto = offersAuto ? ', or auto to read that from their digits' : '';
  command.option(
    '--tolerance <distance>',
    `for merged mode, how far the input's numbers may be off${auto} (default: 0)`,
    parseTolerance,
  );
}

export function addModeOptions(command: Command, offersAuto = true): void {
  const description =
    'exact takes the numbers as they are; merged also joins faces that are nearly in one plane ' +
    '(default: exact, or merged with --tolerance)';
  command.addOption(new Option('--mode <mode>', description).choices(['exact', 'merged']));
  addToleranceOption(command, offersAuto);
}

/** A tolerance alone asks for merged mode. */
export function modeOptions({ mode, tolerance }: ModeFlags): ModeOptions {
  if (mode === 'exact' && tolerance) {
    throw invalidOption('Exact mode has no tolerance. Leave out --mode exact, or --tolerance.');
  }
  return { mode: mode ?? (tolerance === undefined ? 'exact' : 'merged'), tolerance };
}
