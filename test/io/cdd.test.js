import { describe, expect, test } from 'vitest';
import { halfspaceIntersection } from '../../src/index.js';
import { readHalfspaces, readPoints } from '../../src/io/index.js';
import { expectRefusal, read } from './samples.js';

const matrix = (rows, above = '', below = '') =>
  `${above}\nbegin\n ${rows.length} ${rows[0].split(' ').length} rational\n${rows.join('\n')}\nend\n${below}`;
const TRIANGLE = ['0 1 0', '0 0 1', '6 -2 -3'];
const solve = (text) => halfspaceIntersection(readHalfspaces(text).rows);

describe('inequalities of cdd and lrs', () => {
  test.each([
    ['no statement', matrix(TRIANGLE)],
    ['a name, remarks and options', matrix(TRIANGLE, '2 3 triangle\n* 1 2\nH-representation', 'maximize\n0 1 1')],
    ['free line breaks', matrix(TRIANGLE).replace(/\s+(?=[-\d])/g, ' ')],
    ["lrs's stars", matrix(TRIANGLE).replace(' 3 3', '***** 3').replace('0 0 1', '*a remark\n0 0 1')],
    ['decimals', matrix(['0 1 0', '0 0 1', '1.5E+00 -0.5 -.75']).replace('rational', 'real')],
    ['fractions', matrix(['0 1/7 0', '0 0 1', '1 -1/3 -1/2'])],
    ['"nonnegative"', matrix(TRIANGLE.slice(2), 'nonnegative')],
  ])('are read with %s', (_, text) => expect(solve(text)).toMatchObject({ status: 'bounded', volume: 3 }));

  test('are scaled to integers where that is exact, and else rounded with a note', () => {
    expect(readHalfspaces(matrix(['1 -1/3 -1/2']))).toMatchObject({ rows: [[2, 3, -6]], notes: [], format: 'ine' });
    expect(readHalfspaces(matrix([`${3n ** 50n} ${3n ** 51n}`]))).toMatchObject({ rows: [[-3, -1]], notes: [] });
    expect(readHalfspaces(matrix([`1/${3n ** 50n} 1/7`])).notes).toEqual([expect.stringMatching(/Rounded.*Line 4/)]);
    expect(readHalfspaces(matrix([`${3n ** 50n} 1`])).notes[0]).toMatch(/cannot hold the integer/);
  });

  test.each([matrix(TRIANGLE, 'linearity 1 3'), matrix(TRIANGLE, '', 'linearity 1\n3')])(
    'may be equations: %#',
    (text) => {
      const { rank, equalities } = solve(text);
      expect([rank, [...equalities]]).toEqual([1, [2, 3]]);
    },
  );

  test.each([
    [matrix(TRIANGLE).replace('end', ''), /cut short/],
    [matrix(TRIANGLE).replace('3 3', '4 3'), /declares 4 rows, but holds 3/],
    [matrix(TRIANGLE).replace('0 0 1', '0 1'), /last row has 2/],
    [matrix(['1 1/0']), /^Line 4: "1\/0"/],
    [matrix(TRIANGLE, 'linearity 1 4'), /row 4/],
    [matrix(TRIANGLE, 'V-representation'), /holds vertices/],
  ])('are refused when damaged: %#', (text, message) => expectRefusal(() => readHalfspaces(text), message));
});

describe('vertices of cdd and lrs', () => {
  const vertices = (rows, more = '') => matrix(rows, `V-representation\n${more}`);

  test('may be fractions, or multiples', () => {
    expect(read(vertices(['1 1/4 -2', '2 1 3', '1 0.1 1']))).toEqual([
      [0.25, -2],
      [0.5, 1.5],
      [0.1, 1],
    ]);
    expect(readPoints(vertices(['1 1/4 0'])).notes).toEqual([]);
    expect(readPoints(vertices(['1 1/3 0'])).notes).toEqual([expect.stringContaining('Rounded')]);
  });

  test.each([
    [vertices(['1 0 0', '0 1 0']), /^Line 6: .*a ray/],
    [vertices(['1 0 0', '0 1 0'], 'linearity 1 2'), /a line/],
    [matrix(['1 1 0'], 'H-representation'), /holds halfspaces/],
    [matrix(['1 1 0']), /holds halfspaces/],
  ])('are no rays, lines or inequalities: %#', (text, message) => expectRefusal(() => readPoints(text), message));
});
