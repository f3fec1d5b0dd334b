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

/** A case is run until it has taken this long, or MOST_RUNS times. The best run counts. */
const ENOUGH_MILLISECONDS = 40;
const MOST_RUNS = 3;
/** The first case of a call in each mode and dimension gets longer, since its code has yet to be compiled. */
const ENOUGH_WHEN_COLD = 250;
const warm = new Set<string>();

function time({ call, mode, input }: Request): Timed {
  const [{ prepare }] = CALLS.filter(({ name }) => name === call);
  const rows = rowsOf(input);
  const kind = `${call} ${mode} ${input.dimension}`;
  const enough = warm.has(kind) ? ENOUGH_MILLISECONDS : ENOUGH_WHEN_COLD;
  warm.add(kind);
  const start = performance.now();
  try {
    const work = prepare(rows, mode);
    const runs: Timed[] = [];
    for (let total = 0; total < enough && runs.length < MOST_RUNS;) {
      const runStart = performance.now();
      const answerSize = work();
      const milliseconds = performance.now() - runStart;
      runs.push({ milliseconds, answerSize });
      total += milliseconds;
    }
    return runs.sort((a, b) => a.milliseconds - b.milliseconds)[0];
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    return { milliseconds: performance.now() - start, failure: code ?? message };
  }
}

process.on('message', (request: Request) => process.send?.(time(request)));
process.send?.('ready');
