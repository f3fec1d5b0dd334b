// Unpacks LZF, the compression of PCD files.
import { withRoom } from '../../core/arrays.js';

/** A control byte below this starts a run of literal bytes. Any other starts a copy of earlier output. */
const FIRST_COPY = 32;
/** This value of a copy's three bits of length says that a byte of further length follows. */
const LONG_COPY = 7;

/** Undefined unless the data is sound and unpacks to exactly `length` bytes. The output grows with what has come. */
export function unpackLzf(packed: Uint8Array, length: number): Uint8Array | undefined {
  let output: Uint8Array = new Uint8Array(packed.length);
  let end = 0;
  for (let at = 0; at < packed.length;) {
    const control = packed[at++];
    const isLiteral = control < FIRST_COPY;
    let count = isLiteral ? control + 1 : (control >> 5) + 2;
    if (control >> 5 === LONG_COPY) count += packed[at++];
    let from = isLiteral ? at : end - 1 - ((control & 31) << 8) - packed[at];
    at += isLiteral ? count : 1;
    if (at > packed.length || from < 0 || end + count > length) return undefined;

    output = withRoom(output, end + count);
    const source = isLiteral ? packed : output;
    // A copy may overlap its own output, so it goes byte by byte.
    for (; count > 0; count--) output[end++] = source[from++];
  }
  return end === length ? output.subarray(0, end) : undefined;
}
