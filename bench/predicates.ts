// Times the predicates.
import { execFileSync } from 'node:child_process';
import { median } from './median.js';
import { workerScript } from './peers.js';
import { rounded, table, times } from './table.js';
import { ROUNDS } from './timing.js';

const NAMES = ['orient2d', 'orient3d', 'incircle', 'insphere'] as const;

export type PredicateName = (typeof NAMES)[number];

export interface PredicateRun {
  /** The median time of one call. */
  readonly nanoseconds: number;
  /** How many signs were positive in hullwright's convention. */
  readonly positives: number;
}

/** Each run has a process of its own, so that the engine compiles the loop for one predicate, as in a user's program. */
function run(library: string, name: PredicateName, seed: number): PredicateRun {
  const command = [workerScript('predicate'), library, name, String(seed)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' })) as PredicateRun;
}

export function reportPredicates(seed: number): void {
  const lines = NAMES.map((name) => {
    const libraries = ['hullwright/predicates', 'robust-predicates'];
    const rounds = Array.from({ length: ROUNDS }, () => libraries.map((library) => run(library, name, seed)));
    const [ours, theirs] = libraries.map((_, i) => median(rounds.map((round) => round[i].nanoseconds)));
    const agree = rounds.every(([a, b]) => a.positives === b.positives);
    if (!agree) process.exitCode = 1;
    return [name, rounded(ours), rounded(theirs), agree ? times(theirs / ours) : 'FAULT'];
  });
  console.log("\nMedian nanoseconds for one sign of random points, and robust-predicates' time over ours.\n");
  console.log(table(['Predicate', 'hullwright', 'robust-predicates', 'Ratio'], lines));
}
