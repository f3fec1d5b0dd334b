// Tabulates how each library fares on hard input.
import { markdownTable } from 'markdown-table';
import { LimitedWorker } from '../../limited-worker.js';
import { FAMILIES, type Family } from './families.js';
import { grade, type Grade } from './judge.js';
import { LIBRARIES, qhullVersion, TIME_LIMIT_MS } from './libraries.js';
import type { Task } from './worker.js';

const TRIALS = 20;
/** The measurement's own round-off. */
const LEAST_ERROR = 1e-15;

/** It answers null if the library throws. */
const worker = new LimitedWorker<Task, number[] | null>(new URL('./worker.js', import.meta.url), TIME_LIMIT_MS);

async function cellFor(library: number, { points: pointsOf, dimension }: Family): Promise<string> {
  const grades: Grade[] = [];
  for (let seed = 1; seed <= TRIALS; seed++) {
    const points = pointsOf(seed);
    const simplices = await worker.ask({ library, points, dimension });
    grades.push(grade(simplices ?? null, points, dimension));
  }
  const errors = grades.flatMap((one) => (one && !one.exact ? [one.error] : []));
  const stops = grades.filter((one) => !one).length;
  const worst = Math.max(...errors);
  const size = worst < LEAST_ERROR ? `< ${LEAST_ERROR}` : worst < 0.1 ? worst.toExponential(0) : worst.toFixed(1);
  const parts = [errors.length > 0 && `${errors.length} off (${size})`, stops > 0 && `${stops} no answer`];
  return parts.filter(Boolean).join(', ') || 'exact';
}

export async function rivalsTable(): Promise<string> {
  const qhull = qhullVersion();
  const rows: string[][] = [];
  for (const family of FAMILIES) {
    console.error(family.title);
    const row = [family.title];
    for (const [library, { title, dimension = family.dimension }] of LIBRARIES.entries()) {
      if (dimension !== family.dimension) row.push('');
      else row.push(title === 'Qhull' && !qhull ? 'not installed' : await cellFor(library, family));
    }
    rows.push(row);
  }
  await worker.stop();
  const table = markdownTable([[`${TRIALS} trials of`, ...LIBRARIES.map(({ title }) => title)], ...rows]);
  return `${table}\n\n${qhull ?? 'For the Qhull column, install its program: on Debian, qhull-bin.'}`;
}
