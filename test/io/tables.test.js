import { Buffer } from 'node:buffer';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { expectRefusal, POINTS, read, rows, TEXTS } from './samples.js';

const commas = (text) => text.replaceAll('.', ',');

describe('tables', () => {
  test.each([
    ['no header', rows(',')],
    ['spaces after commas', rows(', ')],
    ['a delimiter at the end of each row', `x,y,z,\n${rows(',', '', ',')},,,\n`],
    ['a title', `Survey of 12 May 2024\n\nx,y,z\n${rows(',')}`],
    ['a padded title', `Survey,,\nScale,2,\n,,\nx,y,z\n${rows(',')}`],
    ['a title and no header', `Survey 2024\n${rows(' ')}`],
    ['a separator hint', `sep=;\nx;y;z\n${rows(';')}`],
    ['comments', `# a "survey\nx,y,z\n// first\n${rows(',')}#9,9,9\n% end`],
    ['comments after rows', rows(' ', '', ' # 9')],
    ['many comments', `${'# line 1\n'.repeat(500)}${rows(';')}`],
    ['a header in a comment', `# id x y z\n${rows(' ', '7 ')}`],
    ['semicolons and decimal commas', commas(`x;y;z\n${rows(';')}`)],
    ['semicolons, decimal commas and no header', commas(rows(';'))],
    ['spaces and decimal commas', commas(rows(' '))],
    ['quoted decimal commas', commas(rows('","', '"', '"'))],
    ['quoted labels', `name,x,y,z\n${rows(',', '"a, ""b""\n1 2 3 4 5 6",')}`],
    ['labels that start with #', `colour,x,y,z\n${rows(',', '#ff0000,')}`],
    ['labels and no header', rows(',', 'P,')],
    [
      'axes among other columns',
      `id,Z [mm],mass,X [mm],Y [mm]\n${POINTS.map(([x, y, z]) => `1,${z},,${x},${y}\n`).join('')}`,
    ],
    ['units between spaces', `X (m) Y (m) Z (m) T (s)\n${rows(' ', '', ' 9')}`],
    ['prefixed axes', `t,pos_x,pos_y,pos_z\n${rows(',', '9,')}`],
    ["a surveyor's names", `Point,Easting,Northing,Elevation\n${rows(',', '9,')}`],
    ["a data frame's index", `,0,1,2\n${rows(',', '9,')}`],
    ['other names and an id', `id,a,b,c\n${rows(',', '9,')}`],
    ['a row of units', `x,y,z\nmm,[mm],(mm)\n${rows(',')}`],
    ['a dash among its units', `x,y,z\nmm,mm,-\n${rows(',')}`],
    ['tabs, and labels that end in a number', rows('\t', 'Point 7\t')],
    ['a blank and then tabs between its numbers', rows('\t').replace(/^(\S+)\t/gm, '$1 ')],
    ['its header again', `x,y,z\n${TEXTS.csv}x,y,z\n`],
    ['mixed blanks', rows(' \t', '\t')],
    ['a legacy code page', Buffer.from(`Maße\nx;y;z;Höhe\n${rows(';', '', ';é')}`, 'latin1')],
    ['typeset minus signs', rows(',').replaceAll('-', '\u2212')],
    ["DOS's end of file", `${TEXTS.csv}\x1a`],
  ])('reads a table with %s', (_, content) => expect(read(content)).toEqual(POINTS));

  test('says when every row ends in an empty cell that no header explains', () => {
    expect(readPoints('1,2,\n3,4,\n')).toMatchObject({ dimension: 2, notes: ['Skipped column 3, which is empty.'] });
  });

  test('reads longitude before latitude', () => expect(read('lat,lon\n1,2')).toEqual([[2, 1]]));

  test('reads any dimension, and no rows', () => {
    expect(read('1,2,3,4,5')).toEqual([[1, 2, 3, 4, 5]]);
    expect(read('1.5\n2\n-3')).toEqual([[1.5], [2], [-3]]);
    expect(read('7\n2\n3', { name: 'a.csv' })).toEqual([[7], [2], [3]]);
    expect(readPoints('x,y\n')).toMatchObject({ dimension: 2, coordinates: new Float64Array(0) });
  });

  test('finds the header by the names asked for', () => {
    expect(read('Title\nu,v,2024\n1,2,3', { columns: ['v', 'u'] })).toEqual([[2, 1]]);
  });

  test('says what it passes over', () => {
    expect(readPoints(`Survey\nid,x,y,z\n${rows(',', '9,')}`).notes).toEqual([
      'Skipped the title on line 1.',
      expect.stringContaining('"x", "y", "z" out of 4'),
    ]);
  });

  test('takes extra numbers as attributes only in a file that is called XYZ', () => {
    const coloured = rows(' ', '', ' 255 0 0');
    expect(read(coloured, { name: 'scan.XYZ' })).toEqual(POINTS);
    expect(read(`4\n${coloured}`, { name: 'scan.pts' })).toEqual(POINTS);
    expectRefusal(() => readPoints(coloured), /option 1-6 or the columns option 1-3/);
  });

  test.each([
    ['x,y\n1,2\n3,\n', /^Line 3: column "y" is empty/],
    ['1,,3\n4,5,6\n', /^Line 1: column 2 is empty/],
    ['x,y,z\n1,2,\n4,5,\n', /^Line 2: column "z" is empty/],
    ['x,y\n1,2\n3\n', /^Line 3: .*1 value/],
    ['x,y\n1,5,2,5\n', /^Line 2: .*4 values/],
    ['1 2\n1 2 3\n4 5 6\n', /^Line 1: .*2 values/],
    ['1,2,abc\n4,5,6\n', /^Line 1: column 3 is "abc"/],
    ['nan,nan\n1,2\n', /^Line 1: .*"nan"/],
    ['x,y\nabc,def\n1,2\n', /^Line 2: .*"abc"/],
    ['x,y\n1,2\n#N/A,4\n', /^Line 3: .*"#N\/A"/],
    ['x,y\n1,2\n0x10,4\n', /^Line 3: .*"0x10"/],
    ['n,x,y\n"a\nb",1,2\nc,3,?\n', /^Line 4: /],
    ['x,y\n1,2\n"3,4\n5,6\n', /^Line 3: .*quoted/],
    ['x,y\n"1,234",5\n', /^Line 2: .*decimals or thousands/],
    ['x;y\n1.234;5\n2,5;6\n', /^Line 3: .*line 2 has a point/],
    ['x;y\n1.234,5;5\n', /^Line 2: .*thousands/],
    ['n,x,y\na,1,2\nb,3,4\nTotal,4,6\n', /^Line 4: .*"Total"/],
    ['x,y,X\n1,2,3\n', /same axis/],
  ])('refuses %j', (text, message) => expectRefusal(() => readPoints(text), message));

  test('checks a count above the points', () => {
    expectRefusal(() => readPoints(`5\n${rows(' ')}`, { format: 'xyz' }), /^Line 1: .*5 points, but holds 4/);
  });
});

