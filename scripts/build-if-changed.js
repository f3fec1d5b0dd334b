// Builds the package, unless the last build is still current. It prints nothing to standard output.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import process from 'node:process';
import { stateOfBuild } from './build-record.js';

const state = stateOfBuild();
// With its own record, tsc would not write a missing file again.
if (state === 'incomplete') rmSync('dist/tsconfig.tsbuildinfo', { force: true });
if (state !== 'current') {
  process.stderr.write('Building…\n');
  const stdio = ['ignore', process.stderr, 'inherit'];
  process.exitCode = spawnSync('npm run --silent build', { shell: true, stdio }).status ?? 1;
}
