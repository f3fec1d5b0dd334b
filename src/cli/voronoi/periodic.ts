// The flag --periodic, with or without a list of axes.
import { axisNames } from '../../io/formats.js';
import { invalidOption } from '../../io/options.js';

export interface PeriodicFlags {
  readonly periodic?: true | string;
  readonly bounds?: unknown;
}

const AXIS_LIST = /^[a-z](?:,[a-z])*$/i;

/** The flag takes the next word if there is one, and in `--periodic atoms.xyz` that word is the file. */
export function splitPeriodic(
  file: string | undefined,
  { periodic, bounds }: PeriodicFlags,
): { file?: string; axes?: true | string } {
  if (periodic !== undefined && bounds === undefined) {
    throw invalidOption('--periodic needs the box that wraps around. Add --bounds with its low and its high corner.');
  }
  const isFile = typeof periodic === 'string' && file === undefined && !AXIS_LIST.test(periodic);
  return isFile ? { file: periodic, axes: true } : { file, axes: periodic };
}

/** The option `periodic` for points of a dimension. */
export function periodicAxes(axes: true | string, dimension: number): true | boolean[] {
  if (axes === true) return true;
  const names = axisNames(dimension);
  const asked = axes.toLowerCase().split(',');
  if (asked.every((name) => names.includes(name))) return names.map((name) => asked.includes(name));
  throw invalidOption(`--periodic ${axes} is no list of axes. Give some of ${names.join()}, or none for all.`);
}
