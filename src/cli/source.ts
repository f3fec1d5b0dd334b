// Opens a file or standard input for a reader, and reports its progress, notes and faults.
import { accessSync, closeSync, constants, fstatSync, openSync } from 'node:fs';
import { withSubject } from '../../predicates/error.js';
import { invalidOption } from '../io/options.js';
import { ByteStream, type Pull } from '../io/read/byte-stream.js';
import type { ReadOptions } from '../io/read/request.js';
import { readBeside } from './files-beside.js';
import { showProgress } from './progress.js';
import { fileError, tell } from './report.js';
import { isTerminal, readBytes, STANDARD_INPUT } from './standard-streams.js';

const BYTES_PER_REPORT = 1 << 22;

/** The options that come from where a file lies. */
export type Origin = Pick<ReadOptions, 'name'> & Required<Pick<ReadOptions, 'readFile'>>;

export function checkReadable(file: string): void {
  try {
    if (file !== '-') accessSync(file, constants.R_OK);
  } catch (error) {
    throw fileError(`read ${file}`, error);
  }
}

/** `-` stands for standard input. */
export function checkReadOnce(files: readonly (string | undefined)[]): void {
  if (files.indexOf('-') !== files.lastIndexOf('-')) throw invalidOption('Standard input can be read just once.');
}

/** Runs a reader on a file, or on standard input. Its notes are printed, and its faults name the source. */
export function readSource<Result extends { readonly notes: readonly string[] }>(
  file: string | undefined,
  read: (stream: ByteStream, origin: Origin) => Result,
): Result & { readonly source: string } {
  if (file === undefined && isTerminal(STANDARD_INPUT)) {
    throw invalidOption('Name a file, or pipe the points in. Add --help for examples.');
  }
  const path = file === '-' ? undefined : file;
  const source = path ?? 'standard input';
  let descriptor = STANDARD_INPUT;
  try {
    if (path !== undefined) descriptor = openSync(path, 'r');
    // Standard input may start anywhere in its file, and some files report no length.
    const size = (path !== undefined && fstatSync(descriptor).size) || undefined;
    const stream = new ByteStream(reporting(descriptor, `Reading ${source}`, size), size);
    const result = read(stream, { name: path, readFile: (other) => readBeside(path, other) });
    for (const note of result.notes) tell('note', `${source}: ${note}`);
    showProgress('Computing');
    return { ...result, source };
  } catch (error) {
    throw fileError(`read ${source}`, withSubject(source, error));
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

function reporting(descriptor: number, task: string, size?: number): Pull {
  let done = 0;
  let nextReport = 0;
  return (into) => {
    // A line of progress would erase what is being typed.
    if (done >= nextReport && !isTerminal(descriptor)) {
      showProgress(size ? task : `${task}: ${Math.round(done / 1e6)} MB`, size && done / size);
      nextReport += BYTES_PER_REPORT;
    }
    const count = readBytes(descriptor, into);
    done += count;
    return count;
  };
}
