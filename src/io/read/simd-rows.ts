// Runs the WebAssembly kernel of assembly/rows.ts, which reads ordinary rows of numbers with vector instructions.
import { SPLITTER } from '../../../predicates/double-double.js';
import { bytesOfBase64 } from './byte-stream.js';
import { powersOfTen } from './nearest-double.js';
import { ROWS_BASE64 } from './rows-binary.js';

// Addresses in the kernel's memory. assembly/rows.ts has the same, but for TEXT, which has free room on both sides.
const TOTALS = 2048;
const IN_LABEL = 2304;
const POWERS = 2560;
const AXIS_OF = 4608;
const TEXT = 12288;
const VALUES = 81920;
const MAX_DECADES = 48;

/** The most text and columns that fit. A coordinate takes two bytes or more, and VALUES has room for them all. */
export const MAX_TEXT_BYTES = 1 << 16;
const MAX_WIDTH = 1024;

/** What a plain row looks like. Characters are given by their codes. */
export interface RowGrammar {
  /** For each column, its axis, or −1. */
  readonly axisOf: Int32Array;
  readonly dimension: number;
  readonly delimiter: number;
  /** The letter that starts each row, or −1. */
  readonly keyword: number;
  /** The decimal mark; −1 admits whole numbers alone. */
  readonly mark: number;
  /** For each byte, whether a label may hold it. Null where every column is a number. */
  readonly inLabel: Uint8Array | null;
}

/** How far a run of plain rows went. */
export interface Taken {
  readonly at: number;
  readonly points: number;
  readonly lines: number;
}

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  takeRows(...parameters: number[]): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** Null once it is known that there can be none. */
let shared: SimdRows | null | undefined;

/**
 * The one kernel, holding the whole lines from `start` to `end` until the next call. Null if they do not fit, or where
 * WebAssembly or its vector instructions are absent or forbidden.
 */
export function loadSimdRows(grammar: RowGrammar, bytes: Uint8Array, start: number, end: number): SimdRows | null {
  if (end - start > MAX_TEXT_BYTES || grammar.axisOf.length > MAX_WIDTH) return null;
  if (shared === undefined) shared = newSimdRows();
  shared?.load(grammar, bytes, start, end);
  return shared;
}

function newSimdRows(): SimdRows | null {
  try {
    const binary = bytesOfBase64(ROWS_BASE64);
    return new SimdRows(new WebAssembly.Instance(new WebAssembly.Module(binary)).exports);
  } catch {
    return null;
  }
}

class SimdRows {
  private readonly kernel: Kernel;
  private readonly bytes: Uint8Array;
  private readonly integers: Int32Array;
  private readonly values: Float64Array;
  /** What to add to a position in the caller's bytes for its address. */
  private offset = 0;
  private end = 0;

  constructor(kernel: Kernel) {
    const { buffer } = kernel.memory;
    this.kernel = kernel;
    this.bytes = new Uint8Array(buffer);
    this.integers = new Int32Array(buffer);
    this.values = new Float64Array(buffer, VALUES);
    // The kernel wants each power as its first 26 bits and the rest.
    const powers = new Float64Array(buffer, POWERS, 2 * (2 * MAX_DECADES + 1));
    powers.set(powersOfTen(MAX_DECADES));
    for (let at = 0; at < powers.length; at += 2) {
      const scaled = SPLITTER * powers[at];
      const head = scaled - (scaled - powers[at]);
      powers[at + 1] += powers[at] - head;
      powers[at] = head;
    }
  }

  load({ axisOf, inLabel }: RowGrammar, bytes: Uint8Array, start: number, end: number): void {
    this.bytes.set(bytes.subarray(start, end), TEXT);
    this.integers.set(axisOf, AXIS_OF / 4);
    if (inLabel) this.bytes.set(inLabel, IN_LABEL);
    this.offset = TEXT - start;
    this.end = end;
  }

  /** Reads up to `room` points from the line at `start` on, and puts their coordinates at `into[first]`. */
  take(grammar: RowGrammar, start: number, room: number, into: Float64Array, first: number): Taken {
    const { offset, integers } = this;
    const { axisOf, dimension, delimiter, keyword, mark, inLabel } = grammar;
    const shape = [dimension, axisOf.length, delimiter, keyword, mark, Number(inLabel !== null)];
    const stop = this.kernel.takeRows(start + offset, this.end + offset, room, ...shape);
    const points = integers[TOTALS / 4];
    if (points > 0) into.set(this.values.subarray(0, points * dimension), first);
    return { at: stop - offset, points, lines: integers[TOTALS / 4 + 1] };
  }
}
