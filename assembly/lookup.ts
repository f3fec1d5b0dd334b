// The SIMD twin, in AssemblyScript, of `ScalarLookup` in src/quickhull/cull/scalar-lookup.ts. Both list the same
// points.
import { Entries } from './heap';

/**
 * The high word of 2¹⁵. Taking it from the high word of a double in 2¹⁵..2¹⁶ leaves the first 20 bits of the fraction.
 * Any other double leaves a larger unsigned number.
 */
const GRID_START = (1023 + 15) << 20;

function highWords(first: v128, second: v128): v128 {
  return v128.shuffle<i32>(first, second, 1, 3, 5, 7);
}

/** A cell table. `frame` has its origins and then its scales. */
@unmanaged
class CellTest {
  constructor(
    readonly bits: i32,
    readonly frame: Entries<f64>,
    readonly ends: usize,
  ) {}
}

export function newCellTest(bits: i32, frame: Entries<f64>, ends: usize): CellTest {
  return new CellTest(bits, frame, ends);
}

/** Reads `count` points, rounded up to a multiple of 32, at `block`. Lists the unproven ones, and returns how many. */
export function listUnproven(test: CellTest, block: usize, list: Entries<i32>, count: i32): i32 {
  const bits = test.bits;
  const frame = test.frame;
  const dimension = frame.length >> 1;
  const table = i32x4.splat(<i32>test.ends);
  const stride = <usize>(8 * dimension);
  const hasV = dimension - 2;
  const origin = f64x2(frame[0], frame[1]);
  const scale = f64x2(frame[dimension], frame[dimension + 1]);
  const levelOrigin = f64x2.splat(frame[dimension - 1]);
  const levelScale = f64x2.splat(frame[2 * dimension - 1]);
  // Made from `count`, which is not negative, so that the engine holds them in registers and does not rebuild them.
  const zero = count >> 31;
  const start = i32x4.splat(GRID_START + zero);
  const levelStart = i32x4.splat(GRID_START - (1 << 20) + zero);
  const last = i32x4.splat((1 << 20) - 1 + zero);
  const lowHalf = i32x4.splat(0xffff + zero);
  // Pairs of 16-bit factors that turn a cell's two numbers into its address.
  const steps = i32x4.splat(4 | ((4 * hasV) << (16 + bits)));
  const shift = 20 - bits;
  let points = block;
  let found = 0;
  for (let first = 0; first < count; first += 32) {
    let proven = 0;
    for (let i = 0; i < 8; i++) {
      const a = points;
      const b = a + stride;
      const c = b + stride;
      const d = c + stride;
      points = d + stride;
      const ab = highWords(
        f64x2.mul(f64x2.sub(v128.load(a), origin), scale),
        f64x2.mul(f64x2.sub(v128.load(b), origin), scale),
      );
      const cd = highWords(
        f64x2.mul(f64x2.sub(v128.load(c), origin), scale),
        f64x2.mul(f64x2.sub(v128.load(d), origin), scale),
      );
      // What is off the grid goes to the last cell, which is empty.
      const cells = i16x8.narrow_i32x4_u(
        i32x4.shr_u(i32x4.min_u(i32x4.sub(ab, start), last), shift),
        i32x4.shr_u(i32x4.min_u(i32x4.sub(cd, start), last), shift),
      );
      const addresses = i32x4.add(table, i32x4.dot_i16x8_s(cells, steps));
      let ends = v128.load32_zero(i32x4.extract_lane(addresses, 0));
      ends = v128.load32_lane(i32x4.extract_lane(addresses, 1), ends, 1);
      ends = v128.load32_lane(i32x4.extract_lane(addresses, 2), ends, 2);
      ends = v128.load32_lane(i32x4.extract_lane(addresses, 3), ends, 3);

      const heights = highWords(
        f64x2.mul(f64x2.sub(v128.load64_lane(c - 8, v128.load64_zero(b - 8), 1), levelOrigin), levelScale),
        f64x2.mul(f64x2.sub(v128.load64_lane(points - 8, v128.load64_zero(d - 8), 1), levelOrigin), levelScale),
      );
      // On the grid, this is the whole part of the height. Off it, it is below 2¹⁵ or at least 2¹⁶.
      const level = i32x4.shr_u(i32x4.sub(heights, levelStart), 5);
      const inside = v128.andnot(i32x4.lt_s(level, i32x4.shr_u(ends, 16)), i32x4.lt_s(level, v128.and(ends, lowHalf)));
      proven = (proven >>> 4) | (i32x4.bitmask(inside) << 28);
    }
    for (let unproven = ~proven; unproven !== 0; unproven &= unproven - 1) {
      const point = first + ctz(unproven);
      list[found] = point;
      found += <i32>(point < count);
    }
  }
  return found;
}
