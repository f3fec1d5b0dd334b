// Runs the fuzzer from a command's flags, and prints what it finds.
import { randomInt } from 'node:crypto';
import { InvalidArgumentError, type Command } from 'commander';
import { HullError, invalidInput } from '../../../predicates/error.js';
import { exactText } from '../../io/write/text.js';
import { loadCloud } from '../../points/cloud.js';
import { openPoints } from '../../points/source.js';
import { parsePositiveInteger } from '../arguments.js';
import { hideProgress, showProgress } from '../progress.js';
import { EXIT, printable } from '../report.js';
import { parseSeed } from '../seed.js';
import { writeOutput } from '../standard-streams.js';
import { printSummary } from '../summary.js';
import type { Failure, Input } from './protocol.js';
import { supervise } from './supervise.js';

export interface SessionFlags {
  readonly seconds?: number;
  readonly cases?: number;
  readonly seed?: number;
  readonly timeout: number;
  readonly replay?: Input;
  readonly json?: boolean;
}

/** What one command fuzzes. */
export interface Campaign {
  /** A module whose `subjects(settings)` gives the subjects. */
  readonly module: URL;
  readonly settings: object;
  /** The words of a command that checks this subject alone. */
  commandFor(subject: string): string[];
  /** The error's message if the subjects skip every input. */
  readonly ifAllSkipped?: string;
}

const DEFAULT_SECONDS = 10;

/** `parseReplay` reads the input of `--replay`. */
export function addSessionOptions(command: Command, parseReplay: (text: string) => Input = parsePoints): void {
  command
    .option('--seconds <count>', `stop after this long (default: ${DEFAULT_SECONDS}, unless --cases)`, parseSeconds)
    .option('--cases <count>', 'stop after this many inputs', parsePositiveInteger)
    .option('--seed <number>', 'choose the inputs (default: a new seed)', parseSeed)
    .option('--timeout <seconds>', 'count a check that takes longer as a failure', parseSeconds, 30)
    .option('--replay <points>', 'check only these points, given as JSON', parseReplay)
    .option('--json', 'print the summary as JSON');
}

/** Searches, prints what it finds as it finds it, and sets the exit status. */
export async function runSession(campaign: Campaign, flags: SessionFlags): Promise<void> {
  const { module, settings, commandFor, ifAllSkipped = 'Every input was skipped, so nothing was checked.' } = campaign;
  const { seed = randomInt(2 ** 32), cases = Infinity, replay, json } = flags;
  const { seconds = flags.cases ? Infinity : DEFAULT_SECONDS } = flags;
  const replayOf = ({ subject, points }: Failure): string =>
    [...commandFor(subject), '--replay', inputText(points)].map(shellWord).join(' ');
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;

  const outcome = await supervise({ module: module.href, settings, seed, seconds, cases, replay }, flags.timeout, {
    progress(done, shrinking) {
      const fraction = Math.min(1, Math.max(done / cases, elapsed() / seconds));
      showProgress(shrinking ? 'Shrinking a failure' : `Seed ${seed}, ${done} cases`, fraction);
    },
    failure(failure) {
      if (!json) printFailure(failure, replayOf(failure));
    },
  });

  const total = Object.values(outcome.cases).reduce((sum, count) => sum + count, 0);
  if (total === 0 && outcome.failures.length === 0) throw invalidInput(ifAllSkipped);
  const { user, system } = process.cpuUsage();
  const failures = outcome.failures.map((failure) => ({ ...failure, replay: replayOf(failure) }));
  const summary = {
    seed: replay ? undefined : seed,
    seconds: Number(elapsed().toFixed(1)),
    cpuSeconds: Number(((user + system) / 1e6).toFixed(1)),
    cases: total,
    casesBySubject: outcome.cases,
    failures: json ? failures : failures.length,
  };
  const shares = Object.entries(outcome.cases).map(([subject, count]) => `${subject} ${count}`);
  printSummary(summary, { cases: shares.length > 1 ? shares.join(', ') : '' }, json);
  if (failures.length > 0) process.exitCode = EXIT.failedCheck;
}

function printFailure({ subject, message, points }: Failure, replay: string): void {
  const isPoints = Array.isArray(points);
  const lines = [
    `${subject} fails on ${isPoints ? `${points.length} points` : 'this input'}:`,
    ...(isPoints ? points : [points]).map((part) => `  ${inputText(part)}`),
    ...message.split('\n'),
    'To replay it:',
    `  ${replay}`,
  ];
  hideProgress();
  writeOutput(`${lines.map(printable).join('\n')}\n\n`);
}

/** JSON that keeps the sign of a zero. */
function inputText(input: unknown): string {
  if (typeof input === 'number') return exactText(input);
  if (Array.isArray(input)) return `[${input.map(inputText).join()}]`;
  if (typeof input !== 'object' || input === null) return JSON.stringify(input);
  const members = Object.entries(input).map(([name, value]) => `${JSON.stringify(name)}:${inputText(value)}`);
  return `{${members.join()}}`;
}

const shellWord = (word: string): string => (/^[\w./,:=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

export function parsePoints(text: string): number[][] {
  try {
    const points = JSON.parse(text) as number[][];
    if (Array.isArray(points) && points.length > 0 && points.every(Array.isArray)) {
      loadCloud(openPoints(points, undefined));
      return points;
    }
  } catch (error) {
    if (error instanceof HullError) throw new InvalidArgumentError(error.message);
  }
  throw new InvalidArgumentError("Give points as JSON, such as '[[0,0],[1,0],[0,1]]'.");
}
