// Replaces `--tolerance auto` by a distance, and suggests that flag where it would help.
import { invalidOption } from '../io/options.js';
import { autoTolerance } from '../points/auto-tolerance.js';
import { Cloud } from '../points/cloud.js';
import type { Input } from './input.js';
import { modeOptions, type ModeFlags } from './mode.js';
import { tell } from './report.js';

type ReadPoints = Pick<Input, 'coordinates' | 'dimension' | 'placedTolerance'>;

export function toleranceOfInput({ coordinates, dimension, placedTolerance = 0 }: ReadPoints): number {
  return autoTolerance(new Cloud(coordinates, dimension)) || placedTolerance;
}

/** The mode, and the tolerance as a distance. */
export function resolvedMode(flags: ModeFlags, input: ReadPoints): ModeFlags & { readonly tolerance?: number } {
  const { mode, tolerance } = modeOptions(flags);
  if (tolerance !== 'auto') return { mode, tolerance };
  if (mode === 'exact') throw invalidOption('Exact mode has no tolerance. Leave out --mode exact, or --tolerance.');
  return { mode, tolerance: toleranceOfInput(input) };
}

export function noteRoundedInput(flags: ModeFlags, input: ReadPoints): void {
  if (flags.mode !== 'merged' || flags.tolerance !== undefined) return;
  const tolerance = toleranceOfInput(input);
  if (tolerance === 0) return;
  tell(
    'note',
    'The coordinates look rounded, to 32-bit floats or to a few decimals. That can bend flat faces by more than ' +
      `round-off, and then few of them merge. Add --tolerance auto, which is ${tolerance.toExponential()} here.`,
  );
}
