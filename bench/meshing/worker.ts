// Runs one triangulator in a worker thread, which can be stopped if it hangs. It answers null if the library throws.
import { parentPort } from 'node:worker_threads';
import type { Rows } from '../inputs/vectors.js';
import { LIBRARIES } from './libraries.js';

export interface Task {
  readonly library: number;
  readonly rings: Rows[];
}

function cornersFor({ library, rings }: Task): number[] | null {
  try {
    return LIBRARIES[library].triangulate(rings)();
  } catch {
    return null;
  }
}

parentPort?.on('message', (task: Task) => parentPort?.postMessage(cornersFor(task)));
