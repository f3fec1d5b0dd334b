// Starts workers in browsers.
import type { Reply, Request } from './messages.js';
import type { Platform } from './thread.js';

// The little of the DOM that is needed here; the library is compiled without its types.
declare const navigator: { readonly hardwareConcurrency?: number };
declare class Worker {
  constructor(script: URL | string, options?: { type: 'module' });
  onmessage: (event: { data: Reply }) => void;
  onmessageerror: () => void;
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  postMessage(request: Request, transfer: ArrayBuffer[]): void;
  terminate(): void;
}

let sourceUrl = '';

export const webPlatform: Platform = {
  cores: () => navigator.hardwareConcurrency || 2,

  spawn({ reply, fail }, source) {
    if (source !== undefined) sourceUrl ||= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    // Bundlers find a worker's file only in this very form.
    const worker =
      source === undefined
        ? new Worker(new URL('./hullwright-worker.js', import.meta.url), { type: 'module' })
        : new Worker(sourceUrl);
    worker.onmessage = ({ data }) => reply(data);
    worker.onmessageerror = () => fail('its reply could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message ?? 'its script did not load');
    };
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      keepAlive: () => undefined,
      terminate: () => worker.terminate(),
    };
  },
};
