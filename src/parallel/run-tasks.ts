// Spreads one call's tasks over the pool's workers.
import type { CullTables } from '../quickhull/cull/culler.js';
import type { Kind, Result, Task } from './messages.js';
import type { ParallelOptions } from './options.js';
import type { Pool } from './pool.js';
import type { Thread } from './thread.js';

interface Tasks<K extends Kind> {
  readonly kind: K;
  readonly count: number;
  /** Whether to make all the tasks before returning, rather than each when a worker is ready for it. */
  readonly atOnce?: boolean;
  /** The cull's tables, which each worker is sent before its first task. */
  readonly tables?: CullTables | null;
  make(index: number): Task<K>;
  take(index: number, result: Result<K>): void;
}

/** The first failure, or an abort, stops all the tasks. */
export async function runTasks<K extends Kind>(pool: Pool, tasks: Tasks<K>, options: ParallelOptions): Promise<void> {
  const { signal, workers = Infinity } = options;
  signal?.throwIfAborted();
  const { kind, count } = tasks;
  if (count === 0) return;
  const made = tasks.atOnce ? Array.from({ length: count }, (_, index) => tasks.make(index)) : null;
  const threadCount = Math.min(workers, pool.size, count);
  // One for each thread, since Node warns of a leak when a signal has many listeners.
  const loans = Array.from({ length: threadCount }, () => new AbortController());
  let asked = 0;
  let answered = 0;

  return new Promise((resolve, reject) => {
    const finish = (): void => {
      signal?.removeEventListener('abort', abort);
      for (const loan of loans) loan.abort();
    };
    const fail = (reason: unknown): void => {
      reject(reason);
      finish();
    };
    const abort = (): void => fail(signal?.reason);

    /** Asks for one task after another, until only `leave` are left. */
    const askInTurn = async (thread: Thread, loan: AbortSignal, leave: number): Promise<void> => {
      while (asked < count - leave && !loan.aborted) {
        const index = asked++;
        const result = await thread.ask(kind, made ? made[index] : tasks.make(index));
        if (loan.aborted) return;
        tasks.take(index, result);
        answered++;
        if (answered < count) continue;
        resolve();
        finish();
      }
    };

    signal?.addEventListener('abort', abort);
    for (const { signal: loan } of loans) {
      const work = (thread: Thread): Promise<unknown> => {
        const steps: Promise<unknown>[] = [];
        if (tasks.tables !== undefined && asked < count) steps.push(thread.ask('useTables', tasks.tables));
        // A second loop keeps a task waiting at the worker, except for the last few, which go to whichever is free.
        steps.push(askInTurn(thread, loan, 0), askInTurn(thread, loan, threadCount));
        return Promise.all(steps.map((step) => step.catch(fail)));
      };
      pool.lend(loan, work).catch(fail);
    }
  });
}

export async function runTask<K extends Kind>(
  pool: Pool,
  kind: K,
  task: Task<K>,
  options: ParallelOptions,
): Promise<Result<K>> {
  const results: Result<K>[] = [];
  await runTasks(pool, { kind, count: 1, make: () => task, take: (_, result) => results.push(result) }, options);
  return results[0];
}
