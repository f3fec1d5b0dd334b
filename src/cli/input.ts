// The flags that say how to read a file, and the reading of one file by them.
import type { Command } from 'commander';
import { READ_FORMATS } from '../io/formats.js';
import type { ByteStream } from '../io/read/byte-stream.js';
import type { HalfspaceFile, StreamedFile } from '../io/read/point-file.js';
import { streamHalfspaces, streamPoints } from '../io/read/read-points.js';
import type { ReadOptions, Request } from '../io/read/request.js';
import { formatOption, parseColumn, parseColumns } from './arguments.js';
import type { ModeFlags } from './mode.js';
import { readSource } from './source.js';
import type { Summary } from './summary.js';

export interface InputFlags extends Pick<ReadOptions, 'format' | 'columns' | 'header' | 'skipInvalid'>, ModeFlags {
  readonly weights?: ReadOptions['weights'];
  readonly decimal?: boolean;
}

export interface Input extends StreamedFile {
  /** The file's path as given, or "standard input". */
  readonly source: string;
}

export function addInputOptions(
  command: Command,
  content = 'the points',
  formats?: readonly string[],
  offered = formats,
): void {
  addFormatOptions(command.argument('[file]', `${content}; standard input if absent or -`), formats, offered);
}

export function addFormatOptions(command: Command, formats: readonly string[] = READ_FORMATS, offered = formats): void {
  command
    .addOption(
      formatOption('--format <format>', "the input's format, where its content and name do not tell", formats, offered),
    )
    .option('--columns <list>', 'the columns to read, by name or by position from 1: x,y or 2-4', parseColumns)
    .option('--header', "take a table's first row as the names of its columns")
    .option('--no-header', "take a table's first row as data")
    .option('--skip-invalid', 'drop and count the rows with a blank or missing coordinate');
}

export function addWeightsOption(command: Command): void {
  command.option('--weights <column>', 'the column of weights (squared radii), by name or position', parseColumn);
}

function readOptions({ format, columns, header, skipInvalid, weights, decimal }: InputFlags): ReadOptions {
  return { format, columns, header, skipInvalid, weights, decimals: decimal };
}

/** `extras` asks for what the command's output needs beside the coordinates. */
export function readInput(file: string | undefined, flags: InputFlags, extras: ReadOptions = {}): Input {
  return readSource(file, (stream, origin) => streamInput(stream, flags, { ...extras, ...origin }));
}

export function streamInput(
  stream: ByteStream,
  flags: InputFlags,
  extras: Request,
  ifParsedWhole?: ReadOptions,
): StreamedFile {
  const placedTolerance = flags.tolerance === 'auto' || flags.mode === 'merged';
  return streamPoints(stream, { ...readOptions(flags), ...extras, placedTolerance }, ifParsedWhole);
}

export function readHalfspaceInput(file: string | undefined, flags: InputFlags): HalfspaceFile & Pick<Input, 'source'> {
  return readSource(file, (stream, origin) => streamHalfspaces(stream, { ...readOptions(flags), ...origin }));
}

/** The lines with which a summary says what was read. */
export function inputSummary(input: Pick<Input, 'source' | 'columns' | 'skipped'> & { format: string }): Summary {
  const { source, format, columns, skipped } = input;
  return { input: source, format, columns: columns?.join(), skipped: skipped || undefined };
}
