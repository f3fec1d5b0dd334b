// The command from file to answer: its time beside qconvex, and its memory on a long pipe.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { markdownTable } from 'markdown-table';
import { median } from '../timing.js';
import { csvStream, plyStream, qhullText } from './inputs.js';

const MAIN = fileURLToPath(new URL('../../../dist/node/cli.js', import.meta.url));
const FILE_POINTS = 1_000_000;

const { only, runs, points } = new Command('streams')
  .option('--only <rows>', 'a pattern for the rows to run: cube, ball, sphere, csv, ply', '')
  .option('--runs <count>', 'runs of each program on a file, of which the median counts', Number, 7)
  .option('--points <count>', 'points in a pipe', Number, 1e8)
  .parse()
  .opts<{ only: string; runs: number; points: number }>();
const chosen = <Row>(rows: Record<string, Row>): [string, Row][] =>
  Object.entries(rows).filter(([name]) => new RegExp(only).test(name));

function timed(program: string, ...flags: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, flags, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

/** The two take turns, so that they meet the same load. Both give the counts, the volume and the area. */
function race(file: string): string[] {
  const pairs = Array.from({ length: runs }, () => [
    timed(process.execPath, MAIN, 'hull', file, '--json'),
    timed('qconvex', 'FS', 'TI', file),
  ]);
  const { volume } = JSON.parse(pairs[0][0].output) as { volume: number };
  const theirVolume = Number(pairs[0][1].output.trim().split(/\s+/).at(-1));
  if (!(Math.abs(volume / theirVolume - 1) < 1e-9))
    throw new Error(`The volumes differ: ${volume} and ${theirVolume}.`);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)));
  return [ours.toFixed(2), theirs.toFixed(2), `${(theirs / ours).toFixed(2)}×`];
}

async function pipeIn(stream: Iterable<Uint8Array>): Promise<string[]> {
  const reporter = new URL('./report-usage.js', import.meta.url).href;
  const child = spawn(process.execPath, ['--import', reporter, MAIN, 'hull', '--json']);
  const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr), pipeline(stream, child.stdin)]);
  const summary = JSON.parse(output) as { points: number; vertices: number };
  if (summary.points !== points) throw new Error(`Just ${summary.points} points were read.`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(errors) as NodeJS.ResourceUsage;
  return [`${summary.vertices}`, ((userCPUTime + systemCPUTime) / 1e6).toFixed(1), ((maxRSS * 1024) / 1e6).toFixed(0)];
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
const files = chosen({ cube: 'cube', ball: 'ball', sphere: 'sphere' } as const);
if (spawnSync('qconvex', ['-V']).error) {
  console.log('qconvex is not installed, so the race from file to answer is left out.\n');
} else if (files.length > 0) {
  const folder = mkdtempSync(join(tmpdir(), 'hullwright-'));
  try {
    const file = join(folder, 'points.txt');
    const rows = files.map(([name, distribution]) => {
      writeFileSync(file, qhullText(distribution, FILE_POINTS));
      return [name, ...race(file)];
    });
    console.log(`${markdownTable([['1,000,000 points as text', 'hullwright, s', 'qconvex, s', 'Ratio'], ...rows])}\n`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const rows: string[][] = [];
for (const [name, stream] of chosen({ csv: csvStream, ply: plyStream }))
  rows.push([name, ...(await pipeIn(stream(points)))]);
const header = [`${points.toLocaleString('en')} points in a pipe`, 'Vertices', 'CPU, s', 'Peak memory, MB'];
if (rows.length > 0) console.log(markdownTable([header, ...rows]));
