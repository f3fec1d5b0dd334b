import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { node } from '../cli/process.js';

const output = (...args) => {
  const { stdout, stderr } = node(...args);
  return stderr + stdout;
};

test.each([[[]], ...(process.features.require_module ? [[['--no-experimental-require-module']]] : [])])(
  'require and import share one copy, with the flags %j',
  (flags) => {
    expect(JSON.parse(output(...flags, 'test/package/both-formats.cjs'))).toEqual({ copies: 1, faults: [] });
  },
);

test('the ES modules for bundlers are one copy too, and run unbundled', () => {
  const flags = ['--conditions=module', '--no-warnings', '--experimental-require-module'];
  expect(JSON.parse(output(...flags, 'test/package/both-formats.cjs'))).toEqual({ copies: 1, faults: [] });
});

// With conditions of its own, esbuild takes the build for Node in place of the ES modules.
test.each([
  ['esm', undefined],
  ['cjs', undefined],
  ['esm', ['custom']],
  ['cjs', ['custom']],
])('a server bundled into one %s file, with the conditions %j, still has workers', async (format, conditions) => {
  const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, format === 'esm' ? 'server.mjs' : 'server.cjs');
  const contents = `import { convexHullAsync } from 'hullwright/parallel';
    convexHullAsync([[1], [4]]).then((hull) => console.log(hull.volume));`;
  await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    format,
    conditions,
    outfile,
    logLevel: 'error',
  });
  expect(output(outfile)).toBe('3\n');
});
