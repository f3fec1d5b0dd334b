// Drives one worker process, which is started as `COMMAND FILE DIMENSION JOB`, with the clouds in FILE. The worker
// prints a line once it is ready. For each line on its input, it then does the job on every cloud and prints one Pass.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { median } from './median.js';

/** Sums over the clouds of a row. */
export interface Pass {
  milliseconds: number;
  /** The size of the answer: its vertices, facets, corners or neighbours, as the job has it. */
  count: number;
}

/** `milliseconds` is the median, or for a capped worker the time that it was given. */
export type Timing =
  | { readonly status: 'timed'; readonly milliseconds: number; readonly count: number }
  | { readonly status: 'capped'; readonly milliseconds: number }
  | { readonly status: 'failed'; readonly reason: string };

/**
 * A virtual machine's cores can differ in speed by half, and a process tends to stay on one. This moves only the main
 * thread, so a compiler's or collector's threads run as they would. Without Linux's taskset it does nothing.
 */
function pinToFirstCore(pid: number | undefined): void {
  if (pid !== undefined) spawnSync('taskset', ['--cpu-list', '--pid', '0', String(pid)], { stdio: 'ignore' });
}

export class Runner {
  readonly warmUps: Pass[] = [];
  readonly passes: Pass[] = [];
  private readonly worker: ChildProcessWithoutNullStreams;
  private readonly closed: Promise<unknown[]>;
  private readonly replies: AsyncIterator<string>;
  private errors = '';
  private ended = false;
  /** The cap that a pass overran, or Infinity. */
  private overrunMilliseconds = Infinity;

  private constructor([program, ...options]: readonly string[]) {
    const worker = (this.worker = spawn(program, options));
    this.closed = once(worker, 'close').catch((error: Error) => [error.message]);
    worker.stderr.on('data', (text) => (this.errors += text));
    worker.stdin.on('error', (error) => (this.errors += error.message));
    this.replies = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
  }

  /** Waits until the worker has loaded and converted its input, so that none of that counts against a cap. */
  static async start(command: readonly string[]): Promise<Runner> {
    const runner = new Runner(command);
    runner.ended = Boolean((await runner.replies.next()).done);
    pinToFirstCore(runner.worker.pid);
    return runner;
  }

  /** The quickest pass of the warm-up. Without one it is the cap, or Infinity if the worker failed. */
  get bestWarmUp(): number {
    return this.warmUps.reduce((best, pass) => Math.min(best, pass.milliseconds), this.overrunMilliseconds);
  }

  /** These passes count only if no turn follows. */
  warmUp(seconds: number, capSeconds: number): Promise<void> {
    return this.repeat(this.warmUps, seconds, capSeconds);
  }

  takeTurn(seconds: number, capSeconds: number): Promise<void> {
    return this.repeat(this.passes, seconds, capSeconds);
  }

  async finish(): Promise<Timing> {
    this.worker.stdin.end();
    const [exitCode, signal] = await this.closed;
    if (exitCode !== 0 && !this.worker.killed) {
      const reason = /^.*error.*$/im.exec(this.errors)?.[0] ?? `it ended with ${signal ?? exitCode}`;
      return { status: 'failed', reason };
    }
    const counted = this.passes.length > 0 ? this.passes : this.warmUps;
    if (counted.length === 0) return { status: 'capped', milliseconds: this.overrunMilliseconds };
    const milliseconds = median(counted.map((pass) => pass.milliseconds));
    return { status: 'timed', milliseconds, count: counted[counted.length - 1].count };
  }

  /** At least one pass, unless the worker ends or is capped. */
  private async repeat(passes: Pass[], seconds: number, capSeconds: number): Promise<void> {
    const end = performance.now() + 1000 * seconds;
    while (!this.ended) {
      const timer = setTimeout(() => {
        this.overrunMilliseconds = 1000 * capSeconds;
        this.ended = true;
        this.worker.kill();
      }, 1000 * capSeconds);
      this.worker.stdin.write('\n');
      const reply = await this.replies.next();
      clearTimeout(timer);
      if (reply.done) this.ended = true;
      else passes.push(JSON.parse(reply.value) as Pass);
      if (performance.now() >= end) break;
    }
  }
}
