// Lists the libraries that are timed, and how to start each one's worker.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Mode } from 'hullwright';
import type { PointForm } from './clouds.js';
import type { JobName } from './jobs/index.js';

/** The start of a worker's command line, or why there is none. */
type Installation = { readonly command: readonly string[] } | { readonly absent: string };

interface Peer {
  readonly title: string;
  /** Whether its answer is exact, so that a different count is a fault. */
  readonly exact?: boolean;
  install(): Installation;
}

/** What hullwright's worker is asked to do. */
export interface Task {
  /** The numbers in one row of the input. */
  readonly dimension: number;
  readonly job: JobName;
  /** `'exact'` by default. */
  readonly mode?: Mode;
  /** A Float64Array by default. Peers always get the form that they want. */
  readonly form?: PointForm;
  readonly withoutWasm?: boolean;
}

// This module runs from build/bench.
const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const workerScript = (name: string): string => path(`workers/${name}.js`);

const manifest = new URL(import.meta.resolve('hullwright/package.json'));
const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { hullwright: string } };

/** The script of the command `hullwright`. */
export const BIN = fileURLToPath(new URL(bin.hullwright, manifest));

export function ourCommand(file: string, task: Task): string[] {
  const { dimension, job, mode = 'exact', form = 'Float64Array' } = task;
  const flags = task.withoutWasm ? ['--import', new URL('workers/no-wasm.js', import.meta.url).href] : [];
  return [process.execPath, ...flags, workerScript('hullwright'), file, String(dimension), job, mode, form];
}

const npmPeer = (packageName: string, title = packageName): Peer => ({ title, install: () => script(packageName) });

const cgalPeer = (name: string): Peer => ({
  title: 'CGAL',
  exact: true,
  install: () => compile(name, ['-frounding-math', '-lmpfr', '-lgmp'], 'libcgal-dev'),
});

const BY_ID = {
  qhull: { title: 'Qhull', install: () => compile('qhull', ['-lqhull_r'], 'libqhull-dev') },
  cgal: cgalPeer('cgal'),
  'cgal-meshing': cgalPeer('cgal-meshing'),
  cdd: { title: 'cdd', exact: true, install: () => compile('cdd', ['-lcddgmp', '-lgmp'], 'libcdd-dev') },
  voro: { title: 'voro++', install: () => compile('voro', ['-lvoro++'], 'voro++-dev') },
  'd3-delaunay': npmPeer('d3-delaunay'),
  delaunator: npmPeer('delaunator'),
  earcut: npmPeer('earcut'),
  'qhull-wasm': npmPeer('qhull-wasm'),
  'manifold-3d': npmPeer('manifold-3d'),
  three: npmPeer('three', 'three.js'),
  quickhull3d: npmPeer('quickhull3d'),
  /** For a job that is held against another of our own. */
  hullwright: npmPeer('hullwright', 'our `delaunay`'),
};

export type PeerId = keyof typeof BY_ID;

export const PEERS: Readonly<Record<PeerId, Peer>> = BY_ID;

export type Commands = ReadonlyMap<PeerId, readonly string[]>;

/** The commands of those that are there, and a sentence on each that is not. */
export function installPeers(ids: Iterable<PeerId>): { commands: Commands; absences: string[] } {
  const commands = new Map<PeerId, readonly string[]>();
  const absences: string[] = [];
  for (const id of new Set(ids)) {
    const installation = PEERS[id].install();
    if ('command' in installation) commands.set(id, installation.command);
    else absences.push(`${PEERS[id].title} is absent, so no ratio or check uses it: ${installation.absent}`);
  }
  return { commands, absences };
}

function script(packageName: string): Installation {
  try {
    import.meta.resolve(packageName);
  } catch {
    return { absent: `the package ${packageName} is not installed. Run npm ci.` };
  }
  return { command: [process.execPath, workerScript(packageName)] };
}

/** Builds a native worker, unless it is newer than its sources and than the flags in this file. */
function compile(name: string, flags: string[], debianPackage: string): Installation {
  const source = path(`../../bench/native/${name}.cpp`);
  const program = path(`../native/${name}`);
  const modified = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [source, path('../../bench/native/serve.h'), path('../../bench/peers.ts')];
  if (inputs.every((input) => modified(input) < modified(program))) return { command: [program] };

  console.error(`Compiling ${name}.cpp`);
  mkdirSync(dirname(program), { recursive: true });
  const compiler = process.env.CXX ?? 'c++';
  const options = ['-std=c++17', '-O3', '-DNDEBUG', source, '-o', program, ...flags];
  const { status, error, stderr } = spawnSync(compiler, options, { encoding: 'utf8' });
  if (status === 0) return { command: [program] };
  const cause = error?.message ?? /^.*(error|cannot find).*$/m.exec(stderr)?.[0] ?? stderr.trim();
  return { absent: `it did not compile (${cause}). On Debian, install g++ and ${debianPackage}.` };
}
