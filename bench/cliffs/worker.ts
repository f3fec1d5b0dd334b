// The child process of the cliff benchmark, which times one case for each message.
import type { Mode } from 'hullwright';
import { CALLS } from './calls.js';
import { rowsOf, type Input } from './input.js';

export interface Request {
  readonly call: string;
  readonly mode: Mode;
  readonly input: Input;
}

export interface Timed {
  readonly milliseconds: number;
  /** What the call counts of its answer. */
  readonly answerSize?: number;
  /** Why there is no answer. The time is then what was spent before that. */
  readonly failure?: string;
}

/** No further run starts once a case has taken this long. */
const ENOUGH_MILLISECONDS = 400;
/** A run that takes less than this share of the best so far shows that the code is still being compiled. */
const STILL_IMPROVING = 0.8;

/** The best of the runs, which go on until one is not much quicker than those before. */
function bestRun(work: () => number): Timed {
  const start = performance.now();
  let best = Infinity;
  for (;;) {
    const runStart = performance.now();
    const answerSize = work();
    const end = performance.now();
    const isImproving = end - runStart < STILL_IMPROVING * best;
    best = Math.min(best, end - runStart);
    if (!isImproving || end - start > ENOUGH_MILLISECONDS) return { milliseconds: best, answerSize };
  }
}

function time({ call, mode, input }: Request): Timed {
  const [{ prepare }] = CALLS.filter(({ name }) => name === call);
  const rows = rowsOf(input);
  const start = performance.now();
  try {
    return bestRun(prepare(rows, mode));
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    return { milliseconds: performance.now() - start, failure: code ?? message };
  }
}

process.on('message', (request: Request) => process.send?.(time(request)));
process.send?.('ready');
