// Runs one library in a worker, which can be stopped if it hangs.
import { parentPort } from 'node:worker_threads';
import { LIBRARIES } from './libraries.js';

export interface Task {
  readonly library: number;
  readonly points: Float64Array;
  readonly dimension: number;
}

parentPort?.on('message', ({ library, points, dimension }: Task) => {
  try {
    parentPort?.postMessage(Array.from(LIBRARIES[library].simplices(points, dimension)));
  } catch {
    parentPort?.postMessage(null);
  }
});