describe("Qhull's format", () => {
  test.each([
    ['both numbers on a line', `3 4\n${rows(' ')}`],
    ['the count first', `4 3\n${rows(' ')}`],
    ['comments', `points\n3 rbox 4 D3\n4\n${rows(' ', '', ' corner 7')}`],
    ['free line breaks', `3\n4\n${POINTS.flat().join(' ')}`],
  ])('is read with %s', (_, text) => expect(read(text)).toEqual(POINTS));

  test('is told from the OFF that Qhull writes', () => {
    expect(readPoints(TEXTS.off.replace('OFF', '3')).format).toBe('off');
    expect(read('3\n1 1 0\n0 0 0\n1 1 1\n')).toHaveLength(3);
  });

  test('may have fewer points than dimensions', () => {
    expect(read(`3\n2\n${rows(' ').split('\n', 2).join('\n')}`)).toEqual(POINTS.slice(0, 2));
  });

  test('is not guessed where the header could be a point', () => {
    const text = '2 3\n0 0\n1 0\n0 1\n';
    expectRefusal(() => readPoints(text), /xyz or qhull/);
    expect(read(text, { format: 'qhull' })).toHaveLength(3);
    expect(read(text, { name: 'a.xyz' })).toHaveLength(4);
  });

  test.each([
    [`3\n999999999999\n${rows(' ')}`, /^Line 6: .*4 of its 999999999999/],
    [`3\n3\n${rows(' ')}`, /^Line 6: .*goes on/],
    [TEXTS.qhull.replace('3.5 ', ''), /Line 5 is the first/],
  ])('is refused when the count is wrong: %#', (text, message) => expectRefusal(() => readPoints(text), message));
});
