// Lends each worker to one call at a time, so that a call can stop its own without harm to another's.
import { Buffers } from './buffers.js';
import { Thread, type Platform } from './thread.js';

/** An idle worker is ended after this long, to free its memory. */
const IDLE_MILLISECONDS = 10_000;

interface Idle {
  readonly thread: Thread;
  readonly timer: ReturnType<typeof setTimeout>;
}

export class Pool {
  readonly buffers = new Buffers();
  private readonly platform: Platform;
  private readonly idle: Idle[] = [];
  /** Borrowers that wait for a place, oldest first. */
  private readonly queue = new Set<() => void>();
  private lent = 0;
  /** Set once a worker has started from the embedded copy, where it could not from the package's file. */
  private source: string | undefined;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  get size(): number {
    return this.platform.cores();
  }

  /** Runs `work` with a thread of its own. Aborting ends the wait for one, or stops the thread if it is at work. */
  async lend(signal: AbortSignal, work: (thread: Thread) => Promise<unknown>): Promise<void> {
    await this.takePlace(signal);
    let thread: Thread | undefined;
    const stopIfBusy = (): void => {
      if (thread?.isBusy) thread.stop(signal.reason);
    };
    signal.addEventListener('abort', stopIfBusy);
    try {
      signal.throwIfAborted();
      thread = this.takeIdle() ?? (await this.start());
      signal.throwIfAborted();
      await work(thread);
    } finally {
      signal.removeEventListener('abort', stopIfBusy);
      stopIfBusy();
      if (thread?.isAlive) this.keepIdle(thread);
      this.leavePlace();
    }
  }

  private async takePlace(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.lent < this.size) {
      this.lent++;
      return;
    }
    return new Promise((resolve, reject) => {
      this.queue.add(resolve);
      signal.addEventListener('abort', () => this.queue.delete(resolve) && reject(signal.reason));
    });
  }

  private leavePlace(): void {
    const [next] = this.queue;
    if (this.queue.delete(next)) next();
    else this.lent--;
  }

  private keepIdle(thread: Thread): void {
    const timer = setTimeout(() => {
      thread.stop();
      if (this.lent === 0) this.buffers.clear();
    }, IDLE_MILLISECONDS);
    // A browser's timer is a number.
    timer.unref?.();
    thread.keepAlive(false);
    this.idle.push({ thread, timer });
  }

  private takeIdle(): Thread | undefined {
    for (let idle = this.idle.pop(); idle; idle = this.idle.pop()) {
      clearTimeout(idle.timer);
      idle.thread.keepAlive(true);
      if (idle.thread.isAlive) return idle.thread;
    }
    return undefined;
  }

  /** Some bundlers leave the worker's file behind, and a browser refuses one from another origin. */
  private async start(): Promise<Thread> {
    const startFrom = async (source: string | undefined): Promise<Thread> => {
      const thread = new Thread(this.platform, this.buffers, source);
      await thread.started;
      this.source = source;
      return thread;
    };
    try {
      return await startFrom(this.source).catch(async () => startFrom((await import('./worker-source.js')).default));
    } catch (cause) {
      const advice = "In a browser, serve hullwright/parallel/worker beside your script, or allow 'worker-src blob:'.";
      throw new Error(`hullwright could not start a worker. ${advice}`, { cause });
    }
  }
}
