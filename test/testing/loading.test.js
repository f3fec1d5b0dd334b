// fast-check is an optional peer. Where it is installed we must use the program's own copy, and where not, still load.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { describeInChromium, serve } from '../browser/chromium.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'hullwright-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A folder with these files and a copy of the package. Through a link, the package would find the checkout's peers. */
function projectWith(files, peers = []) {
  const project = mkdtempSync(join(scratch, 'project-'));
  const modules = join(project, 'node_modules');
  const filter = (path) => !/\.map$|types$/.test(path);
  for (const path of ['package.json', 'dist/esm', 'dist/node']) {
    cpSync(path, join(modules, 'hullwright', path), { recursive: true, filter });
  }
  for (const name of [...Object.keys(dependencies), ...peers]) {
    symlinkSync(resolve('node_modules', name), join(modules, name));
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  return project;
}

async function node(project, ...words) {
  const { stdout } = await promisify(execFile)(process.execPath, words, { cwd: project, timeout: 120_000 });
  return stdout;
}

async function bundledByEsbuild(project, entry, options) {
  const outfile = join(project, options.format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  await build({ entryPoints: [join(project, entry)], bundle: true, outfile, logLevel: 'error', ...options });
  return node(project, outfile);
}

async function bundledByVite(project, entry) {
  const rollupOptions = { input: join(project, entry), output: { entryFileNames: 'vite.mjs' } };
  await buildWithVite({ root: project, configFile: false, logLevel: 'error', build: { rollupOptions } });
  return node(project, 'dist/vite.mjs');
}

/** Its pool of VM contexts has a `require` of its own, which cannot load an ES module. */
const inVitest = (project) =>
  node(project, resolve('node_modules/vitest/vitest.mjs'), 'run', '--globals', '--pool=vmThreads');
const VITEST_FILE = { 'program.test.mjs': "test('loads', () => import('./program.mjs'));" };

/** With the first flag Node acts as it did before 20.19. */
const OLD_NODE = process.features.require_module ? ['--no-experimental-require-module'] : [];
const NEW_NODE = ['--experimental-require-module'];

describe('with fast-check', () => {
  const CHECK = `let runs = 0;
    fc.configureGlobal({ beforeEach: () => void runs++ });
    fc.check(hullProperty(() => [], { flat: true }), { numRuns: 1, endOnFailure: true });
    const isShared = [hardPoints(), hardShapes()].every((arbitrary) => arbitrary instanceof fc.Arbitrary) && runs === 1;
    console.log(isShared ? 'one copy' : 'two copies');`;
  const NAMES = '{ hardPoints, hardShapes, hullProperty }';
  const files = {
    ...VITEST_FILE,
    'program.mjs': `import fc from 'fast-check'; import ${NAMES} from 'hullwright/testing'; ${CHECK}`,
    'program.cjs': `const fc = require('fast-check'), ${NAMES} = require('hullwright/testing'); ${CHECK}`,
    'requires-module.cjs': "require('./program.mjs');",
    'mixed.cjs': `const ${NAMES} = require('hullwright/testing'); import('fast-check').then((fc) => { ${CHECK} });`,
    'early.mjs': "import { hardPoints } from 'hullwright/testing'; export default hardPoints();",
    'imports-late.mjs': "import './early.mjs'; import './program.mjs';",
  };
  const project = projectWith(files, ['fast-check']);

  test.each([
    ['import', NEW_NODE, 'program.mjs'],
    ['import in an older Node', OLD_NODE, 'program.mjs'],
    ['require in an older Node', OLD_NODE, 'program.cjs'],
    ['require of an ES module that imports it', NEW_NODE, 'requires-module.cjs'],
    ['require beside an import of fast-check', NEW_NODE, 'mixed.cjs'],
    ['a call before the import of fast-check has run', NEW_NODE, 'imports-late.mjs'],
  ])("%s uses the program's copy", async (_, flags, file) => {
    expect(await node(project, ...flags, file)).toBe('one copy\n');
  });

  test.each([
    { format: 'iife' },
    { format: 'cjs', platform: 'node' },
    { format: 'cjs', platform: 'node', conditions: ['custom'] },
    { format: 'esm', platform: 'node', conditions: ['custom'] },
  ])("esbuild's bundle with %j uses the program's copy", async (options) => {
    expect(await bundledByEsbuild(project, 'program.mjs', options)).toBe('one copy\n');
  });

  test("Vite's bundle uses the program's copy", async () => {
    expect(await bundledByVite(project, 'program.mjs')).toBe('one copy\n');
  });

  test("a test in vitest uses the program's copy", async () => {
    expect(await inVitest(project)).toContain('one copy\n');
  });

  describeInChromium('unbundled in a browser', (open) => {
    test('it uses the copy of the import map', async () => {
      const imports = { 'fast-check': '/fast-check.js', 'hullwright/testing': '/esm/testing.js' };
      const scripts = readdirSync('dist/esm').filter((name) => name.endsWith('.js'));
      const site = {
        '/': `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`,
        '/program.js': files['program.mjs'].replace('console.log', 'export default '),
        '/fast-check.js': await bundle('fast-check', { format: 'esm' }),
        ...Object.fromEntries(scripts.map((name) => [`/esm/${name}`, readFileSync(`dist/esm/${name}`)])),
      };
      const { page } = await open(await serve(site, "script-src 'self' 'unsafe-inline'"));
      expect(await page.evaluate("import('/program.js').then((program) => program.default)")).toBe('one copy');
    });
  });
});

describe('without fast-check', () => {
  const CHECK = `const lines = [testing.generatePoints('cube', 2).length, testing.families[0], testing.shapeFamilies[0]];
    for (const call of [testing.hardPoints, testing.hardShapes, () => testing.hullProperty(() => [])]) {
      try { call(); } catch (error) { lines.push(error); }
    }
    console.log(lines.join('\\n'));`;
  const refusal = (caller) => `${caller} needs fast-check beside hullwright. Run: npm install fast-check\n`;
  const errors = ['hardPoints', 'hardShapes', 'hullProperty'].map((caller) => `HullError: ${refusal(caller)}`);
  const OUTPUT = `6\nsmall-integers\ngrid\n${errors.join('')}`;
  const project = projectWith({
    ...VITEST_FILE,
    'program.mjs': `import * as testing from 'hullwright/testing'; ${CHECK}`,
    'program.cjs': `const testing = require('hullwright/testing'); ${CHECK}`,
    'points.mjs': "import { generatePoints } from 'hullwright/testing'; console.log(generatePoints('cube', 2).length);",
  });

  test.each([
    ['import', NEW_NODE, 'program.mjs'],
    ['require', NEW_NODE, 'program.cjs'],
    ['import in an older Node', OLD_NODE, 'program.mjs'],
    ['require in an older Node', OLD_NODE, 'program.cjs'],
  ])('%s works, and what needs fast-check says how to install it', async (_, flags, file) => {
    expect(await node(project, ...flags, file)).toBe(OUTPUT);
  });

  test('a test in vitest does the same', async () => {
    expect(await inVitest(project)).toContain(OUTPUT);
  });

  test('the command fuzz says how to install it', async () => {
    const run = node(project, 'node_modules/hullwright/dist/node/cli.js', 'fuzz');
    await expect(run).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining(refusal('fuzz')) });
  });

  test('Vite bundles generatePoints, and so does esbuild if fast-check is external', async () => {
    expect(await bundledByVite(project, 'points.mjs')).toBe('6\n');
    expect(await bundledByEsbuild(project, 'points.mjs', { external: ['fast-check'] })).toBe('6\n');
  });
});

test('the command fuzz names the cause if fast-check throws while it loads', async () => {
  const project = projectWith({});
  writeFileSync(join(project, 'node_modules/fast-check.js'), "throw new ReferenceError('Iterator is not defined');");
  const run = node(project, 'node_modules/hullwright/dist/node/cli.js', 'fuzz');
  const stderr = expect.stringMatching(/cannot load fast-check \(ReferenceError: Iterator .*fast-check@4/);
  await expect(run).rejects.toMatchObject({ code: 2, stderr });
});
