// Gathers the type declarations that the entry points need, from those that tsc wrote.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { ENTRIES } from './chunks.js';

const RELATIVE_IMPORT = /(?<=(?:from |import\()["'])\.[^"']*(?=\.js["'])/g;

/** A program that has no fast-check must still compile. The types that come from it are then `any`. */
const FAST_CHECK_LINE = /^(?! \*).*(?:from |import\()["']fast-check["']/gm;

/** Each file's path within a build, and its text. */
export function declarations() {
  const files = new Map([['hullwright-worker.d.ts', 'export {};\n']]);
  const modules = new Set();
  for (const [name, source] of Object.entries(ENTRIES)) {
    const module = source.replace(/\.ts$/, '');
    files.set(`${name}.d.ts`, `export * from './types/${module}.js';\n`);
    modules.add(module);
  }
  // The loop also visits the modules that it adds.
  for (const module of modules) {
    const text = readFileSync(`dist/${module}.d.ts`, 'utf8');
    files.set(`types/${module}.d.ts`, text.replace(FAST_CHECK_LINE, '// @ts-ignore\n$&'));
    for (const path of text.match(RELATIVE_IMPORT) ?? []) modules.add(posix.join(module, '..', path));
  }
  return files;
}
