// The fuzzer's worker: it draws inputs, checks them and shrinks a failure.
import { parentPort, workerData } from 'node:worker_threads';
import * as fc from 'fast-check';
import { HullError, messageOf } from '../../../predicates/error.js';
import { seededRandom } from '../../testing/random.js';
import type { Failure, Input, Plan, Report, Subject } from './protocol.js';

const SHRINKING_MS = 20_000;

const plan = workerData as Plan;
const report = (message: Report): void => parentPort?.postMessage(message);
let cases = 0;

/**
 * Tries one input. If it fails, it is shrunk, and the smallest input that still fails is reported. fast-check 4 and 5
 * have only `assert` in common, so the property itself keeps the last failure and watches the time.
 */
async function passes({ name: subject, points: arbitrary, check }: Subject<Input>, seed: number): Promise<boolean> {
  const input = plan.replay ? fc.constant(plan.replay) : arbitrary;
  const deadline = performance.now() + SHRINKING_MS;
  let suited = true;
  let failure: Failure | undefined;
  const property = fc.property(input, (points) => {
    const shrinking = failure !== undefined;
    if (shrinking && performance.now() > deadline) return;
    report({ type: 'trying', subject, points, shrinking });
    try {
      suited = check(points) !== false;
    } catch (error) {
      failure = { subject, message: messageOf(error), points };
      throw error;
    }
  });
  try {
    await Promise.resolve(fc.assert(property, { seed, numRuns: 1 }));
  } catch (error) {
    if (!failure) throw error;
  }
  if (suited || failure) {
    cases++;
    report({ type: 'counted', subject });
  }
  if (failure) report({ type: 'failed', failure });
  return !failure;
}

/** The subjects take turns, and each leaves at its first failure. */
async function search(subjects: Subject<Input>[]): Promise<void> {
  const random = seededRandom(plan.seed);
  const nextSeed = (): number => Math.floor(random() * 2 ** 32);
  const deadline = performance.now() + 1000 * plan.seconds;
  const remaining = new Set(subjects);
  do {
    for (const subject of remaining) {
      if (cases < plan.cases && !(await passes(subject, nextSeed()))) remaining.delete(subject);
    }
  } while (!plan.replay && remaining.size > 0 && cases < plan.cases && performance.now() < deadline);
}

async function run(): Promise<void> {
  const { subjects } = (await import(plan.module)) as { subjects(settings: object): Promise<Subject<Input>[]> };
  await search(await subjects(plan.settings));
  report({ type: 'done' });
}

run().catch((error: unknown) => {
  if (!(error instanceof HullError)) throw error;
  report({ type: 'refused', message: error.message });
});
