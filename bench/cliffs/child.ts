// Runs cases in a child process under a time cap. One process serves case after case, so that its code stays compiled.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Request, Timed } from './worker.js';

export class Child {
  private process: ChildProcess | null = null;

  /** A process that overruns the cap or dies is replaced for the next case. */
  async time(request: Request, capMilliseconds: number): Promise<Timed> {
    const child = (this.process ??= await startWorker());
    const start = performance.now();
    const timed = await new Promise<Timed>((resolve) => {
      const timer = setTimeout(() => child.kill('SIGKILL'), capMilliseconds);
      const finish = (result: Timed): void => {
        clearTimeout(timer);
        resolve(result);
      };
      child.once('message', finish).once('exit', () => {
        finish({ milliseconds: performance.now() - start, failure: child.killed ? 'over the cap' : 'crashed' });
      });
      child.send(request);
    });
    child.removeAllListeners();
    if (child.killed || !child.connected) this.process = null;
    return timed;
  }

  close(): void {
    this.process?.kill();
    this.process = null;
  }
}

async function startWorker(): Promise<ChildProcess> {
  const child = fork(new URL('./worker.js', import.meta.url), { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  await once(child, 'message', { signal: AbortSignal.timeout(60_000) });
  return child;
}
