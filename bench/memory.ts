// Measures the memory that one hull or mesh takes.
import { execFileSync } from 'node:child_process';
import type { PointForm } from './clouds.js';
import { withCloudsFile } from './files.js';
import { generated, normal } from './inputs/flat.js';
import { coastline, HOLE_CORNERS, plate, shapeInput } from './inputs/shapes.js';
import { workerScript, type Task } from './peers.js';
import { SHAPE_WIDTH } from './shapes.js';
import { rounded, table, whole } from './table.js';
import { median } from './median.js';

const INPUTS = { cube: generated('cube'), ball: generated('ball'), gaussian: normal };
const COUNT = 1e6;
const DIMENSION = 3;
const BYTES_OF_A_COORDINATE = { Float64Array: 8, Float32Array: 4, tuples: 8 };
const PROCESSES = 3;

const MESHES = [
  ['Coastline', coastline, 1e6, 'constrained'],
  ['Plate, finely meshed', plate, 100 * HOLE_CORNERS, 'fineMesh'],
] as const;

export interface Footprint {
  /** The peak resident size of the process. */
  readonly peakBytes: number;
  /** That, less its resident size before the call. */
  readonly extraBytes: number;
  /** The length of the answer's `simplices`. */
  readonly outputSize: number;
}

/** That of the first call in a fresh process, with the engine's compiler and all. */
export function footprintOf(file: string, { dimension, job, form = 'Float64Array' }: Task): Footprint {
  const command = ['--expose-gc', workerScript('memory'), file, String(dimension), job, form];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as Footprint;
}

async function reportHulls(seed: number): Promise<void> {
  const lines: string[][] = [];
  for (const [name, make] of Object.entries(INPUTS)) {
    await withCloudsFile([make(COUNT, DIMENSION, seed)], (file) => {
      for (const [form, bytes] of Object.entries(BYTES_OF_A_COORDINATE)) {
        const run = (): number =>
          footprintOf(file, { dimension: DIMENSION, job: 'boundary', form: form as PointForm }).extraBytes;
        const extra = median(Array.from({ length: PROCESSES }, run));
        const input = bytes * COUNT * DIMENSION;
        const figures = [rounded(input / 1e6), (extra / 1e6).toFixed(1), (extra / input).toFixed(2)];
        lines.push([name, form, ...figures]);
      }
    });
  }
  console.log(
    "\nThe rise in peak resident memory over a process's first call, against the bytes of the coordinates.\n",
  );
  console.log(table(['A million points', 'Given as', 'Input MB', 'Peak extra MB', 'Ratio'], lines));
}

async function reportMeshes(seed: number): Promise<void> {
  const lines: string[][] = [];
  for (const [name, make, count, job] of MESHES) {
    const cloud = shapeInput(make)(count, SHAPE_WIDTH, seed);
    const footprint = await withCloudsFile([cloud], (file) => footprintOf(file, { dimension: SHAPE_WIDTH, job }));
    const { outputSize, peakBytes, extraBytes } = footprint;
    lines.push([name, ...[cloud.length / SHAPE_WIDTH, outputSize / 3, peakBytes / 1e6, extraBytes / 1e6].map(whole)]);
  }
  console.log('\nThe peak resident memory of a process that triangulates one shape, and its rise over the call.\n');
  console.log(table(['Shape', 'Points', 'Triangles', 'Peak MB', 'Peak extra MB'], lines));
}

export async function reportMemory(seed: number): Promise<void> {
  await reportHulls(seed);
  await reportMeshes(seed);
}
