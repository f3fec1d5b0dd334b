// Lists the hull libraries that are tried on hard input.
import { spawnSync } from 'node:child_process';
import Delaunator from 'delaunator';
import { convexHull } from 'hullwright';
import quickhull from 'quickhull3d/dist/quickhull3d.js';
import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import { splitClouds, toTriples } from '../../clouds.js';

export interface Library {
  readonly title: string;
  /** The only dimension that it takes, if there is one. */
  readonly dimension?: number;
  /** With its default settings: the boundary simplices, flat. They may all face inward. */
  simplices(points: Float64Array, dimension: number): ArrayLike<number>;
}

export const TIME_LIMIT_MS = 20_000;

/** Undefined unless the `qhull` program is installed. */
export const qhullVersion = (): string | undefined => spawnSync('qhull', ['-V'], { encoding: 'utf8' }).stdout?.trim();

function qhull(points: Float64Array, dimension: number): number[] {
  const rows = splitClouds(points, dimension).map((point) => point.join(' '));
  const input = [dimension, rows.length, ...rows, ''].join('\n');
  // Qt triangulates the merged facets, and i lists their vertices after a count.
  const { status, stdout, stderr } = spawnSync('qhull', ['Qt', 'i'], {
    input,
    encoding: 'utf8',
    timeout: TIME_LIMIT_MS,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.trim().split(/\s+/).slice(1).map(Number);
}

function three(points: Float64Array): number[] {
  const vectors = toTriples(points).map((point) => new Vector3(...point));
  const { faces } = new ConvexHull().setFromPoints(vectors);
  return faces.flatMap((face) => [0, 1, 2].map((edge) => vectors.indexOf(face.getEdge(edge).head().point)));
}

function delaunator(points: Float64Array): number[] {
  const { hull } = new Delaunator(points);
  return [...hull].flatMap((vertex, at) => [vertex, hull[(at + 1) % hull.length]]);
}

export const LIBRARIES: readonly Library[] = [
  { title: 'hullwright', simplices: (points, dimension) => convexHull(points, { dimension }).simplices },
  { title: 'Qhull', simplices: qhull },
  { title: 'quickhull3d', dimension: 3, simplices: (points) => quickhull(toTriples(points)).flat() },
  { title: 'three.js', dimension: 3, simplices: three },
  { title: 'delaunator', dimension: 2, simplices: delaunator },
];
