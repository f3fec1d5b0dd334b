// The package as users get it: built from a clean copy of the sources, and installed outside the checkout.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { examplesIn, manualPages, packagesNamedIn, runExamples } from '../docs/run-example.js';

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

const PEERS = ['three', '@types/three', 'fast-check'];
const STRICT = ['--strict', '--module', 'nodenext', '--target', 'es2022'];

/** Prints the length of some generated points, and that of a drawn set or why there is none. */
const TESTING_PROGRAM = `import { generatePoints, hardPoints } from 'hullwright/testing';
  const points: Float64Array = generatePoints('cube', 2);
  try {
    console.log(points.length, typeof hardPoints().generate);
  } catch (error) {
    console.log(points.length, String(error));
  }`;

/** What that program prints when it is compiled strictly to either format, and when it is bundled. */
async function testingOutputs(project) {
  for (const file of ['testing.mts', 'testing.cts']) writeFileSync(join(project, file), TESTING_PROGRAM);
  run(project, tool('tsc'), ...STRICT, 'testing.mts', 'testing.cts');
  const entryPoints = [join(project, 'testing.mts')];
  await build({ entryPoints, bundle: true, outfile: join(project, 'bundle.js'), logLevel: 'error' });
  return ['testing.mjs', 'testing.cjs', 'bundle.js'].map((file) => run(project, process.execPath, file));
}

/** The examples of the docs, by the peers that their page names. */
function examplesByPeers() {
  const groups = new Map();
  for (const page of manualPages()) {
    const text = readFileSync(page, 'utf8');
    const peers = PEERS.filter((peer) => packagesNamedIn(text).includes(peer)).join(' ');
    groups.set(peers, [...(groups.get(peers) ?? []), ...examplesIn(text).map((example) => ({ ...example, page }))]);
  }
  return [...groups];
}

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

  if (name !== 'tarball') return;

  test('hullwright/testing works without fast-check, and says where that is needed', async () => {
    for (const output of await testingOutputs(project))
      expect(output).toMatch(/^6 HullError: .*npm install fast-check/);
  });

  test('a typed program with the peers compiles and runs in both formats', () => {
    install(project, ...PEERS.map((peer) => `${peer}@${devDependencies[peer]}`));
    const files = ['typed.mts', 'typed.cts'];
    for (const file of files) cpSync('test/package/typed-program.ts', join(project, file));
    run(project, tool('tsc'), ...STRICT, ...files);
    for (const file of ['typed.mjs', 'typed.cjs']) expect(run(project, process.execPath, file)).toBe('36 6 1\n');
  });

  test('hullwright/testing finds fast-check once it is installed', async () => {
    for (const output of await testingOutputs(project)) expect(output).toBe('6 function\n');
  });

  test.each(examplesByPeers())(
    'the examples of the pages that name the peers [%s] need no other',
    async (peers, examples) => {
      const hidden = PEERS.filter((peer) => !peers.split(' ').includes(peer)).map((peer) =>
        join(project, 'node_modules', peer),
      );
      for (const folder of hidden) renameSync(folder, `${folder}-hidden`);
      try {
        const outcomes = await runExamples(examples, project);
        outcomes.forEach(({ claimed, printed }, index) => expect(printed, examples[index].page).toEqual(claimed));
      } finally {
        for (const folder of hidden) renameSync(`${folder}-hidden`, folder);
      }
    },
  );
});
