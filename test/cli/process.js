import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { afterAll } from 'vitest';

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const MAIN = fromRoot('dist/node/cli.js');

/** Runs Node to its end, from the root of the checkout. */
export const node = (...words) => spawnSync(process.execPath, words, { encoding: 'utf8', timeout: 120_000 });
export const runModule = (source) => node('--input-type=module', '-e', source);

/** Whether to skip a test for want of a program, which `probe` runs. In CI the test fails instead. */
export const lacks = (probe) => !process.env.CI && spawnSync('sh', ['-c', probe]).status !== 0;

/** A folder for one test file, in which the built command runs as a process and is on the shell's path. */
export function workplace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  writeFileSync(path('hullwright'), `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: `${folder}:${process.env.PATH}`, TERM: 'xterm' };
  const shell = (line, input) =>
    spawnSync('bash', ['-o', 'pipefail', '-c', line], { cwd: folder, env, input, encoding: 'utf8', timeout: 120_000 });
  return { path, shell };
}
