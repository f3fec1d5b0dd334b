// The build for Node is cut into chunks that load each other on demand.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRIES } from '../../scripts/chunks.js';
import { node } from '../cli/process.js';

/** The package's files that Node has loaded by the end of a script. */
function filesLoadedBy(script) {
  const report = "process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))));";
  return JSON.parse(node('-e', report + script).stderr).map((path) => basename(path));
}

test('a small hull loads none of the other builders', () => {
  const hull = 'convexHull([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]]).vertices';
  const files = filesLoadedBy(`import('hullwright').then(({ convexHull }) => ${hull})`);
  expect(files.sort()).toEqual(['base.js', 'index.js', 'main.js']);
});

test('the hull command loads no writer, other command or other reader', () => {
  const start =
    "process.argv.push('', 'hull', 'examples/nut.stl'); process.execArgv = []; require('./dist/node/cli.js')";
  const files = filesLoadedBy(start);
  expect(files).toContain('hull-command.js');
  expect(files.filter((name) => /^(read-|write|other|merged|papaparse)/.test(name))).toEqual([]);
});

// Two chunks that need each other while they load would see undefined names, and Node warns of that.
test('any chunk can be the first to load', () => {
  const chunks = readdirSync('dist/node').filter((name) => /(?<!^cli|-worker|-painter|^three)\.js$/.test(name));
  const script = `for (const name of ${JSON.stringify(chunks)}) {
    for (const path in require.cache) if (!path.includes('node_modules')) delete require.cache[path];
    const names = Object.entries(require('./dist/node/' + name)).filter(([, value]) => value === undefined);
    if (names.length > 0) console.error(name, names);
  }`;
  expect(chunks).toContain('base.js');
  expect(node('-e', script)).toMatchObject({ status: 0, stderr: '' });
});

test.each(Object.entries(ENTRIES))('each build of %s has the exports of its source, by name', async (name, source) => {
  const namesIn = (module) => Object.entries(module).map(([key, value]) => `${key} ${value.name}`);
  const expected = namesIn(await import(resolve('dist', source.replace(/\.ts$/, '.js')))).sort();
  for (const path of [`dist/esm/${name}.js`, `dist/node/${name}.mjs`]) {
    expect(namesIn(await import(resolve(path))).sort()).toEqual(expected);
  }
});

test.each(['dist/esm/index.js', 'dist/node/index.mjs'])('a stack trace from %s names the functions', (path) => {
  const script = `import('./${path}').then(({ delaunay }) => delaunay([[0, NaN]]))`;
  const { stderr } = node('-e', script);
  expect(stderr).toMatch(/at delaunay /);
  expect(stderr.length).toBeLessThan(3000);

  const [, line] = /at delaunay \(.*src.delaunay.delaunay\.ts:(\d+)/.exec(
    node('--enable-source-maps', '-e', script).stderr,
  );
  expect(readFileSync('src/delaunay/delaunay.ts', 'utf8').split('\n')[line - 1]).toContain('points');
});
