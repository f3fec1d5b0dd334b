import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromRoot, lacks, workplace } from './process.js';

const CUBE = Array.from({ length: 8 }, (_, corner) => `${corner & 1} ${(corner >> 1) & 1} ${corner >> 2}\n`);
const { path, shell } = workplace({
  'cube.xyz': CUBE.join(''),
  'bottom.xyz': CUBE.slice(0, 4).join(''),
  'top.obj': CUBE.slice(3)
    .map((row) => `v ${row}`)
    .join(''),
  'parabola.csv': Array.from({ length: 20_000 }, (_, x) => `${x},${x * x}\n`).join(''),
  'corners.csv': Array.from({ length: 2048 }, (_, corner) => `${[...corner.toString(2).padStart(11, '0')]}\n`).join(''),
  'gap.csv': 'x,y\n1,2\n3,\n',
  'part.stl': readFileSync(fromRoot('examples/bracket.stl')),
});
const summary = (line) => JSON.parse(shell(`${line} --json`).stdout);

test('prints a summary of a CAD part, and writes its hull', () => {
  const { status, stdout, stderr } = shell('hullwright hull part.stl -o HULL.OBJ');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^rank +3\n(?:.*\n)*kernel +3-d\noutput +HULL.OBJ\n$/m);
  expect(readFileSync(path('HULL.OBJ'), 'utf8').match(/^f /gm)).toHaveLength(Number(/^facets +(\d+)/m.exec(stdout)[1]));
});

test('reads a pipe that is slow to start, and gives JSON', () => {
  const expected = { points: 8, dimension: 3, rank: 3, vertices: 8, facets: 6, volume: 1, surface: 6 };
  expect(summary('(sleep 0.3; cat cube.xyz) | hullwright hull')).toMatchObject(expected);
});

test.each(['exact', 'merged'])('counts the simplices of an 11-d cube without making them, in %s mode', (mode) => {
  const expected = { vertices: 2048, facets: 22, simplices: 79_833_600, volume: 1, surface: 22 };
  expect(summary(`hullwright hull corners.csv --mode ${mode}`)).toMatchObject(expected);
});

test('reads what rbox writes', ({ skip }) => {
  skip(lacks('rbox c'), 'Qhull is not installed');
  expect(summary('rbox c D4 | hullwright hull')).toMatchObject({ format: 'qhull', vertices: 16, facets: 8, volume: 1 });
});

test('takes several files, and counts their points in order', () => {
  const { stdout } = shell('hullwright hull bottom.xyz - top.obj --to json', '[]');
  expect(JSON.parse(stdout)).toMatchObject({ volume: 1, inputIndices: [0, 1, 2, 3, 5, 6, 7, 8] });
});

test('merges within a tolerance, and writes the thick facets', () => {
  writeFileSync(path('dented.xyz'), CUBE.join('').replace('1 1 1', '1 1 1.000001'));
  const { mode, facets, width, merges } = summary('hullwright hull dented.xyz --tolerance 1e-5 -o thick.json');
  expect([mode, facets, width > 1e-7, merges > 0]).toEqual(['merged', 6, true, true]);
  const file = JSON.parse(readFileSync(path('thick.json')));
  expect([file.tolerance, file.width, file.facets[0].centrum.length]).toEqual([1e-5, width, 3]);
});

test('approximates', () => {
  const { vertices, error } = summary('hullwright hull parabola.csv --max-vertices 10');
  expect(vertices).toBe(10);
  expect(summary(`hullwright hull parabola.csv --distance ${error / 4}`).error).toBeLessThanOrEqual(error / 4);
});

test('has help for every command, and a version', () => {
  const { version } = JSON.parse(readFileSync(fromRoot('package.json')));
  expect(shell('hullwright --version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  const commands = shell('hullwright --help').stdout.match(/(?<=^ {2})[a-z]+\b/gm);
  expect(commands.join(' ')).toContain(
    'hull compare delaunay triangulate voronoi outline halfspace layers verify view generate fuzz',
  );
  expect(shell('hullwright hull --help').stdout).toContain('Examples:');
});

test.each([
  ['hul', /Did you mean hull/],
  ['hull gap.csv', /^error: gap.csv: Line 3: column "y" is empty/],
  ['hull cube.xyz absent.stl', /Cannot read absent.stl: no such file/],
  ['hull .', /it is a folder/],
  ['hull cube.xyz parabola.csv', /parabola.csv: .*2-d.*3-d.*--columns/],
  ['hull cube.xyz --max-facets 5', /--max-facets/],
  ['hull cube.xyz -o hull.dxf', /shows no format/],
  ['hull -o cube.xyz < cube.xyz', /is the input/],
  ["hull $'\\e[2J.stl'", /\\x1b\[2J/],
])('refuses %s with status 2', (line, message) => {
  expect(shell(`hullwright ${line}`)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('ends quietly when its reader does', () => {
  expect(shell('hullwright hull parabola.csv --to csv | head -1')).toMatchObject({
    status: 0,
    stdout: 'x,y\n',
    stderr: '',
  });
});

describe('an output file', () => {
  test('is left as it was when the writing fails part way', () => {
    writeFileSync(path('old.csv'), 'old');
    const before = readdirSync(path('.'));
    const { status, stderr } = shell('ulimit -f 8; hullwright hull parabola.csv -o old.csv');
    expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot write old.csv')]);
    expect([readFileSync(path('old.csv'), 'utf8'), readdirSync(path('.'))]).toEqual(['old', before]);
  });

  test('keeps its permissions, and a link to it stays a link', () => {
    writeFileSync(path('private.xyz'), 'old');
    chmodSync(path('private.xyz'), 0o600);
    symlinkSync('private.xyz', path('link.xyz'));
    shell('hullwright hull cube.xyz -o link.xyz');
    expect(readFileSync(path('private.xyz'), 'utf8')).toBe(CUBE.join(''));
    expect([statSync(path('private.xyz')).mode & 0o777, lstatSync(path('link.xyz')).isSymbolicLink()]).toEqual([
      0o600,
      true,
    ]);
  });
});

test('shows progress on a terminal while it waits, and erases it', ({ skip }) => {
  skip(lacks('script --version | grep util-linux'), "util-linux's script is not installed");
  // The points are held back until the terminal has shown something.
  const feed = 'for i in \\$(seq 600); do grep -q Reading seen && break; sleep 0.1; done; cat cube.xyz';
  const { stdout } = shell(
    `script -qefc "($feed) | hullwright hull" /dev/null | tee seen`.replace('$feed', () => feed),
  );
  const paintings = stdout.split('\r\x1b[K');
  expect(paintings[1]).toMatch(/^\d+\.\d s {2}Reading standard input/);
  expect(paintings.at(-1)).toMatch(/^input +standard input/);
});
