// Watches the fuzzer's worker for hangs and crashes.
import { Worker } from 'node:worker_threads';
import { invalidInput, messageOf } from '../../../predicates/error.js';
import type { Failure, Plan, Report } from './protocol.js';

export interface Outcome {
  /** The number of inputs that each subject was given, without those of shrinking. */
  readonly cases: Record<string, number>;
  readonly failures: Failure[];
}

export interface Observer {
  progress(cases: number, shrinking: boolean): void;
  failure(failure: Failure): void;
}

const TICK_MS = 200;
const HEAP_MB = 2048;
/** Loading the code under test may take this much longer than one call of it. */
const LOADING_SECONDS = 30;

/** Runs a plan on a worker thread, so that code that never returns, exits or exhausts the heap is a finding too. */
export function supervise(plan: Plan, timeoutSeconds: number, observer: Observer): Promise<Outcome> {
  const outcome: Outcome = { cases: {}, failures: [] };
  const worker = new Worker(new URL('./fuzz-worker.js', import.meta.url), {
    workerData: plan,
    stdout: true,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  // What the code under test prints must not mix with the summary.
  worker.stdout.pipe(process.stderr);
  // A closed standard error must not end the search.
  process.stderr.on('error', () => undefined);
  let latest: Extract<Report, { type: 'trying' }> | undefined;
  let total = 0;
  let quietTicks = 0;

  return new Promise((resolve, reject) => {
    const record = (failure: Failure): void => {
      outcome.failures.push(failure);
      observer.failure(failure);
    };
    const end = (error?: unknown): void => {
      clearInterval(clock);
      worker.removeAllListeners().on('error', () => undefined);
      void worker.terminate().then(() => (error ? reject(error) : resolve(outcome)));
    };
    const abort = (what: string): void => {
      if (!latest) return end(invalidInput(`While loading, the code under test ${what}.`));
      record({ subject: latest.subject, points: latest.points, message: `The call ${what}.` });
      end();
    };
    const clock = setInterval(() => {
      observer.progress(total, latest?.shrinking ?? false);
      const limit = latest ? timeoutSeconds : timeoutSeconds + LOADING_SECONDS;
      quietTicks++;
      if (quietTicks * TICK_MS > 1000 * limit) abort(`did not return within ${limit} s (see --timeout)`);
    }, TICK_MS);

    worker.on('error', (error) => abort(`crashed: ${messageOf(error)}`));
    worker.on('exit', (status) => abort(`exited with status ${status}`));
    worker.on('message', (report: Report) => {
      quietTicks = 0;
      if (report.type === 'trying') latest = report;
      else if (report.type === 'failed') record(report.failure);
      else if (report.type === 'refused') end(invalidInput(report.message));
      else if (report.type === 'done') end();
      else {
        outcome.cases[report.subject] = (outcome.cases[report.subject] ?? 0) + 1;
        total++;
      }
    });
  });
}
