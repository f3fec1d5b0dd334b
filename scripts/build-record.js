// Records what a build read and wrote, to tell later whether another is needed.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const RECORD = join('dist', 'build-record.json');
const SOURCE_FOLDERS = ['examples', 'predicates', 'scripts', 'src'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json'];

/** Undefined for a file that is missing. */
const timeOf = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
}

/** A hash of the name and the content of every file that a build can read. */
export function hashSources() {
  const hash = createHash('sha256');
  for (const path of [...SETTINGS, ...SOURCE_FOLDERS.flatMap(filesIn)]) {
    hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

export function recordBuild(sources) {
  const outputs = filesIn('dist').filter((path) => path !== RECORD);
  writeFileSync(RECORD, JSON.stringify({ sources, outputs: outputs.map((path) => [path, timeOf(path)]) }));
}

/** `'current'`, `'outdated'`, or `'incomplete'` if the record or a file that it lists is missing or damaged. */
export function stateOfBuild() {
  try {
    const { sources, outputs } = JSON.parse(readFileSync(RECORD, 'utf8'));
    if (!outputs.every(([path]) => existsSync(path))) return 'incomplete';
    const isUntouched = outputs.every(([path, time]) => timeOf(path) === time);
    return isUntouched && sources === hashSources() ? 'current' : 'outdated';
  } catch {
    return 'incomplete';
  }
}
