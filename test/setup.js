// Runs before each test file.
import { Buffer } from 'node:buffer';
import { expect } from 'vitest';

const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);

/** Typed arrays of one kind with the same bytes are equal. Any other pair is left to the usual, far slower comparison. */
function haveSameBytes(a, b) {
  const areAlike = ArrayBuffer.isView(a) && a.constructor === b?.constructor && a.byteLength > 0;
  return (areAlike && bytesOf(a).equals(bytesOf(b))) || undefined;
}

// Files share a worker, and its list of testers.
if (!expect.hasByteTester) expect.addEqualityTesters([haveSameBytes]);
expect.hasByteTester = true;
