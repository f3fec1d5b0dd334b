import { Buffer } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockHull } from '../../src/cli/block-hull.js';
import { convexHull } from '../../src/index.js';
import { writeHull } from '../../src/io/index.js';
import { seeded } from '../../property-tests/check.js';
import { ascending } from '../helpers.js';
import { lacks, workplace } from './process.js';

function scattered(count) {
  let state = 1;
  return Float64Array.from({ length: 3 * count }, () => (state = (state * 48271) % 2147483647) / 2147483647);
}

const few = scattered(9000);
const rows = Array.from({ length: 9000 }, (_, point) => `${few.subarray(3 * point, 3 * point + 3).join()}\n`);
const { shell } = workplace({ 'points.csv': `x,y,z\n${rows.join('')}` });

function inBlocks(blocks, dimension) {
  const stream = new BlockHull();
  for (const block of blocks) stream.add(Float64Array.from(block.flat()), dimension);
  return Array.from(stream.hull(dimension).vertices, (vertex) => stream.indices[vertex]);
}

test.each([1, 2, 3, 4])('blocks give the vertices that the whole gives, in %i-d', (dimension) => {
  const point = fc.array(fc.nat(2), { minLength: dimension, maxLength: dimension });
  const property = fc.property(fc.array(fc.array(point)), (blocks) => {
    expect(inBlocks(blocks, dimension)).toEqual([...convexHull(blocks.flat(), { dimension }).vertices]);
  });
  fc.assert(property, seeded(40));
});

test('vertices that later blocks cover are let go', () => {
  const stream = new BlockHull();
  for (let scale = 1; scale <= 2 ** 19; scale *= 2) {
    const arc = Array.from({ length: 5001 }, (_, at) => [scale * (at - 2500), scale * ((at - 2500) ** 2 - 1e6)]);
    stream.add(Float64Array.from(arc.flat()), 2);
  }
  expect(stream.indices.length).toBeLessThan(40_000);
  const vertices = Array.from(stream.hull(2).vertices, (vertex) => stream.indices[vertex]);
  expect(ascending(vertices)).toEqual(Array.from({ length: 5001 }, (_, at) => 19 * 5001 + at));
});

test('a pipe of more than one block gives the hull of the whole, with its indices', () => {
  const count = 1_200_000;
  const points = scattered(count);
  const properties = [...'xyz'].map((axis) => `property double ${axis}\n`).join('');
  const header = `ply\nformat binary_little_endian 1.0\nelement vertex ${count}\n${properties}end_header\n`;
  const { stdout } = shell(
    'hullwright hull --to json',
    Buffer.concat([Buffer.from(header), Buffer.from(points.buffer)]),
  );
  const hull = convexHull(points, { dimension: 3 });
  const file = JSON.parse(stdout);
  expect([file.inputIndices, file.points.flat()]).toEqual([[...hull.vertices], [...hull.coordinates]]);
});

test('is both the map and the reduce step under GNU parallel', ({ skip }) => {
  skip(lacks('parallel --version | grep GNU'), 'GNU parallel is not installed');
  const map = 'parallel -k --pipepart -a points.csv --header : --block 200k hullwright hull --to csv';
  const { status, stdout } = shell(`export HOME=$PWD; ${map} | tee parts.csv | hullwright hull --to csv`);
  const whole = writeHull(convexHull(few, { dimension: 3 }), { format: 'csv' });
  expect([status, stdout]).toEqual([0, Buffer.from(whole.bytes).toString()]);
  expect(shell('grep -c x,y,z parts.csv').stdout).toBe('3\n');
});
