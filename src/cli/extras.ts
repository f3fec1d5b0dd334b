// What a command reads beside the coordinates for the sake of its output, and the flags that ask for it.
import type { Command } from 'commander';
import type { ReadOptions } from '../io/read/request.js';
import { checkPlane, type Extras, type SiteOptions } from '../io/write/extras.js';
import { checkFormat, type FormatTable, type Writer } from '../io/write/format-table.js';
import { labelField } from '../io/write/labels.js';
import { readInput, type Input, type InputFlags } from './input.js';
import { tell } from './report.js';

export interface SiteFlags extends InputFlags {
  readonly label?: string;
  /** Whether another flag has shown that the work is in the plane. */
  readonly plane?: boolean;
  readonly heights?: string | number;
  /** Whether the command needs to know of polygons. */
  readonly rings?: boolean;
}

export function addLabelOption(command: Command): void {
  command.option('--label <column>', 'in SVG, write this column or property, or the id, beside each point');
}

const uses = (writer: Writer<never> | undefined, extra: keyof Extras): boolean =>
  writer?.uses?.includes(extra) ?? false;

/**
 * What to ask of the reader. An altitude is kept where a plane format drops it from the coordinates. It must cost no
 * point its place, as it would under --skip-invalid. A terrain takes heights wherever the format holds them.
 */
export function readOptionsFor(writer: Writer<never> | undefined, flags: SiteFlags, isTerrain = false): ReadOptions {
  const isPlane = writer?.dimensions?.join() === '2';
  const keepsAltitude = isPlane && !flags.columns && !flags.skipInvalid;
  return {
    plane: isPlane || flags.plane || flags.heights !== undefined,
    heights: flags.heights ?? (uses(writer, 'heights') && (isTerrain || keepsAltitude)),
    attributes: uses(writer, 'attributes') || flags.label !== undefined,
    rings: flags.rings,
  };
}

/** Reads the points with what the format can hold of them, and refuses before the work what it could not write. */
export function readSites<Format extends string>(
  file: string | undefined,
  flags: SiteFlags,
  table: FormatTable<Format, never>,
  format: Format | undefined,
  isTerrain = false,
): Input & { readonly extras: SiteOptions } {
  const input = readInput(file, flags, readOptionsFor(format && table.writers[format], flags, isTerrain));
  const { attributes, heights, dimension } = input;
  if (flags.heights !== undefined) checkPlane(dimension, 'Choose two coordinates with the columns option.');
  if (format) checkFormat(table, format, dimension);
  const extras = { attributes, heights, label: flags.label };
  labelField(extras);
  return { ...input, extras };
}

/** `subject` says what the flat map distorts, as in "distances and areas". */
export function noteLonLat({ lonLat }: Pick<Input, 'lonLat'>, subject: string, otherAdvice = ''): void {
  if (!lonLat) return;
  tell(
    'note',
    `The points are longitudes and latitudes, but ${subject} are planar: in degrees, and not along the globe. ` +
      `Project the points first for true ones${otherAdvice}.`,
  );
}

export function noteNoHeights(): void {
  tell('note', 'The mesh lies at z = 0. For a terrain, name the column of heights with --heights.');
}
