// Starts workers in Node.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Platform } from './thread.js';

/** Lets the browser's worker run in Node, whose port has the same two methods as that worker's global scope. */
const PRELUDE = "import { parentPort } from 'node:worker_threads'; globalThis.self = parentPort;";

export const nodePlatform: Platform = {
  cores: availableParallelism,

  spawn({ reply, fail }, source) {
    const script =
      source === undefined
        ? new URL('./node-worker.js', import.meta.url)
        : new URL(`data:text/javascript,${encodeURIComponent(PRELUDE + source)}`);
    // The program's own flags, such as --input-type or a loader, are not for this script.
    const worker = new Worker(script, { execArgv: [] });
    worker.on('message', reply).on('messageerror', fail).on('error', fail);
    worker.on('exit', (code) => fail(`it ended with exit code ${code}`));
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      keepAlive: (keep) => (keep ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};
