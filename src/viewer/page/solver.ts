// Asks the page's worker for studies and files.
import type { Answer, Question } from './worker.js';

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

/** Work that has been overtaken may run this much longer, so that a moving slider still shows results. */
const OVERRUN_MILLISECONDS = 700;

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
      const timer = this.next?.timer ?? window.setTimeout(() => this.abandon(), OVERRUN_MILLISECONDS);
      this.next = { question, timer };
    } else {
      this.current = question;
      this.worker ??= this.start();
      this.worker.postMessage(question);
    }
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const question = this.current;
      if (worker !== this.worker || !question) return;
      const isLast = !this.proceed();
      this.onAnswer(data, question, isLast);
    };
    worker.onerror = () => {
      const question = this.current;
      if (!question) return;
      const isLast = !this.abandon();
      this.onAnswer({ refusal: 'The computation stopped. Try a smaller file.' }, question, isLast);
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
