// Prints a PredicateRun. Arguments: the module, the predicate's name and the seed.
import { generatePoints } from 'hullwright/testing';
import type { PredicateName, PredicateRun } from '../predicates.js';
import { median } from '../median.js';

/** Few enough to stay in the cache, and too many for the processor to learn their signs. */
const CALLS = 100_000;
const PASSES = 60;

const [library, name, seed] = process.argv.slice(2) as [string, PredicateName, string];
const predicate = ((await import(library)) as Record<PredicateName, (...coordinates: number[]) => number>)[name];
const p = generatePoints('cube', CALLS + 15, { dimension: 1, seed: Number(seed) });

const call = {
  orient2d: (i: number) => predicate(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]),
  incircle: (i: number) => predicate(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5], p[i + 6], p[i + 7]),
  // Each line is one row of the determinant.
  // prettier-ignore
  orient3d: (i: number) => predicate(
    p[i], p[i + 1], p[i + 2],
    p[i + 3], p[i + 4], p[i + 5],
    p[i + 6], p[i + 7], p[i + 8],
    p[i + 9], p[i + 10], p[i + 11],
  ),
  // prettier-ignore
  insphere: (i: number) => predicate(
    p[i], p[i + 1], p[i + 2],
    p[i + 3], p[i + 4], p[i + 5],
    p[i + 6], p[i + 7], p[i + 8],
    p[i + 9], p[i + 10], p[i + 11],
    p[i + 12], p[i + 13], p[i + 14],
  ),
}[name];

function countPositives(): number {
  let count = 0;
  for (let i = 0; i < CALLS; i++) count += +(call(i) > 0);
  return count;
}

let positives = 0;
const times = Array.from({ length: PASSES }, () => {
  const start = performance.now();
  positives = countPositives();
  return performance.now() - start;
});
// Random points give no zero, and the two libraries' orientations have opposite signs.
if (library === 'robust-predicates' && name.startsWith('orient')) positives = CALLS - positives;
const run: PredicateRun = { nanoseconds: (1e6 * median(times.slice(PASSES / 2))) / CALLS, positives };
console.log(JSON.stringify(run));
