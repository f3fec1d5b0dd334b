import { Buffer } from 'node:buffer';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { readPoints } from '../../src/io/index.js';
import { ByteStream, pullFrom } from '../../src/io/read/byte-stream.js';
import { PlainRows } from '../../src/io/read/plain-rows.js';
import { PointList } from '../../src/io/read/point-list.js';
import { streamPoints } from '../../src/io/read/read-points.js';
import { seeded } from '../../property-tests/check.js';
import { binaryStl, expectRefusal, outcomeOf, packed } from './samples.js';

const COUNT = 1200;
const numbers = Array.from({ length: COUNT }, (_, point) => [point / 7, Math.cos(point) * 1e-7, point % 11]);
const lines = (spell) => numbers.map((point) => `${spell(point)}\n`).join('');
const plain = lines((point) => point.join(' '));
const LONG_TEXTS = {
  xyz: plain,
  csv: `n,x,y,z\r\n${lines((point) => `P1,${point.join(', ')}\r`)}`,
  tsv: `x\ty\tz\tn\n${lines((point) => `${point.join('\t')}\t`)}`,
  semicolons: lines((point) => point.join(';').replaceAll('.', ',')),
  qhull: `3\n${COUNT}\n${plain}`,
  obj: `${lines((point) => `v ${point.join(' ')} 1`)}f 1 2 ${COUNT}\n`,
  off: `OFF\n${COUNT} 4000 0\n${plain}${'2 0 1\n'.repeat(4000)}`,
  ply: `ply\nformat ascii 1.0\nelement vertex ${COUNT}\n${[...'xyz'].map((axis) => `property double ${axis}\n`).join('')}element edge 4000\n${'property int end\n'.repeat(3)}end_header\n${plain}${'0 1 2\n'.repeat(4000)}`,
};

function outcome(text) {
  const { message, coordinates, notes } = outcomeOf(text);
  return message ?? [Buffer.from(coordinates.buffer).toString('base64'), notes];
}

describe.each(Object.entries(LONG_TEXTS))('a long text in %s', (_, text) => {
  test('is read mostly by the fast path', () => {
    const slow = vi.spyOn(PointList.prototype, 'addWords');
    expect([...readPoints(text).coordinates]).toEqual(numbers.flat());
    expect(slow.mock.calls.length).toBeLessThan(COUNT * 0.75);
  });

  test('gives the same points or fault without that path, however it is damaged', () => {
    const scrap = fc.constantFrom(...'\n\r \t,;"#%.-+e0\\é', '', '\n\n', '\r\r\n', '\n# 1 2 3\n', 'e999', ' 5', 'nan');
    const edit = fc.tuple(fc.noBias(fc.integer({ min: 9000, max: 25_000 })), fc.nat(2), scrap);
    const property = fc.property(edit, ([at, removed, added]) => {
      const damaged = text.slice(0, at) + added + text.slice(at + removed);
      const fast = outcome(damaged);
      vi.spyOn(PlainRows.prototype, 'take').mockReturnValue({ lines: 0, points: 0 });
      const slow = outcome(damaged);
      vi.restoreAllMocks();
      expect(fast).toEqual(slow);
    });
    fc.assert(property, seeded(12));
  });
});

/** As from a pipe: in odd pieces, and of unknown length. */
function piped(bytes) {
  const pieces = Array.from({ length: Math.ceil(bytes.length / 4093) }, (_, at) =>
    bytes.subarray(4093 * at, 4093 * (at + 1)),
  );
  return streamPoints(new ByteStream(pullFrom(pieces)), {}).coordinates;
}

describe('a pipe that is longer than the window', () => {
  const triangles = Buffer.concat(Array(1500).fill(binaryStl().subarray(84)));
  const stl = Buffer.concat([binaryStl('solid').subarray(0, 80), packed('UInt32LE', 6000), triangles]);
  const properties = [...'xyz'].map((axis) => `property double ${axis}\n`).join('');
  const doubles = Buffer.from(Float64Array.from(numbers.flat()).buffer);
  const plyHeader = `ply\nformat binary_little_endian 1.0\nelement vertex ${10 * COUNT}\n${properties}end_header\n`;
  const ply = Buffer.concat([Buffer.from(plyHeader), ...Array(10).fill(doubles)]);

  test.each([
    ['binary STL', stl, 18_000],
    ['binary PLY', ply, 10 * COUNT],
    ['UTF-16', Buffer.from(`\ufeff${plain.repeat(4)}`, 'utf16le'), 4 * COUNT],
    ['one line', Buffer.from(`3\n${8 * COUNT}\n${plain.repeat(8).replaceAll('\n', ' ')}`), 8 * COUNT],
    ['quoted line ends', Buffer.from(`x,y,z,n\n${lines((point) => `${point},"a\n1,2,3,4\n"`).repeat(6)}`), 6 * COUNT],
  ])('may hold %s', (_, bytes, count) => {
    const coordinates = piped(bytes);
    expect(coordinates).toHaveLength(3 * count);
    expect(coordinates.join()).toBe(readPoints(bytes).coordinates.join());
  });

  test('is refused if it is cut short or goes on', () => {
    expectRefusal(() => piped(stl.subarray(0, -60)), /declares 6000 triangles.*holds 5998/);
    expectRefusal(() => piped(Buffer.concat([stl, triangles])), /holds 12000/);
    expectRefusal(() => piped(ply.subarray(0, -1)), /ends after 11999/);
  });
});

test('a fault deep in a file is told by its line', () => {
  expectRefusal(() => readPoints(`${plain}\n${plain}1 2 ?\n${plain}`), new RegExp(`^Line ${2 * COUNT + 2}:`));
  expectRefusal(() => readPoints(`${LONG_TEXTS.csv}Sum,1,2,3\r\n`), new RegExp(`^Line ${COUNT + 2}: .*"Sum"`));
});
