// Installs the packages of the lock file, unless they are all there. It prints nothing to standard output.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** An optional package may be one for another platform. */
function isMissing([folder, { version, optional }]) {
  if (folder === '') return false;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version !== version : !optional;
}

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  process.stderr.write('Installing the packages…\n');
  const command = 'npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
  process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).status ?? 1;
}
