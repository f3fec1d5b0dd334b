// Reads the files that a glTF or a .poly refers to, and none outside its folder.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { extensionOf } from '../io/formats.js';
import { badFile, quote } from '../io/read/faults.js';
import { MAX_HELD_BYTES, tooLargeToHold } from '../io/read/limits.js';
import { fileError } from './report.js';

/** The library has checked how `path` is spelt. Where it leads depends on symbolic links, and is checked here. */
export function readBeside(model: string | undefined, path: string): Uint8Array {
  const kind = extensionOf(path) === 'node' ? '.poly' : 'glTF';
  if (model === undefined) {
    throw badFile(`The ${kind} keeps its data in ${quote(path)}. Name the ${kind}'s file, and do not pipe it in.`);
  }
  try {
    const folder = realpathSync.native(dirname(model));
    const target = realpathSync.native(join(folder, path));
    const route = relative(folder, target);
    if (isAbsolute(route) || route.split(sep)[0] === '..') {
      throw badFile(
        `The ${kind} refers to ${quote(path)}, a link that leaves its folder. Copy that file into the folder.`,
      );
    }
    // This comes before the file is opened, since opening a named pipe would wait for a writer.
    const status = statSync(target);
    if (!status.isFile()) {
      throw badFile(`The ${kind} refers to ${quote(path)}, which is no regular file. Export it again.`);
    }
    if (status.size > MAX_HELD_BYTES) throw tooLargeToHold(quote(path), 'Export the model as PLY.');
    return readFileSync(target);
  } catch (error) {
    throw fileError(`read ${quote(path)}, which the ${kind} refers to`, error);
  }
}
