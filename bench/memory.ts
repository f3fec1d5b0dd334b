// Measures the memory that one hull takes.
import { execFileSync } from 'node:child_process';
import { workerScript } from './contestants.js';
import { withPointsFile } from './points-file.js';
import { generate, rowId, ROWS } from './rows.js';
import { rounded, table } from './table.js';
import type { Shape } from './task.js';
import { median } from './timing.js';

const ROW_IDS = ['3-d/cube', '3-d/ball', '3-d/gaussian'];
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
  for (const row of ROWS.filter((each) => ROW_IDS.includes(rowId(each)))) {
    await withPointsFile(generate(row, seed), (file) => {
      for (const [shape, bytes] of Object.entries(BYTES_OF_A_COORDINATE)) {
        const run = (): number => footprintOf(file, row.dimension, shape as Shape).extraBytes;
        const extra = median(Array.from({ length: PROCESSES }, run));
        const input = bytes * row.count * row.dimension;
        const figures = [rounded(input / 1e6), (extra / 1e6).toFixed(1), (extra / input).toFixed(2)];
        lines.push([rowId(row), shape, ...figures, '< 1', extra < input ? 'yes' : 'no']);
      }
    });
  }
  console.log(
    "\nThe rise in peak resident memory over a process's first call, against the bytes of the coordinates.\n",
  );
  console.log(table(['Row', 'Input', 'Input MB', 'Peak extra MB', 'Ratio', 'Goal', 'Met'], lines));
}
