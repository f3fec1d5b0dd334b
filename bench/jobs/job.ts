// Describes a job: a call of hullwright, the reading of its answer, and the check of that answer.
import { verify, type Mode, type Points } from 'hullwright';

export interface CallOptions {
  /** The numbers in one row of the input. */
  readonly dimension: number;
  readonly mode: Mode;
}

/** The call and `read` are timed, and nothing else is. */
export interface Job<Answer = unknown> {
  /** The name of the job that the peers are given, if it is another. */
  readonly peerJob?: string;
  /** What `count` counts. */
  readonly unit: string;
  /** Whether two right answers can differ in that count. */
  readonly countVaries?: boolean;
  /** Returns the call. */
  prepare(points: Points, options: CallOptions): () => Answer;
  /** Reads what a user would, and returns a sum that depends on all of it, so that the engine can skip none. */
  read(answer: Answer): number;
  /** The size of the answer, as the peers count it too. */
  count(answer: Answer): number;
  /** What is wrong with the answer, if anything is. */
  fault(answer: Answer, cloud: Float64Array): string | undefined;
}

/** How far two floating-point measures of about 1 may differ before a check fails. */
export const SLACK = 1e-9;

export const verifyFault = (...parameters: Parameters<typeof verify>): string | undefined =>
  verify(...parameters).faults[0]?.message;
