// The rows that a process does only once: the import, and the command from file to answer.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { convexHull } from 'hullwright';
import { readPoints } from 'hullwright/io';
import { generatePoints } from 'hullwright/testing';
import { withFile } from './files.js';
import { SLACK, verifyFault } from './jobs/job.js';
import { median } from './median.js';
import { BIN, PEERS, workerScript } from './peers.js';
import { scaled, type Result, type Row } from './row.js';
import type { Pass } from './runner.js';
import { whole } from './table.js';

const SMALL_HULL_POINTS = 100;
const TEXT_POINTS = 1_000_000;
/** A short process is cheap to repeat and its time is noisy, so it gets this many times the usual runs. */
const SHORT_RUN_FACTOR = 5;

// This module runs from build/bench.
const SMALL_PART = fileURLToPath(new URL('../../examples/bracket.stl', import.meta.url));

interface Launch {
  readonly milliseconds: number;
  readonly output: string;
}

/** The time of a whole process. */
function launch(program: string, ...words: string[]): Launch {
  const start = performance.now();
  const output = execFileSync(program, words, { encoding: 'utf8', stdio: 'pipe' });
  return { milliseconds: performance.now() - start, output };
}

/** For each side, its last run with its median time. The sides take turns, so that they meet the same load. */
function inTurns<Run extends { milliseconds: number }>(sides: readonly (() => Run)[], runs: number): Run[] {
  const rounds = Array.from({ length: runs }, () => sides.map((side) => side()));
  return rounds[runs - 1].map((last, i) => ({
    ...last,
    milliseconds: median(rounds.map((round) => round[i].milliseconds)),
  }));
}

export const importRow: Row = {
  name: 'Import and one plane hull',
  peers: ['d3-delaunay'],
  async measure(commands, { seed, processes }) {
    const points = generatePoints('ball', SMALL_HULL_POINTS, { dimension: 2, seed });
    const sides = ['hullwright', ...this.peers.filter((id) => commands.has(id))].map((library) => (): Pass => {
      const { output } = launch(process.execPath, workerScript('import'), library, JSON.stringify([...points]));
      return JSON.parse(output) as Pass;
    });
    const [ours, ...others] = inTurns(sides, SHORT_RUN_FACTOR * processes);
    const hull = convexHull(points, { dimension: 2 });
    return {
      size: whole(SMALL_HULL_POINTS),
      first: ours.milliseconds,
      peer: others.map(({ milliseconds }) => ({ title: PEERS['d3-delaunay'].title, milliseconds }))[0],
      fault: ours.count === hull.vertices.length ? verifyFault(hull, points) : 'A timed answer differs.',
    };
  },
};

/** Times `hullwright hull` beside another program, and holds its volume against that of a verified hull. */
function raceCommand(file: string, rival: { title: string; run(): Launch } | undefined, runs: number): Result {
  const command = (): Launch => launch(process.execPath, BIN, 'hull', file, '--json');
  const [ours, theirs] = inTurns(rival ? [command, rival.run] : [command], runs);
  const { volume, points: count } = JSON.parse(ours.output) as { volume: number; points: number };
  const { coordinates, dimension } = readPoints(readFileSync(file));
  const hull = convexHull(coordinates, { dimension });
  const agrees = Math.abs(volume / hull.volume - 1) < SLACK;
  return {
    size: whole(count),
    first: ours.milliseconds,
    peer: rival && { title: rival.title, milliseconds: theirs.milliseconds },
    fault: agrees ? verifyFault(hull, coordinates) : `The command gives a volume of ${volume}, not ${hull.volume}.`,
  };
}

export const smallPartRow: Row = {
  name: 'Command on a small STL part',
  peers: [],
  async measure(_commands, { processes }) {
    const bareNode = { title: '`node -e 0`', run: () => launch(process.execPath, '-e', '0') };
    return raceCommand(SMALL_PART, bareNode, SHORT_RUN_FACTOR * processes);
  },
};

/** Qhull's format, with the 16 digits that rbox writes. */
function qhullText(points: Float64Array): string {
  const words = Array.from(points, (value, at) => value.toPrecision(16) + (at % 3 === 2 ? '\n' : ' '));
  return `3\n${points.length / 3}\n${words.join('')}`;
}

export const textFileRow: Row = {
  name: 'Command on a cube as text',
  peers: [],
  measure(_commands, settings) {
    const points = generatePoints('cube', scaled(TEXT_POINTS, settings), { seed: settings.seed });
    const isAbsent = Boolean(spawnSync('qconvex', ['-V']).error);
    return withFile(qhullText(points), (file) => {
      // With FS, qconvex gives the volume and the area too.
      const qconvex = { title: 'qconvex', run: () => launch('qconvex', 'FS', 'TI', file) };
      const result = raceCommand(file, isAbsent ? undefined : qconvex, settings.processes);
      return { ...result, notes: isAbsent ? ['qconvex is absent. On Debian, install qhull-bin.'] : [] };
    });
  },
};
