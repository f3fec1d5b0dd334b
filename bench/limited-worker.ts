// Runs other people's libraries in a worker thread, which is replaced if one of them hangs.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

export class LimitedWorker<Task, Answer> {
  private worker: Worker | undefined;

  /** The script answers each message with one of its own. Its first answer must also load it within the limit. */
  constructor(
    private readonly script: URL,
    private readonly limitMilliseconds: number,
  ) {}

  /** Undefined if the worker runs out of time or memory. */
  async ask(task: Task): Promise<Answer | undefined> {
    this.worker ??= new Worker(this.script);
    this.worker.postMessage(task);
    try {
      const [answer] = await once(this.worker, 'message', { signal: AbortSignal.timeout(this.limitMilliseconds) });
      return answer as Answer;
    } catch {
      await this.stop();
      return undefined;
    }
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
