// Lists the libraries that are timed, and how to start each one's worker.
import { spawnSync } from 'node:child_process';
import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Row } from './rows.js';

export type PeerId = 'qhull' | 'cgal' | 'qhull-wasm' | 'manifold-3d' | 'quickhull3d' | 'three' | 'delaunator';

/** The command that starts a worker, or why there is none. */
export type Installation = { readonly command: readonly string[] } | { readonly absent: string };

export interface Contestant {
  readonly id: PeerId | 'hullwright' | 'plain-pass';
  readonly title: string;
  readonly kind: 'ours' | 'limit' | 'native' | 'js';
  /** Whether its vertices are the extreme points, so that a different count is a fault. */
  readonly exact: boolean;
  handles(row: Row): boolean;
  install(): Installation;
}

// This module runs from build/bench.
const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const workerScript = (name: string): string => path(`workers/${name}.js`);

export const HULLWRIGHT: Contestant = {
  id: 'hullwright',
  title: 'hullwright',
  kind: 'ours',
  exact: true,
  handles: () => true,
  install: () => script('hullwright'),
};

export const PLAIN_PASS: Contestant = {
  id: 'plain-pass',
  title: 'One pass',
  kind: 'limit',
  exact: false,
  handles: ({ interior }) => interior === true,
  install: () => ({ command: [process.execPath, workerScript('plain-pass')] }),
};

const isHull3d = ({ dimension, job }: Row): boolean => dimension === 3 && job !== 'delaunay';

export const PEERS: readonly Contestant[] = [
  {
    id: 'qhull',
    title: 'Qhull',
    kind: 'native',
    exact: false,
    handles: () => true,
    install: () => compile('qhull', ['-lqhull_r'], 'libqhull-dev'),
  },
  {
    id: 'cgal',
    title: 'CGAL',
    kind: 'native',
    exact: true,
    handles: ({ dimension }) => dimension === 2 || dimension === 3,
    install: () => compile('cgal', ['-frounding-math', '-lmpfr', '-lgmp'], 'libcgal-dev'),
  },
  npmPeer('qhull-wasm', 'qhull-wasm', ({ job }) => job !== 'delaunay'),
  npmPeer('manifold-3d', 'manifold-3d', isHull3d),
  npmPeer('quickhull3d', 'quickhull3d', isHull3d),
  npmPeer('three', 'three.js', isHull3d),
  npmPeer('delaunator', 'delaunator', ({ dimension, job }) => dimension === 2 && job === 'delaunay'),
];

function npmPeer(id: PeerId, title: string, handles: Contestant['handles']): Contestant {
  return { id, title, kind: 'js', exact: false, handles, install: () => script(id) };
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
  const inputs = [source, path('../../bench/native/serve.h'), path('../../bench/contestants.ts')];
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
