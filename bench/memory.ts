// Measures the memory that one hull takes.
import { execFileSync } from 'node:child_process';
import type { Shape } from './clouds.js';
import { withCloudsFile } from './files.js';
import { generated, normal } from './inputs/flat.js';
import { workerScript } from './peers.js';
import { rounded, table } from './table.js';
import { median } from './median.js';

const INPUTS = { cube: generated('cube'), ball: generated('ball'), gaussian: normal };
const COUNT = 1e6;
const DIMENSION = 3;
const BYTES_OF_A_COORDINATE = { Float64Array: 8, Float32Array: 4, tuples: 8 };
const PROCESSES = 3;

export interface Footprint {
  /** The peak resident size of the process, less its resident size before the call. */
  readonly extraBytes: number;
  /** The length of the hull's `simplices`. */
  readonly outputSize: number;
}

/** That of the first call in a fresh process, with the engine's compiler and all. */
export function footprintOf(file: string, dimension: number, shape: Shape): Footprint {
  const command = ['--expose-gc', workerScript('memory'), file, String(dimension), shape];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Footprint;
}

export async function reportMemory(seed: number): Promise<void> {
  const lines: string[][] = [];
  for (const [name, make] of Object.entries(INPUTS)) {
    await withCloudsFile([make(COUNT, DIMENSION, seed)], (file) => {
      for (const [shape, bytes] of Object.entries(BYTES_OF_A_COORDINATE)) {
        const run = (): number => footprintOf(file, DIMENSION, shape as Shape).extraBytes;
        const extra = median(Array.from({ length: PROCESSES }, run));
        const input = bytes * COUNT * DIMENSION;
        const figures = [rounded(input / 1e6), (extra / 1e6).toFixed(1), (extra / input).toFixed(2)];
        lines.push([name, shape, ...figures]);
      }
    });
  }
  console.log(
    "\nThe rise in peak resident memory over a process's first call, against the bytes of the coordinates.\n",
  );
  console.log(table(['A million points', 'Given as', 'Input MB', 'Peak extra MB', 'Ratio'], lines));
}
