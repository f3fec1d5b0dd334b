import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execPath } from 'node:process';
import { afterAll, describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { families, generatePoints, properties } from '../../src/testing/index.js';

const node = (...words) => spawnSync(execPath, words, { encoding: 'utf8' });
const hullwright = (...words) => node('dist/node/cli.js', ...words);
const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

function moduleWith(name, source) {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

describe('generate', () => {
  test.each(['csv', 'xyz', 'json', 'qhull'])('writes %s that reads back as the same doubles', (format) => {
    const path = join(folder, `points.${format}`);
    hullwright('generate', 'cone', '20', '--seed', '0', '--rotate', '--noise', '1e-9', '-o', path);
    const expected = generatePoints('cone', 20, { seed: 0, rotate: true, noise: 1e-9 });
    expect(readPoints(readFileSync(path)).coordinates).toEqual(expected);
  });

  test('writes CSV to standard output', () => {
    expect(hullwright('generate', 'grid', '4', '--dimension', '2').stdout).toBe('x,y\n0,0\n1,0\n0,1\n1,1\n');
  });
});

describe('fuzz', () => {
  test('passes this library in both modes', () => {
    const { status, stdout } = hullwright('fuzz', '--cases', '10', '--seed', '1', '--dimension', '2', '--json');
    expect(JSON.parse(stdout)).toMatchObject({ seed: 1, casesBySubject: { exact: 5, merged: 5 }, failures: [] });
    expect(status).toBe(0);
  });

  test('shrinks a failure, and prints a line that a shell replays', () => {
    const target = moduleWith(
      "it's wrong.mjs",
      'export default () => (console.log("noise"), [[0, 1], [1, 2], [2, 0]]);',
    );
    const found = hullwright('fuzz', '--target', target, '--dimension', '2', '--seed', '1', '--json');
    const [{ points, message, replay }] = JSON.parse(found.stdout).failures;
    expect([found.status, points.length <= 4]).toEqual([1, true]);
    const line = replay.replace(/^hullwright/, `"${execPath}" dist/node/cli.js`);
    const again = spawnSync('sh', ['-c', line], { encoding: 'utf8' });
    expect([again.status, again.stdout]).toEqual([1, expect.stringContaining(message)]);
  });

  test.each([
    ['for (;;);', /did not return within 1 s/],
    ['process.exit(3);', /exited with status 3/],
  ])('reports the input on which a target runs %s', (body, message) => {
    const target = moduleWith('stuck.mjs', `export function convexHull() { ${body} }`);
    const { status, stdout } = hullwright('fuzz', '--target', target, '--timeout', '1', '--replay', '[[-0],[1]]');
    expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
    expect(stdout).toContain("--replay '[[-0],[1]]'");
  });

  test('names every family and property in its help', () => {
    const { stdout } = hullwright('fuzz', '--help');
    for (const name of [...families, ...properties]) expect(stdout).toContain(name);
  });
});

test.each([
  [['generate', 'torus'], /Allowed choices are cube/],
  [['fuzz', '--target', 'absent.js'], /There is no file absent.js/],
  [['fuzz', '--target', 'dist/node/predicates.mjs'], /exports no hull function/],
  [['fuzz', '--family', 'grid'], /one of small-integers/],
  [['fuzz', '--replay', '[[0,0],[1]]'], /Point 1 has 1 coordinates/],
  [['fuzz', '--mode', 'merged', '--replay', '[[0,0],[1.79e308,0],[0,1]]'], /too near the largest double/],
  [['fuzz', '--target', 'dist/node/index.mjs', '--replay', '[[0,0],[1,1]]'], /No input had full rank/],
])('%j is bad usage', (words, message) => {
  expect(hullwright(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('the three.js example prints a small counterexample', () => {
  expect(node('examples/fuzz-three.js').stdout).toMatch(/shrinks:\n(\[.*\]\n){4,8}(closed|convex|encloses): /);
});
