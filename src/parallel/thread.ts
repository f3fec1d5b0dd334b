// Wraps one worker, with a promise for each request.
import { HullError, messageOf } from '../../predicates/error.js';
import type { Buffers } from './buffers.js';
import { bufferOf, movable, type Kind, type Reply, type Request, type Result, type Task } from './messages.js';

interface WorkerEvents {
  reply(reply: Reply): void;
  fail(cause: unknown): void;
}

interface WorkerHandle {
  post(request: Request, transfer: ArrayBuffer[]): void;
  /** Whether the worker keeps the process from ending. */
  keepAlive(keep: boolean): void;
  terminate(): void;
}

/** What differs between Node and browsers. */
export interface Platform {
  cores(): number;
  /** Starts a worker from the package's file, or else from the text of hullwright-worker.js. */
  spawn(events: WorkerEvents, source?: string): WorkerHandle;
}

interface Waiter {
  /** That of the request's points. */
  readonly buffer?: ArrayBufferLike;
  resolve(result: Result<Kind>): void;
  reject(reason: unknown): void;
}

export class Thread {
  /** Settles when the worker is ready, or has stopped. */
  readonly started: Promise<unknown>;
  private readonly buffers: Buffers;
  private worker: WorkerHandle | undefined;
  /** In the order of the replies to come. */
  private readonly waiters: Waiter[] = [];
  private end: { readonly reason: unknown } | undefined;

  constructor(platform: Platform, buffers: Buffers, source?: string) {
    this.buffers = buffers;
    this.started = new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
    const fail = (cause: unknown): void => {
      const detail = messageOf(cause);
      this.stop(new Error(`A worker of hullwright stopped: ${detail}`, { cause }));
    };
    try {
      this.worker = platform.spawn({ reply: (reply) => this.receive(reply), fail }, source);
    } catch (error) {
      fail(error);
    }
  }

  get isAlive(): boolean {
    return !this.end;
  }

  get isBusy(): boolean {
    return this.waiters.length > 0;
  }

  /** Takes over the buffer of the task's points, if that is one of `buffers`. */
  ask<K extends Kind>(kind: K, task: Task<K>): Promise<Result<K>> {
    return new Promise<Result<Kind>>((resolve, reject) => {
      if (this.end) throw this.end.reason;
      const buffer = bufferOf(task);
      this.worker?.post({ kind, task }, movable(buffer));
      this.waiters.push({ buffer, resolve, reject });
    });
  }

  keepAlive(keep: boolean): void {
    if (this.isAlive) this.worker?.keepAlive(keep);
  }

  /** Ends the worker, and rejects what it has not answered. */
  stop(reason?: unknown): void {
    if (this.end) return;
    this.end = { reason };
    this.worker?.terminate();
    for (const waiter of this.waiters.splice(0)) waiter.reject(reason);
  }

  private receive(reply: Reply): void {
    const waiter = this.waiters.shift();
    if (!waiter) return;
    if (reply === 'ready') return waiter.resolve(null);
    if ('error' in reply) {
      const { code, error } = reply;
      return waiter.reject(code ? new HullError(code, error.message) : error);
    }
    if (waiter.buffer) this.buffers.giveBack(reply.moved[0] ?? waiter.buffer);
    waiter.resolve(reply.result);
  }
}
