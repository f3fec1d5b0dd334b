// The SIMD twin, in AssemblyScript, of `PlainRows` in src/io/read/plain-rows.ts. It stops before any row that it is not
// sure of. `node assembly/build-rows.js` compiles it into src/io/read/rows-binary.ts.

// Addresses in the memory, above the constants of this file. src/io/read/simd-rows.ts has the same.
const TOTALS: usize = 2048;
const IN_LABEL: usize = 2304;
const POWERS: usize = 2560;
const AXIS_OF: usize = 4608;
const VALUES: usize = 81920;
const MAX_DECADES = 48;

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;
const ZEROS = 0x30303030;
const LOWER_E = 101;
const LOWER_CASE_BIT = 32;

/** Every whole number of this many digits fits in 64 bits. */
const MAX_DIGITS = 19;

/**
 * See `nearestDouble` below, where the result is high + low and each term of low is under 2⁻²⁵ of it. The rest of the
 * power, the whole power and the two products are each rounded once, at 2⁻⁷⁸ of the result. The sum and its shift by
 * the margin cost twice that each. The total is 2⁻⁷⁵, and the table adds 2⁻⁹⁶. This is 2⁻⁷².
 */
const RELATIVE_ERROR: f64 = 1.0 / 68719476736.0 / 68719476736.0;

// The engine rebuilds a vector constant at each use, which is slower than loading it.
/** Adding the first makes the digits the ten lowest signed bytes, and the second is the highest of those. */
const DIGIT_SHIFT = memory.data<u32>([0x50505050, 0x50505050, 0x50505050, 0x50505050], 16);
const HIGHEST_DIGIT = memory.data<u32>([0x89898989, 0x89898989, 0x89898989, 0x89898989], 16);
/** From an offset of n, a saturating subtraction of these clears 32 − n bytes and turns n characters into digits. */
const LAST_DIGITS = memory.data<i32>(
  [-1, -1, -1, -1, -1, -1, -1, -1, ZEROS, ZEROS, ZEROS, ZEROS, ZEROS, ZEROS, ZEROS, ZEROS],
  16,
);
/** The factors that join neighbours. The first is 1 + 10 · 256, which leaves a pair's value in its high byte. */
const JOIN_ONES = memory.data<u16>([2561, 2561, 2561, 2561, 2561, 2561, 2561, 2561], 16);
const JOIN_TWOS = memory.data<u16>([100, 1, 100, 1, 100, 1, 100, 1], 16);
const JOIN_FOURS = memory.data<u16>([10000, 1, 10000, 1, 10000, 1, 10000, 1], 16);
/** Up to 10¹⁸. The entries after that are only ever multiplied by zero. */
const WHOLE_POWERS = memory.data<u64>([
  1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 10000000000, 100000000000, 1000000000000,
  10000000000000, 100000000000000, 1000000000000000, 10000000000000000, 100000000000000000, 1000000000000000000,
]);

function byteAt(at: usize): i32 {
  return load<u8>(at);
}

function isDigit(code: i32): bool {
  return <u32>(code - ZERO) <= 9;
}

/** A bit for each of 16 bytes that is no digit. */
function nonDigits(at: usize): i32 {
  return i8x16.bitmask(i8x16.gt_s(i8x16.add(v128.load(at), v128.load(DIGIT_SHIFT)), v128.load(HIGHEST_DIGIT)));
}

/** The four numbers of four digits each in 16 characters, of which `mask` clears the first. */
function foursOf(at: usize, mask: usize): v128 {
  const ones = i8x16.sub_sat_u(v128.load(at), v128.load(mask));
  const twos = i16x8.shr_u(i16x8.mul(ones, v128.load(JOIN_ONES)), 8);
  return i32x4.dot_i16x8_s(twos, v128.load(JOIN_TWOS));
}

/** The double nearest to digits · 10^decade, or NaN where that is not certain. */
function nearestDouble(digits: u64, decade: i32): f64 {
  const entry = (<usize>(decade + MAX_DECADES)) << 4;
  const powerHead = load<f64>(entry, POWERS);
  const powerRest = load<f64>(entry, POWERS + 8);
  // Both heads have at most 26 bits, so their product is exact. The tail has at most 38, so it is a double.
  const tail = digits & ((u64.MAX_VALUE >> 26) >> clz(digits));
  // The head of a number from 2⁶³ up would be negative as a signed one, so it is converted as an unsigned one.
  const head = <f64>(digits - tail);
  const high = head * powerHead;
  const low = head * powerRest + <f64>(<i64>tail) * (powerHead + powerRest);
  const margin = high * RELATIVE_ERROR;
  const value = high + (low - margin);
  return value === high + (low + margin) ? value : NaN;
}

