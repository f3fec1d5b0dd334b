// The memory that carries points to the workers is reused and limited.
import { expect, test } from 'vitest';
import { Buffers, MOST_SHARED_BYTES } from '../../src/parallel/buffers.js';

test('a buffer that comes back is lent again, once, until all are let go', () => {
  const buffers = new Buffers();
  const { buffer } = buffers.doubles(1000);
  buffers.giveBack(buffer);
  expect(buffers.singles(1900).buffer).toBe(buffer);
  expect(buffers.doubles(1000).buffer).not.toBe(buffer);
  buffers.giveBack(buffer);
  buffers.clear();
  expect(buffers.doubles(1000).buffer).not.toBe(buffer);
});

test("the caller's shared memory is never lent", () => {
  const buffers = new Buffers();
  const callers = new SharedArrayBuffer(buffers.doubles(1000).buffer.byteLength);
  buffers.giveBack(callers);
  expect(buffers.doubles(1000).buffer).not.toBe(callers);
});

test('shared memory that never comes back is limited, and plain buffers take over', () => {
  const buffers = new Buffers();
  const dropped = Array.from({ length: 12 }, () => buffers.doubles(MOST_SHARED_BYTES / 8 / 8).buffer);
  expect(dropped.map((buffer) => buffer instanceof SharedArrayBuffer)).toEqual(dropped.map((_, i) => i < 8));
});
