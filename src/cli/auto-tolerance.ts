// Replaces `--tolerance auto` by a distance, and suggests that flag where it would help.
import { toleranceOfFile, type FilePoints } from '../io/file-tolerance.js';
import { modeOptions, type ModeFlags } from './mode.js';
import { tell } from './report.js';

/** The mode, and the tolerance as a distance. */
export function resolvedMode(flags: ModeFlags, input: FilePoints): ModeFlags & { readonly tolerance?: number } {
  const { mode, tolerance } = modeOptions(flags);
  return { mode, tolerance: tolerance === 'auto' ? toleranceOfFile(input) : tolerance };
}

export function noteRoundedInput(flags: ModeFlags, input: FilePoints): void {
  if (flags.mode !== 'merged' || flags.tolerance !== undefined) return;
  const tolerance = toleranceOfFile(input);
  if (tolerance === 0) return;
  tell(
    'note',
    'The coordinates look rounded, to 32-bit floats or to a few decimals. That can bend flat faces by more than ' +
      `round-off, and then few of them merge. Add --tolerance auto, which is ${tolerance.toExponential()} here.`,
  );
}
