// Makes the input of the benchmarks on streams.
const BLOCK_POINTS = 20_000;
const DIGITS = 9;

/** Blocks of whole numbers below 10⁹, three to a point. The generator is a cheap one, so that the reader sets the pace. */
function* blocks(count: number): Generator<Int32Array> {
  let state = 1;
  for (let left = count; left > 0; left -= BLOCK_POINTS) {
    const block = new Int32Array(3 * Math.min(left, BLOCK_POINTS));
    for (let at = 0; at < block.length; at++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      block[at] = ((state >>> 0) / 2 ** 32) * 10 ** DIGITS;
    }
    yield block;
  }
}

/** Points in the unit cube as CSV, with nine decimals. */
export function* csvStream(count: number): Generator<Uint8Array> {
  const [zero, point, comma, lineFeed] = Buffer.from('0.,\n');
  const width = DIGITS + 3;
  yield Buffer.from('x,y,z\n');
  for (const block of blocks(count)) {
    const bytes = new Uint8Array(width * block.length).fill(zero);
    block.forEach((value, at) => {
      bytes[width * at + 1] = point;
      for (let place = DIGITS + 1; value > 0; place--, value = (value / 10) | 0) {
        bytes[width * at + place] += value % 10;
      }
      bytes[width * at + width - 1] = at % 3 === 2 ? lineFeed : comma;
    });
    yield bytes;
  }
}

/** Points in the unit cube as binary PLY, in 32-bit floats. */
export function* plyStream(count: number): Generator<Uint8Array> {
  const properties = [...'xyz'].map((axis) => `property float ${axis}\n`).join('');
  yield Buffer.from(`ply\nformat binary_little_endian 1.0\nelement vertex ${count}\n${properties}end_header\n`);
  for (const block of blocks(count)) {
    const floats = new Float32Array(block.length);
    for (let at = 0; at < block.length; at++) floats[at] = block[at] / 10 ** DIGITS;
    yield new Uint8Array(floats.buffer);
  }
}
