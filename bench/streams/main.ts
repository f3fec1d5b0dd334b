// Measures the command's memory and processor time on a long pipe.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import { parseWhole } from '../arguments.js';
import { BIN } from '../peers.js';
import { hardware } from '../report.js';
import { table, whole } from '../table.js';
import { csvStream, plyStream } from './inputs.js';

const { only, points } = new Command('npm run bench:streams --')
  .option('--only <rows>', 'a pattern for the rows to run: csv, ply', '')
  .option('--points <count>', 'points in a pipe', parseWhole, 1e8)
  .parse()
  .opts<{ only: string; points: number }>();

async function pipeIn(stream: Iterable<Uint8Array>): Promise<string[]> {
  const reporter = new URL('./report-usage.js', import.meta.url).href;
  const child = spawn(process.execPath, ['--import', reporter, BIN, 'hull', '--json']);
  const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr), pipeline(stream, child.stdin)]);
  const summary = JSON.parse(output) as { points: number; vertices: number };
  if (summary.points !== points) throw new Error(`Just ${summary.points} points were read.`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(errors) as NodeJS.ResourceUsage;
  return [`${summary.vertices}`, ((userCPUTime + systemCPUTime) / 1e6).toFixed(1), ((maxRSS * 1024) / 1e6).toFixed(0)];
}

console.log(`${hardware()}\n`);
const rows: string[][] = [];
for (const [name, stream] of Object.entries({ csv: csvStream, ply: plyStream })) {
  if (new RegExp(only).test(name)) rows.push([name, ...(await pipeIn(stream(points)))]);
}
console.log(table([`${whole(points)} points in a pipe`, 'Vertices', 'CPU, s', 'Peak memory, MB'], rows));
