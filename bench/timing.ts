// Each contestant is timed on each row in a fresh process, started as `COMMAND FILE DIMENSION COUNT JOB SHAPE`. FILE
// holds the clouds as raw doubles. For each line on its input, the worker does the job on every cloud and prints one Pass.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Row } from './rows.js';

/** Sums over the clouds of a row. */
export interface Pass {
  milliseconds: number;
  vertices: number;
}

export interface Budget {
  /** How long to keep timing after the warm-up, which takes as long. */
  readonly seconds: number;
  /** The seconds after which a pass is given up. A contestant that has used half of them is asked for no more. */
  readonly cap: number;
}

/** `milliseconds` is for one cloud: the median, or for a capped contestant the time that it was given. */
export type Timing =
  | { readonly status: 'timed'; readonly milliseconds: number; readonly vertices: number; readonly passes: number }
  | { readonly status: 'capped'; readonly milliseconds: number }
  | { readonly status: 'failed'; readonly reason: string };

export const ROUNDS = 5;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Entrant {
  readonly command: readonly string[];
  readonly file: string;
  readonly row: Row;
}

/** The entrants take turns, so that a change in the machine's speed falls on them all. */
export async function timeInTurns(entrants: readonly Entrant[], budget: Budget): Promise<Timing[]> {
  const runners: Runner[] = [];
  for (const entrant of entrants) {
    runners.push(new Runner(entrant, budget));
    await runners[runners.length - 1].warmUp();
  }
  for (let round = 0; round < ROUNDS; round++) for (const runner of runners) await runner.takeTurn();
  return Promise.all(runners.map((runner) => runner.finish()));
}

/**
 * A virtual machine's cores can differ in speed by half, and a process tends to stay on one. This moves only the main
 * thread, so a compiler's or collector's threads run as they would. Without Linux's taskset it does nothing.
 */
function pinToFirstCore(pid: number | undefined): void {
  if (pid !== undefined) spawnSync('taskset', ['--cpu-list', '--pid', '0', String(pid)], { stdio: 'ignore' });
}

class Runner {
  private readonly worker: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<unknown[]>;
  private readonly replies: AsyncIterator<string>;
  private readonly budget: Budget;
  private readonly clouds: number;
  private readonly warmUps: Pass[] = [];
  private readonly passes: Pass[] = [];
  private errors = '';
  private ended = false;
  private secondsUsed = 0;

  constructor({ command: [program, ...options], file, row }: Entrant, budget: Budget) {
    const { dimension, count, job = 'exact', shape = 'Float64Array' } = row;
    const worker = (this.worker = spawn(program, [...options, file, String(dimension), String(count), job, shape]));
    this.closed = once(worker, 'close').catch((error: Error) => [error.message]);
    worker.stderr.on('data', (text) => (this.errors += text));
    worker.stdin.on('error', (error) => (this.errors += error.message));
    this.replies = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
    this.budget = budget;
    this.clouds = row.clouds ?? 1;
  }

  /** The worker prints a line once it has loaded and converted its input, so none of that counts against the cap. */
  async warmUp(): Promise<void> {
    this.ended = Boolean((await this.replies.next()).done);
    pinToFirstCore(this.worker.pid);
    await this.repeat(this.warmUps, this.budget.seconds);
  }

  async takeTurn(): Promise<void> {
    const { seconds, cap } = this.budget;
    if (this.secondsUsed < Math.max(3 * seconds, cap / 2)) await this.repeat(this.passes, seconds / ROUNDS);
  }

  async finish(): Promise<Timing> {
    const { clouds } = this;
    this.worker.stdin.end();
    const [exitCode, signal] = await this.closed;
    if (exitCode !== 0 && !this.worker.killed) {
      return {
        status: 'failed',
        reason: /^.*error.*$/im.exec(this.errors)?.[0] ?? `it ended with ${signal ?? exitCode}`,
      };
    }
    const counted = this.passes.length > 0 ? this.passes : this.warmUps;
    if (counted.length === 0) return { status: 'capped', milliseconds: (1000 * this.budget.cap) / clouds };
    const milliseconds = median(counted.map((pass) => pass.milliseconds)) / clouds;
    return { status: 'timed', milliseconds, vertices: counted[counted.length - 1].vertices, passes: counted.length };
  }

  /** At least one pass, unless the worker ends or is capped. */
  private async repeat(passes: Pass[], seconds: number): Promise<void> {
    const start = performance.now();
    const elapsed = (): number => (performance.now() - start) / 1000;
    while (!this.ended) {
      const timer = setTimeout(() => this.worker.kill(), 1000 * this.budget.cap);
      this.worker.stdin.write('\n');
      const reply = await this.replies.next();
      clearTimeout(timer);
      if (reply.done) this.ended = true;
      else passes.push(JSON.parse(reply.value) as Pass);
      if (elapsed() >= seconds) break;
    }
    this.secondsUsed += elapsed();
  }
}
