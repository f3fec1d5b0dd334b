// The fuzzer's worker: it draws inputs, checks them and shrinks a failure.
import { parentPort, workerData } from 'node:worker_threads';
import fc from 'fast-check';
import { HullError } from '../../../predicates/error.js';
import { seededRandom } from '../../testing/random.js';
import type { Input, Plan, Report, Subject } from './protocol.js';

const SHRINKING_MS = 20_000;

const plan = workerData as Plan;
const report = (message: Report): void => parentPort?.postMessage(message);
let cases = 0;

/** Tries one input. If it fails, it is shrunk, and the smallest input that still fails is reported. */
function passes({ name: subject, points: arbitrary, check }: Subject<Input>, seed: number): boolean {
  const input = plan.replay ? fc.constant(plan.replay) : arbitrary;
  let tries = 0;
  let suited = true;
  const property = fc.property(input, (points) => {
    report({ type: 'trying', subject, points, shrinking: tries > 0 });
    tries++;
    suited = check(points) !== false;
  });
  const { counterexample, errorInstance } = fc.check(property, {
    seed,
    numRuns: 1,
    skipAllAfterTimeLimit: SHRINKING_MS,
  });
  if (suited || counterexample) {
    cases++;
    report({ type: 'counted', subject });
  }
  if (!counterexample) return true;
  const message = errorInstance instanceof Error ? errorInstance.message : String(errorInstance);
  report({ type: 'failed', failure: { subject, message, points: counterexample[0] } });
  return false;
}

/** The subjects take turns, and each leaves at its first failure. */
function search(subjects: Subject<Input>[]): void {
  const random = seededRandom(plan.seed);
  const nextSeed = (): number => Math.floor(random() * 2 ** 32);
  const deadline = performance.now() + 1000 * plan.seconds;
  do {
    subjects = subjects.filter((subject) => cases >= plan.cases || passes(subject, nextSeed()));
  } while (!plan.replay && subjects.length > 0 && cases < plan.cases && performance.now() < deadline);
}

async function run(): Promise<void> {
  const { subjects } = (await import(plan.module)) as { subjects(settings: object): Promise<Subject<Input>[]> };
  search(await subjects(plan.settings));
  report({ type: 'done' });
}

run().catch((error: unknown) => {
  if (!(error instanceof HullError)) throw error;
  report({ type: 'refused', message: error.message });
});
