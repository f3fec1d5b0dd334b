// Asks the page's worker for studies and files.
import type { Answer, Question } from './worker.js';

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

/** Work that has been overtaken may run this much longer, so that a moving slider still shows results. */
const PATIENCE_MILLISECONDS = 700;

type OnAnswer = (answer: Answer, question: Question, isLast: boolean) => void;

/** Answers questions off the main thread. Of those that arrive while it works, it keeps the last. */
export class Solver {
  private readonly script = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  private readonly onAnswer: OnAnswer;
  private worker: Worker | undefined;
  private current: Question | undefined;
  private next: { question: Question; timer: number } | undefined;

  constructor(onAnswer: OnAnswer) {
    this.onAnswer = onAnswer;
  }

  ask(question: Question): void {
    if (this.current) {
      const timer = this.next?.timer ?? window.setTimeout(() => this.abandon(), PATIENCE_MILLISECONDS);
      this.next = { question, timer };
    } else {
      this.current = question;
      (this.worker ??= this.start()).postMessage(question);
    }
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if (worker === this.worker && this.current) this.onAnswer(data, this.current, !this.proceed());
    };
    worker.onerror = () => {
      const refusal = 'The computation stopped. Try a smaller file.';
      if (this.current) this.onAnswer({ refusal }, this.current, !this.abandon());
    };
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
    [this.current, this.next] = [undefined, undefined];
    if (!next) return false;
    clearTimeout(next.timer);
    this.ask(next.question);
    return true;
  }
}
