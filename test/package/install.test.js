// The package as users get it: built from a clean copy of the sources, and installed outside the checkout.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const { version, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'hullwright-'));
const source = join(scratch, 'source');
const tarball = join(scratch, `hullwright-${version}.tgz`);
const tool = (name) => resolve('node_modules/.bin', name);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}
const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);

beforeAll(() => {
  for (const file of run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (existsSync(file)) cpSync(file, join(source, file));
  }
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
  run(source, 'npm', 'pack', '--pack-destination', scratch);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('publint finds nothing', () => {
  expect(run(scratch, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
});

test('arethetypeswrong finds nothing', () => {
  expect(run(scratch, tool('attw'), tarball)).toContain('No problems found');
});

describe.each([
  ['tarball', tarball],
  ['git', `git+${pathToFileURL(source)}`],
])('installed from %s', (name, address) => {
  const project = join(scratch, name);
  const hullwright = (...args) => run(project, join(project, 'node_modules/.bin/hullwright'), ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    install(project, address);
  });

  test('the command runs, with no optional peer', () => {
    expect(existsSync(join(project, 'node_modules/three'))).toBe(false);
    expect(hullwright('--version')).toBe(`${version}\n`);
    const part = resolve('examples/bracket.stl');
    expect(JSON.parse(hullwright('hull', part, '--json')).rank).toBe(3);
    hullwright('view', part, '-o', 'page.html');
    expect(readFileSync(join(project, 'page.html'), 'utf8')).toContain('three.js authors');
  });

  test('import and require work', () => {
    cpSync('test/package/both-formats.cjs', join(project, 'both-formats.cjs'));
    for (const flags of process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]]) {
      expect(JSON.parse(run(project, process.execPath, ...flags, 'both-formats.cjs')).faults).toEqual([]);
    }
  });

  test.runIf(name === 'tarball')('a typed program with the peers compiles and runs in both formats', () => {
    install(project, ...['three', '@types/three', 'fast-check'].map((peer) => `${peer}@${devDependencies[peer]}`));
    const files = ['typed.mts', 'typed.cts'];
    for (const file of files) cpSync('test/package/typed-program.ts', join(project, file));
    run(project, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', ...files);
    for (const file of ['typed.mjs', 'typed.cjs']) expect(run(project, process.execPath, file)).toBe('36 6 1\n');
  });
});
