import { expect, test } from 'vitest';
import { toTuples } from '../../src/testing/generate.js';
import { generatePoints } from '../../src/testing/index.js';
import { workplace } from './process.js';

const { shell } = workplace();
const run = (words, points) => shell(`hullwright ${words}`, JSON.stringify(points));

const cyclic = (count, dimension, unit = 1) =>
  Array.from({ length: count }, (_, i) => Array.from({ length: dimension }, (_, k) => ((i + 1) / unit) ** (k + 1)));
const box = toTuples(generatePoints('cube-surface', 300), 3);
/** What turning a part there and back leaves of its long side in another coordinate. */
const residue = (x) => (x + 0.1) * 3 - 0.3 - 3 * x;

test.each(['hull --mode merged', 'compare'])('%s notes the facets that unlike axes cost', (words) => {
  const { stderr, status } = run(words, cyclic(14, 8));
  expect(stderr).toMatch(/^note: The axes differ in scale.* has 294 facets, not \d+\. Scale each axis.*exact mode/);
  expect(status).toBe(0);
});

test('scaling each axis gives every facet, and no note', () => {
  const { stdout, stderr } = run('hull --mode merged --json', cyclic(16, 9, 16));
  expect(JSON.parse(stdout).facets).toBe(660);
  expect(stderr).toBe('');
});

test('an axis that is wholly within the round-off is noted', () => {
  const nanoseconds = box.map(([x, y]) => [1.7e18 + 1e15 * x, 20 + y]);
  expect(run('hull --mode merged', nanoseconds).stderr).toMatch(/has rank 2, not 1/);
});

test.each([
  [
    'a foil with the round-off of its long sides',
    '',
    box.map(([x, y, z]) => [1e3 * x, 1e3 * y, 1e-3 * z + 1e3 * residue(x)]),
  ],
  ['a far thinner box, which loses next to nothing', '', box.map(([x, y, z]) => [x, y, 1e-10 * z])],
  ['a polygon with round-off for a height', '', box.map(([x, y]) => [x, y, residue(x)])],
  ['a tolerance that is above the round-off', '--tolerance 1e-3', box.map(([x, y, z]) => [x, y, 1e-10 * z])],
])('there is no note on %s', (_, flags, points) => {
  const { stderr, status } = run(`hull --mode merged ${flags}`, points);
  expect([stderr, status]).toEqual(['', 0]);
});
