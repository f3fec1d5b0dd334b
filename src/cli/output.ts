// The flags that say where a result goes, and its delivery there.
import { accessSync, constants, fstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { extensionOf } from '../io/formats.js';
import { invalidOption } from '../io/options.js';
import { checkEffect, formatsOf, formatsUsing, type FormatTable, type WrittenFile } from '../io/write/format-table.js';
import { formatOption } from './arguments.js';
import { hideProgress } from './progress.js';
import { draftOf, type Draft } from './replace-file.js';
import { fileError, tell } from './report.js';
import { isTerminal, STANDARD_OUTPUT, writeOutput } from './standard-streams.js';

export interface OutputFlags<Format extends string = string> {
  readonly output?: string;
  readonly to?: Format;
  readonly json?: boolean;
  readonly triangles?: boolean;
  readonly label?: string;
}

export interface Destination<Format extends string = string> {
  readonly format: Format;
  /** Undefined for standard output. */
  readonly path?: string;
}

/** For each binary format, its name and the format that holds the same as text. */
const BINARY_FORMATS = new Map([
  ['stl', { name: 'STL', asText: 'stl-ascii' }],
  ['glb', { name: 'glTF', asText: 'gltf' }],
]);

export function addOutputOptions(command: Command, table: FormatTable<string, never>, hasPolygons = true): void {
  const formats = formatsOf(table);
  command
    .option('-o, --output <file>', 'write the result to a file, in the format of its extension')
    .addOption(
      formatOption(
        '--to <format>',
        'write the result in this format, to standard output or to the file of -o',
        formats,
      ),
    )
    .option('--json', 'print the summary as JSON');
  if (!hasPolygons || formatsUsing(table, 'triangles').length === 0) return;
  command.option('--triangles', 'in a mesh format, cut every face into triangles, as three.js and meshio need');
}

/** The destination of a result that has a table of formats, if the other flags suit it. */
export function chooseOutput<Format extends string>(
  flags: OutputFlags<Format>,
  table: FormatTable<Format, never>,
  inputFiles?: string | readonly string[],
): Destination<Format> | undefined {
  const destination = chooseDestination(flags, formatsOf(table), inputFiles);
  checkEffect(table, destination?.format, flags);
  return destination;
}

/** Where the result goes, if anywhere. It is settled before the work, so that a mistake costs no time. */
export function chooseDestination<Format extends string>(
  { output, to, json }: OutputFlags<Format>,
  formats: readonly Format[],
  inputFiles?: string | readonly string[],
): Destination<Format> | undefined {
  if (output === undefined && to === undefined) return undefined;
  const path = output === '-' ? undefined : output;
  const format = to ?? formats.find((name) => name === extensionOf(path ?? ''));
  if (!format) throw invalidOption(`The name "${output}" shows no format. Add --to with one of ${formats.join(', ')}.`);
  const binary = BINARY_FORMATS.get(format);
  if (path !== undefined) checkWritable(path, inputFiles);
  else if (json) throw invalidOption('--json and --to both need standard output. Write the result with -o FILE.');
  else if (binary && isTerminal(STANDARD_OUTPUT)) {
    throw invalidOption(`Binary ${binary.name} is not for a terminal. Use -o FILE or --to ${binary.asText}.`);
  }
  return { format, path };
}

export function checkWritable(path: string, inputFiles: string | readonly string[] = []): void {
  try {
    const target = statSync(path, { throwIfNoEntry: false });
    if (path === '' || path.endsWith('/') || target?.isDirectory()) {
      throw invalidOption(`Cannot write "${path}": -o needs a file's name.`);
    }
    accessSync(target ? path : dirname(path), constants.W_OK);
    const isTarget = (file: string): boolean => {
      const source = file === '-' ? fstatSync(0) : statSync(file, { throwIfNoEntry: false });
      return target?.dev === source?.dev && target?.ino === source?.ino;
    };
    const files = [inputFiles].flat();
    if (target?.isFile() && (files.length > 0 ? files : ['-']).some(isTarget)) {
      throw invalidOption(`${path} is the input, and would be lost. Give -o another name.`);
    }
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

export function deliver(
  { bytes, notes }: Omit<WrittenFile, 'bytes'> & { readonly bytes: Uint8Array },
  { path }: Pick<Destination, 'path'>,
): void {
  hideProgress();
  if (path === undefined) writeOutput(bytes);
  else replaceFiles(new Map([[path, bytes]]));
  for (const note of notes) tell('note', note);
}

/** Takes each file's bytes by its path. None is replaced until all are written. */
export function replaceFiles(files: ReadonlyMap<string, Uint8Array>): void {
  const drafts = new Map<string, Draft>();
  let path = '';
  try {
    for (const [name, bytes] of files) {
      path = name;
      drafts.set(name, draftOf(name, bytes));
    }
    for (const [name, draft] of drafts) {
      path = name;
      draft.commit();
    }
  } catch (error) {
    for (const draft of drafts.values()) draft.discard();
    throw fileError(`write ${path}`, error);
  }
}
