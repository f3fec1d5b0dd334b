// Prints the Footprint of the first call in this process. Arguments: FILE DIMENSION JOB FORM, where FILE holds one cloud.
import { closeSync, existsSync, openSync, readFileSync, readSync } from 'node:fs';
import type { Points } from 'hullwright';
import { JOBS, type JobName } from '../jobs/index.js';
import type { Footprint } from '../memory.js';

const BLOCK_POINTS = 1000;
const STATUS = '/proc/self/status';

/** On Linux, maxRSS starts from the parent's size, and VmHWM from zero. */
function peakResidentBytes(): number {
  const mark = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return 1024 * (mark ? Number(mark[1]) : process.resourceUsage().maxRSS);
}

/** Reads a block at a time, so that no larger copy of the input sets the peak or leaves pages to reuse. */
function load(file: string, dimension: number, form: string): Points {
  const descriptor = openSync(file, 'r');
  const header = new Float64Array(1);
  readSync(descriptor, header);
  const [length] = header;
  const block = new Float64Array(BLOCK_POINTS * dimension);
  const flat = form === 'tuples' ? null : new (form === 'Float32Array' ? Float32Array : Float64Array)(length);
  const tuples = new Array<number[]>(flat ? 0 : length / dimension);
  for (let start = 0, size; (size = readSync(descriptor, block) / 8) > 0; start += size) {
    if (flat) flat.set(block.subarray(0, size), start);
    else for (let at = 0; at < size; at += 3) tuples[(start + at) / 3] = [block[at], block[at + 1], block[at + 2]];
  }
  closeSync(descriptor);
  return flat ?? tuples;
}

const [file, width, job, form] = process.argv.slice(2);
const dimension = Number(width);
const call = JOBS[job as JobName].prepare(load(file, dimension, form), { dimension, mode: 'exact' });
// Otherwise the call's first collection would move the newest tuples, and be charged for them.
gc?.();
const before = process.memoryUsage.rss();
const { simplices } = call() as { simplices: Uint32Array };
const peakBytes = peakResidentBytes();
const footprint: Footprint = { peakBytes, extraBytes: peakBytes - before, outputSize: simplices.length };
console.log(JSON.stringify(footprint));
