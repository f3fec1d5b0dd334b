// Times native Qhull and cdd on a case of the cliff benchmark.
import { spawnSync } from 'node:child_process';
import { PEERS } from '../contestants.js';
import { withPointsFile } from '../points-file.js';
import type { Pass } from '../timing.js';
import type { Call } from './calls.js';
import type { Rows } from './families.js';

export interface PeerTime {
  readonly peer: string;
  readonly milliseconds: number;
}

const CDD = 'cddexec_gmp';
/** Below this dimension Qhull is always the faster. */
const LEAST_CDD_DIMENSION = 6;
/** Allowed beyond the cap, for a process to start. */
const START_MILLISECONDS = 30;

export class NativePeers {
  /** A sentence on each peer that is not installed. */
  readonly absences: string[] = [];
  private readonly qhull: string | null = null;
  private readonly hasCdd = !spawnSync(CDD, { stdio: 'ignore' }).error;

  constructor() {
    const installation = PEERS.filter(({ id }) => id === 'qhull')[0].install();
    if ('command' in installation) this.qhull = installation.command[0];
    else this.absences.push(`Qhull is absent: ${installation.absent}`);
    if (!this.hasCdd) this.absences.push(`cdd is absent: there is no ${CDD}. On Debian, install libcdd-tools.`);
  }

  /** The faster peer. Null if neither has an answer within the cap, as when Qhull stops with a precision error. */
  async time(call: Call, rows: Rows, capMilliseconds: number): Promise<PeerTime | null> {
    const qhull = await this.timeQhull(call, rows, capMilliseconds);
    const cdd = this.timeCdd(call, rows, Math.min(qhull, capMilliseconds));
    const milliseconds = Math.min(qhull, cdd);
    return milliseconds === Infinity ? null : { peer: cdd < qhull ? 'cdd' : 'Qhull', milliseconds };
  }

  private async timeQhull({ takes, qhull: job }: Call, rows: Rows, cap: number): Promise<number> {
    const { qhull } = this;
    const points = takes === 'points' ? rows : dualPoints(rows);
    if (!qhull || !job || !points) return Infinity;
    const shape = [points[0].length, points.length, job, 'Float64Array'].map(String);
    // It is asked for two passes, and those that it ends in time count.
    const options = { input: '\n\n', timeout: Math.ceil(cap + START_MILLISECONDS), encoding: 'utf8' } as const;
    const { stdout } = await withPointsFile(Float64Array.from(points.flat()), (file) =>
      spawnSync(qhull, [file, ...shape], options),
    );
    const passes = stdout.match(/^\{.*\}$/gm) ?? [];
    return Math.min(...passes.map((line) => (JSON.parse(line) as Pass).milliseconds));
  }

  /** cdd is exact, and is given whole numbers only. Its time is that of its whole process. */
  private timeCdd({ takes, cdd }: Call, rows: Rows, cap: number): number {
    if (!this.hasCdd || !cdd || !rows.flat().every(Number.isSafeInteger)) return Infinity;
    const lines = rows.map((row) => (takes === 'points' ? [1, ...row] : cddInequality(row)));
    if (lines[0].length - 1 < LEAST_CDD_DIMENSION) return Infinity;
    const input = [
      takes === 'points' ? 'V-representation' : 'H-representation',
      'begin',
      `${lines.length} ${lines[0].length} integer`,
      ...lines.map((line) => line.join(' ')),
      'end\n',
    ].join('\n');
    const timeout = Math.ceil(cap + START_MILLISECONDS);
    const start = performance.now();
    const { status } = spawnSync(CDD, ['--rep'], { input, timeout, stdio: ['pipe', 'ignore', 'ignore'] });
    return status === 0 ? performance.now() - start : Infinity;
  }
}

/** cdd's rows are `[b, a1, …, ad]` for `b + a · x ≥ 0`. */
const cddInequality = (row: number[]): number[] => [row[row.length - 1], ...row.slice(0, -1)].map((value) => -value);

/** Qhull intersects halfspaces as the hull of these points. Null unless the origin is strictly inside them all. */
function dualPoints(rows: Rows): Rows | null {
  const last = rows[0].length - 1;
  if (rows.some((row) => row[last] >= 0)) return null;
  return rows.map((row) => row.slice(0, last).map((value) => value / -row[last]));
}