/** Gives the position after the number, or 0. It may look 32 bytes before and after the number. */
function readNumber(start: usize, mark: i32, into: usize): usize {
  const sign = byteAt(start);
  let at = start + <usize>((<i32>(sign === MINUS)) | (<i32>(sign === PLUS)));
  const firstDigit = at;
  let digits: u64 = 0;
  let code = byteAt(at);
  for (; isDigit(code); code = byteAt(++at)) digits = 10 * digits + <u32>(code - ZERO);
  const wholeLength = <i32>(at - firstDigit);
  if (wholeLength > MAX_DIGITS) return 0;

  let decade = 0;
  if (code === mark) {
    const places = ctz(nonDigits(at + 1) | (nonDigits(at + 17) << 16));
    if (<u32>(places - 1) >= 31) return 0;
    at += 1 + places;
    const mask = LAST_DIGITS + places;
    const fours = i16x8.narrow_i32x4_u(foursOf(at - 32, mask), foursOf(at - 16, mask + 16));
    const eights = i32x4.dot_i16x8_s(fours, v128.load(JOIN_FOURS));
    const upper = <u64>i64x2.extract_lane(eights, 0);
    const lower = <u64>i64x2.extract_lane(eights, 1);
    // A longer number fits only if all but its last 19 digits are zeros.
    if (wholeLength + places > MAX_DIGITS && (digits !== 0 || <u32>upper !== 0 || upper >> 32 >= 1000)) return 0;
    const fraction = (upper >> 32) * 10000000000000000 + <u64>(<u32>lower) * 100000000 + (lower >> 32);
    digits = digits * load<u64>(WHOLE_POWERS + (places << 3)) + fraction;
    decade = -places;
    code = byteAt(at);
  } else if (wholeLength === 0) {
    return 0;
  }

  if ((code | LOWER_CASE_BIT) === LOWER_E) {
    const exponentSign = byteAt(++at);
    at += <usize>((<i32>(exponentSign === MINUS)) | (<i32>(exponentSign === PLUS)));
    const exponentStart = at;
    let exponent = 0;
    while (isDigit(byteAt(at)) && at < exponentStart + 4) exponent = 10 * exponent + byteAt(at++) - ZERO;
    decade += select(-exponent, exponent, exponentSign === MINUS);
    if (at === exponentStart || abs(decade) > MAX_DECADES) return 0;
  }
  const value = nearestDouble(digits, decade);
  // The sign is a bit, since a branch on it could not be predicted.
  store<u64>(into, reinterpret<u64>(value) | ((<u64>(sign === MINUS)) << 63));
  // The full reader notes an integer that a double cannot hold.
  return value <= f64.MAX_SAFE_INTEGER || (value > 0 && decade > 0) ? at : 0;
}

function afterBlanks(start: usize, tab: i32): usize {
  let at = start;
  while (byteAt(at) === SPACE || byteAt(at) === tab) at++;
  return at;
}

/** Gives the position of the row's line feed, or 0 if the row is not plain. */
function readRow(start: usize, into: usize, width: i32, delimiter: i32, mark: i32, hasLabels: bool): usize {
  const tab = delimiter === SPACE ? TAB : SPACE;
  let at = afterBlanks(start, tab);
  for (let column = 0; ; column++) {
    const axis = load<i32>(column << 2, AXIS_OF);
    if (axis >= 0 || !hasLabels) {
      // A number that is no coordinate goes to TOTALS, which is set last.
      at = readNumber(at, mark, axis < 0 ? TOTALS : into + (axis << 3));
      if (at === 0) return 0;
    } else {
      if (!load<u8>(byteAt(at), IN_LABEL) && delimiter === SPACE) return 0;
      while (load<u8>(byteAt(at), IN_LABEL)) at++;
    }
    if (column === width - 1) break;
    // Most cells end in one delimiter, and what follows is no blank.
    if (byteAt(at) === delimiter && byteAt(at + 1) > SPACE) {
      at++;
      continue;
    }
    const cellEnd = at;
    at = afterBlanks(at, tab);
    if (delimiter === SPACE ? at === cellEnd : byteAt(at++) !== delimiter) return 0;
    at = afterBlanks(at, SPACE);
  }
  at = afterBlanks(at, tab);
  if (byteAt(at) === RETURN) at++;
  return byteAt(at) === LINE_FEED ? at : 0;
}

/**
 * Reads up to `room` points from the whole lines between two addresses, into VALUES. Returns where it stopped, and
 * leaves the numbers of points and of lines at TOTALS.
 */
export function takeRows(
  start: usize,
  end: usize,
  room: i32,
  dimension: i32,
  width: i32,
  delimiter: i32,
  keyword: i32,
  mark: i32,
  hasLabels: bool,
): usize {
  let at = start;
  let count = 0;
  let lines = 0;
  for (; at < end && count < room; lines++) {
    let next = at + <usize>(byteAt(at) === RETURN);
    if (byteAt(next) !== LINE_FEED) {
      if (keyword >= 0 && (byteAt(at) !== keyword || byteAt(at + 1) !== SPACE)) break;
      const into = VALUES + ((count * dimension) << 3);
      next = readRow(at + <usize>(keyword >= 0), into, width, delimiter, mark, hasLabels);
      if (next === 0) break;
      count++;
    }
    at = next + 1;
  }
  store<i32>(TOTALS, count);
  store<i32>(TOTALS, lines, 4);
  return at;
}
