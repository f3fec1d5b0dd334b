// The messages between the fuzzer's main thread and its worker.
import type { Arbitrary } from 'fast-check';

/** What one case is run on: a set of points, or other plain data such as a shape with its options. */
export type Input = number[][] | object;

/** One thing to fuzz. `check` throws where it finds a fault, and depends on the points alone, so that they replay it. */
export interface Subject<Case extends Input = number[][]> {
  readonly name: string;
  readonly points: Arbitrary<Case>;
  /** False if the points do not suit it, and so do not count as a case. */
  check(points: Case): boolean | undefined;
}

/** What the worker is to do. */
export interface Plan {
  /** The URL of a module whose `subjects(settings)` gives the subjects. */
  readonly module: string;
  readonly settings: object;
  readonly seed: number;
  readonly seconds: number;
  readonly cases: number;
  /** The one input to try, in place of a search. */
  readonly replay?: Input;
}

export interface Failure {
  readonly subject: string;
  readonly message: string;
  readonly points: Input;
}

/** What the worker tells. Each input is sent before it is tried, so that it is known if the worker never returns. */
export type Report =
  | { readonly type: 'trying'; readonly subject: string; readonly points: Input; readonly shrinking: boolean }
  | { readonly type: 'counted'; readonly subject: string }
  | { readonly type: 'failed'; readonly failure: Failure }
  | { readonly type: 'refused'; readonly message: string }
  | { readonly type: 'done' };
