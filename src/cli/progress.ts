// Shows a line of progress on the terminal during long work.
import { Worker } from 'node:worker_threads';
import { ERASE_LINE, LINE, type ProgressReport } from './progress-line.js';
import { isTerminal, STANDARD_ERROR, writeMessage } from './standard-streams.js';

const state = new Int32Array(new SharedArrayBuffer(4));
let painter: Worker | undefined;

/**
 * Names the work in hand, and the fraction of it that is done if that is known. Once a run has lasted half a second,
 * a terminal on standard error shows this with a running clock, during synchronous work too.
 */
export function showProgress(task: string, fraction?: number): void {
  if (!isTerminal(STANDARD_ERROR) || process.env.TERM === 'dumb') return;
  if (!painter) {
    painter = new Worker(new URL('./progress-painter.js', import.meta.url), { workerData: state });
    // The work matters more than its display.
    painter.on('error', () => undefined).unref();
  }
  painter.postMessage({ task, fraction, columns: process.stderr.columns || 80 } satisfies ProgressReport);
  Atomics.compareExchange(state, 0, LINE.hidden, LINE.wanted);
}

/** Erases the line until the next `showProgress`. Call it before printing. */
export function hideProgress(): void {
  for (;;) {
    Atomics.wait(state, 0, LINE.painting);
    const before = Atomics.load(state, 0);
    if (before === LINE.painting || Atomics.compareExchange(state, 0, before, LINE.hidden) !== before) continue;
    if (before === LINE.painted) writeMessage(ERASE_LINE);
    return;
  }
}
