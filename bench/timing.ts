// Decides which worker runs when, and for how long.
import { median } from './median.js';
import { Runner, type Timing } from './runner.js';

export interface Budget {
  /** How long to keep timing after the warm-up, which takes as long. */
  readonly seconds: number;
  /** The seconds after which a pass is given up. */
  readonly cap: number;
  /** How many new processes a first call is timed in. */
  readonly processes: number;
}

export const ROUNDS = 5;
/** A slow worker, whose passes soon use up its seconds, gets only this many rounds. */
const SLOW_ROUNDS = 3;
/** A peer is given up once a pass has taken this many times as long as the best pass of another. */
const HOPELESS_FACTOR = 2;
/** Every peer may take this long, since a first pass in JavaScript can be many times slower than the later ones. */
const LEAST_CAP_SECONDS = 0.4;

/** The median time of the first pass of a new process. The first process that has no answer stands for them all. */
export async function timeFirstCall(command: readonly string[], { cap, processes }: Budget): Promise<Timing> {
  const times: number[] = [];
  for (;;) {
    const runner = await Runner.start(command);
    await runner.takeTurn(0, cap);
    const timing = await runner.finish();
    if (timing.status !== 'timed') return timing;
    times.push(timing.milliseconds);
    if (times.length >= processes) return { ...timing, milliseconds: median(times) };
  }
}

/** Starts and warms up one worker after another. The likeliest to be the fastest should come first. */
export async function warmUpRivals(commands: readonly (readonly string[])[], budget: Budget): Promise<Runner[]> {
  const runners: Runner[] = [];
  for (const command of commands) {
    const bestSeconds = (fastestOf(runners)?.bestWarmUp ?? Infinity) / 1000;
    const cap = Math.min(budget.cap, Math.max(LEAST_CAP_SECONDS, HOPELESS_FACTOR * bestSeconds));
    const runner = await Runner.start(command);
    await runner.warmUp(budget.seconds, cap);
    runners.push(runner);
  }
  return runners;
}

/** By their warm-ups. None if they all failed. */
export function fastestOf(runners: readonly Runner[]): Runner | undefined {
  return runners.filter(({ bestWarmUp }) => bestWarmUp < Infinity).sort((a, b) => a.bestWarmUp - b.bestWarmUp)[0];
}

/** The workers take turns, so that a change in the machine's speed falls on them all. */
export async function takeTurns(runners: readonly Runner[], { seconds, cap }: Budget): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners) {
      const isSlow = runner.bestWarmUp > (1000 * seconds) / 2;
      if (round < SLOW_ROUNDS || !isSlow) await runner.takeTurn(seconds / ROUNDS, cap);
    }
  }
}
