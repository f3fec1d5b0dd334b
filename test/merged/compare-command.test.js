// The compare command shows the exact and the merged hull side by side.
import { expect, test } from 'vitest';
import { cube } from '../hull/solids.js';
import { workplace } from '../cli/process.js';

const rows = (points) => points.map((point) => `${point.join(' ')}\n`).join('');
const { shell } = workplace({
  'bump.xyz': rows([...cube(3), [0.5, 0.5, 1 + 2 ** -10]]),
  'typed.xyz': '0.125 0.333\n7.001 0.5\n3.142 9.871\n',
});

test('the table has both modes side by side', () => {
  const { status, stdout } = shell('hullwright compare bump.xyz --tolerance 0.01');
  expect(status).toBe(0);
  for (const row of [/mode +exact +merged/, /vertices +9 +8/, /facets +9 +6/, /within the thick facets/]) {
    expect(stdout).toMatch(row);
  }
});

test('--json has the same figures', () => {
  expect(JSON.parse(shell('hullwright compare --tolerance 0.01 --json < bump.xyz').stdout)).toMatchObject({
    points: 9,
    exact: { facets: 9 },
    merged: { facets: 6 },
    onlyExact: 1,
    withinThickFacets: true,
  });
});

test('32-bit floats and decimals get a tolerance to try', () => {
  expect(shell('hullwright compare bump.xyz').stdout).toContain('try --tolerance 2e-7');
  expect(shell('hullwright compare typed.xyz').stdout).toContain('try --tolerance 1e-3');
});

test('a negative tolerance is a usage error', () => {
  expect(shell('hullwright compare bump.xyz --tolerance=-1')).toMatchObject({ status: 2, stdout: '' });
});
