// The package as users get it: built from a clean copy of the sources, and installed outside the checkout.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { examplesIn, runExample } from '../docs/run-example.js';

const { version, dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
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
const VERSIONS = { ...dependencies, ...devDependencies };
const withVersion = (name) => `${name}@${VERSIONS[name]}`;

/** What a TypeScript program prints when it is compiled strictly as an ES module, and as CommonJS. */
function outputsOfTyped(project, program) {
  const files = ['typed.mts', 'typed.cts'];
  for (const file of files) writeFileSync(join(project, file), program);
  run(project, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', ...files);
  return ['typed.mjs', 'typed.cjs'].map((file) => run(project, process.execPath, file));
}

/** Those of our package.json's packages that a page names after `npm install`, in backticks or on a line of a block. */
function packagesNamedIn(markdown) {
  const commands = markdown.matchAll(/(?<=`npm\s+install\s)[^`]+|(?<=^ *npm install )[^#\n]+/gm);
  const words = [...commands].flatMap(([command]) => command.split(/\s+/)).map((word) => word.replace(/@\d+$/, ''));
  return Object.keys(VERSIONS).filter((name) => words.includes(name));
}

/** The examples of the manual, grouped by the packages that their page names. */
function examplesByPackages() {
  const pages = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))];
  const groups = new Map();
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    const markdown = readFileSync(page, 'utf8');
    const packages = packagesNamedIn(markdown);
    const key = packages.join();
    if (!groups.has(key)) groups.set(key, { packages, examples: [] });
    groups.get(key).examples.push(...examplesIn(markdown).map((example) => ({ ...example, page })));
  }
  return [...groups.values()].filter(({ examples }) => examples.length > 0);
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

  test.runIf(name === 'tarball')('a typed program that generates points needs no fast-check', () => {
    const program = `import { generatePoints } from 'hullwright/testing';
      console.log(generatePoints('cube', 2).length);`;
    expect(outputsOfTyped(project, program)).toEqual(['6\n', '6\n']);
  });

  test.runIf(name === 'tarball')('a typed program with the peers compiles and runs in both formats', () => {
    install(project, ...['three', '@types/three', 'fast-check'].map(withVersion));
    const program = readFileSync('test/package/typed-program.ts', 'utf8');
    expect(outputsOfTyped(project, program)).toEqual(['36 6 1\n', '36 6 1\n']);
  });
});

describe('beside fast-check 5', () => {
  const project = join(scratch, 'fast-check-5');
  // fast-check 5 needs the iterator helpers, which Node 20 has behind a flag.
  const flags = globalThis.Iterator ? [] : ['--harmony-iterator-helpers'];

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    install(project, 'fast-check@5', tarball);
    const losesLastPoint = `import { convexHull } from 'hullwright';
      export default (points) => convexHull(points.slice(0, -1), { dimension: 2 }).simplices;`;
    writeFileSync(join(project, 'wrong.js'), losesLastPoint);
  });

  test('a right hull passes, and the failure of a wrong one is shrunk', () => {
    const program = `import * as fc from 'fast-check';
      import { convexHull } from 'hullwright';
      import { hardShapes, hullProperty } from 'hullwright/testing';
      import wrong from './wrong.js';
      await fc.assert(hullProperty(convexHull), { seed: 1 });
      const { message } = await fc.assert(hullProperty(wrong, { dimension: 2 }), { seed: 1 }).catch((error) => error);
      console.log(JSON.parse(message.match(/Counterexample: (.*)/)[1])[0].length);
      console.log((await fc.sample(hardShapes(), { numRuns: 2 })).length);`;
    writeFileSync(join(project, 'program.js'), program);
    expect(run(project, process.execPath, ...flags, 'program.js')).toBe('3\n2\n');
  });

  test('the command finds and shrinks a failure', () => {
    const command = ['node_modules/hullwright/dist/node/cli.js', 'fuzz', '--target', 'wrong.js', '--dimension', '2'];
    const options = { cwd: project, encoding: 'utf8' };
    const { status, stdout } = spawnSync(process.execPath, [...flags, ...command, '--seed', '1', '--json'], options);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).failures[0].points).toHaveLength(3);
  });
});

test('a page names packages in backticks or in a block', () => {
  const page =
    'Run `npm install\nthree earcut`, not `npm install` vite.\n```sh\nnpm install -D fast-check@4 # or esbuild\n```';
  expect(packagesNamedIn(page)).toEqual(['earcut', 'fast-check', 'three']);
});

describe.each(examplesByPackages())('with the tarball and $packages alone', ({ packages, examples }) => {
  const project = join(scratch, ['manual', ...packages].join('+').replaceAll('/', '-'));

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    // A shallow install keeps our own dependencies out of the examples' reach.
    install(project, '--install-strategy=shallow', tarball, ...packages.map(withVersion));
  });

  for (const example of examples) {
    test.concurrent(`${example.page}:${example.line} runs and prints what it says`, async () => {
      const { claimed, printed } = await runExample(example, project);
      expect(printed).toEqual(claimed);
    });
  }
});
