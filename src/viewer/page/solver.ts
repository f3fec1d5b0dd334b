// Asks the page's worker for hulls.
import type { Answer, Question } from './worker.js';

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

/** Work that has been overtaken may run this much longer, so that a moving slider still shows results. */
const PATIENCE_MILLISECONDS = 700;

/** Answers questions off the main thread. Of those that arrive while it works, it keeps the last. */
export class Solver {
  private readonly script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private readonly onAnswer: (answer: Answer, isLast: boolean) => void;
  private worker: Worker | undefined;
  private isBusy = false;
  private next: { question: Question; timer: number } | undefined;

  constructor(onAnswer: (answer: Answer, isLast: boolean) => void) {
    this.onAnswer = onAnswer;
  }

  ask(question: Question): void {
    if (this.isBusy) {
      const timer = this.next?.timer ?? window.setTimeout(() => this.abandon(), PATIENCE_MILLISECONDS);
      this.next = { question, timer };
    } else {
      this.isBusy = true;
      (this.worker ??= this.start()).postMessage(question);
    }
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if (worker === this.worker) this.onAnswer(data, !this.proceed());
    };
    worker.onerror = () => this.onAnswer({ refusal: 'The computation stopped. Try a smaller file.' }, !this.abandon());
    return worker;
  }

  private abandon(): boolean {
    this.worker?.terminate();
    this.worker = undefined;
    return this.proceed();
  }

  /** Goes on to the next question. False if there is none. */
  private proceed(): boolean {
    const { next } = this;
    [this.isBusy, this.next] = [false, undefined];
    if (!next) return false;
    clearTimeout(next.timer);
    this.ask(next.question);
    return true;
  }
}
