// Times the functions on solids and sites beside a peer or a yardstick, in one process: the first run and the warm ones.
// Usage: npm run bench:solids [-- PART_OF_A_ROW'S_NAME]
import { markdownTable } from 'markdown-table';
import { median } from '../median.js';
import { hardware } from '../report.js';
import { boundsRows } from './bounds.js';
import { coverRows } from './cover.js';
import { cutsRows } from './cuts.js';
import { editableRows } from './editable.js';
import { nearestRows } from './nearest.js';
import { outlinesRows } from './outlines.js';
import { queriesRows } from './queries.js';
import type { SolidRow, Work } from './row.js';
import { separationRows } from './separation.js';
import { sphereRows } from './sphere.js';

const ROWS: SolidRow[] = [
  ...queriesRows,
  ...separationRows,
  ...cutsRows,
  ...boundsRows,
  ...coverRows,
  ...editableRows,
  ...nearestRows,
  ...outlinesRows,
  ...sphereRows,
];

const ROUNDS = 7;

function timed(work: Work): { answer: number; milliseconds: number } {
  const start = performance.now();
  const answer = work();
  return { answer, milliseconds: performance.now() - start };
}

function duration(milliseconds: number): string {
  const [value, unit] = milliseconds < 1 ? [1000 * milliseconds, 'µs'] : [milliseconds, 'ms'];
  return `${Number(value.toPrecision(2)).toLocaleString('en')} ${unit}`;
}

async function measure(row: SolidRow): Promise<string[]> {
  const { ours, other, calls = 1, agreement } = await row.prepare();
  const first = timed(ours);
  const { answer } = timed(other);
  if (agreement !== undefined && !(Math.abs(first.answer - answer) <= agreement * Math.abs(answer))) {
    throw new Error(`${row.name}: we give ${first.answer}, and ${row.against} gives ${answer}.`);
  }
  // The sides take turns, so that a slow spell of the machine falls on both.
  const rounds = Array.from({ length: ROUNDS }, () => [timed(ours).milliseconds, timed(other).milliseconds]);
  const [warm, warmOther] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const times = [first.milliseconds, warm, warmOther].map((time) => duration(time / calls));
  return [row.name, times[0], times[1], row.against, times[2], String(Number((warmOther / warm).toPrecision(2)))];
}

const table = [['Work', 'First run', 'Warm', 'Against', 'Its warm time', 'Its time over ours']];
for (const row of ROWS) if (row.name.includes(process.argv[2] ?? '')) table.push(await measure(row));
console.log(`${hardware()}\n`);
console.log(markdownTable(table, { align: ['l', 'r', 'r', 'l', 'r', 'r'] }));
