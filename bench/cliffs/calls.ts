// The calls that the cliff benchmark times, each with the part of its answer that a user would read.
import {
  approximateHull,
  convexHull,
  convexLayers,
  delaunay,
  diameter,
  halfspaceIntersection,
  IncrementalHull,
  intersects,
  lowerEnvelope,
  voronoi,
  type Mode,
} from 'hullwright';
import type { Rows } from '../inputs/vectors.js';
import type { Family } from './families.js';

/** The job of the native workers that gives the same answer. */
type PeerJob = 'facets' | 'measures' | 'triangulation' | 'voronoi' | 'halfspaces';

export interface Call {
  readonly name: string;
  readonly takes: Family['kind'];
  readonly modes: readonly Mode[];
  /** For each dimension in which it is run, the larger of its two numbers of rows. */
  readonly counts: Readonly<Record<number, number | undefined>>;
  /** A polytope of fixed size is left out if it has over this many times those rows. */
  readonly mostExcess: number;
  /** The random family that it is held against. */
  readonly random: string;
  readonly peerJob?: PeerJob;
  /** Whether cdd does that job, as well as Qhull. */
  readonly cdd?: boolean;
  /** Does what is not timed, and returns the work that is. That work returns the size of its answer. */
  prepare(rows: Rows, mode: Mode): () => number;
}

const QUERIES = 500;

// Random input of these sizes takes some tens of milliseconds.
const HULL_COUNTS = { 2: 20_000, 3: 8000, 4: 1200, 5: 300, 6: 120, 7: 64, 8: 44, 9: 36, 10: 30, 11: 28, 12: 26 };
const DELAUNAY_COUNTS = { 2: 8000, 3: 1200, 4: 240, 5: 80, 6: 44, 7: 30, 8: 26, 9: 24, 10: 22, 11: 22, 12: 22 };
const VORONOI_COUNTS = { 2: 2000, 3: 300, 4: 60, 5: 28, 6: 18 };
const LAYER_COUNTS = { ...HULL_COUNTS, 2: 8000, 3: 3000, 4: 800 };

const BOTH: readonly Mode[] = ['exact', 'merged'];
const onHull = {
  takes: 'points',
  modes: BOTH,
  counts: HULL_COUNTS,
  mostExcess: 8,
  random: 'random-on-sphere',
} as const;
const onSites = {
  takes: 'points',
  modes: BOTH,
  counts: DELAUNAY_COUNTS,
  mostExcess: 4,
  random: 'random-in-cube',
} as const;
const tool = { ...onHull, modes: ['exact'] } as const;
const onHalfspaces = {
  takes: 'halfspaces',
  modes: BOTH,
  counts: { ...HULL_COUNTS, 2: 8000, 3: 3000, 4: 600, 16: 24 },
  mostExcess: 40,
  random: 'random-tangents',
} as const;

/** Input points and the middles of pairs of them. Many are on a boundary, and consecutive ones are far apart. */
function queriesAmong(rows: Rows): Rows {
  return Array.from({ length: QUERIES }, (_, i) => {
    const first = rows[(7919 * i) % rows.length];
    const second = rows[(104_729 * i + 1) % rows.length];
    return i % 4 === 0 ? first : first.map((value, k) => (value + second[k]) / 2);
  });
}

function extentOf(rows: Rows, axis: number): number {
  const values = rows.map((row) => row[axis]).sort((a, b) => a - b);
  return values[values.length - 1] - values[0];
}

export const CALLS: readonly Call[] = [
  {
    ...onHull,
    name: 'facets',
    peerJob: 'facets',
    cdd: true,
    prepare: (rows, mode) => () => convexHull(rows, { mode }).facets.length,
  },
  {
    ...onHull,
    name: 'volume',
    peerJob: 'measures',
    prepare: (rows, mode) => () => Math.sign(convexHull(rows, { mode }).volume),
  },
  {
    ...onHull,
    name: 'locate',
    prepare(rows, mode) {
      const queries = queriesAmong(rows);
      return () => {
        const hull = convexHull(rows, { mode });
        return queries.filter((query) => hull.locate(query) === 'boundary').length;
      };
    },
  },
  {
    ...onSites,
    name: 'delaunay',
    peerJob: 'triangulation',
    prepare: (rows, mode) => () => {
      const { simplices, rank } = delaunay(rows, { mode });
      return simplices.length / (rank + 1);
    },
  },
  {
    ...onSites,
    name: 'delaunay-locate',
    counts: { 2: DELAUNAY_COUNTS[2], 3: DELAUNAY_COUNTS[3], 4: DELAUNAY_COUNTS[4] },
    prepare(rows, mode) {
      const queries = queriesAmong(rows);
      const mesh = delaunay(rows, { mode });
      return () => queries.filter((query) => mesh.locate(query) >= 0).length;
    },
  },
  {
    ...onSites,
    name: 'voronoi',
    counts: VORONOI_COUNTS,
    peerJob: 'voronoi',
    prepare: (rows, mode) => () => {
      const diagram = voronoi(rows, { mode });
      return rows.reduce((total, _, site) => total + diagram.cell(site).neighbors.length, 0);
    },
  },
  {
    ...onHalfspaces,
    name: 'halfspace',
    peerJob: 'halfspaces',
    cdd: true,
    prepare: (rows, mode) => () => {
      const { vertices, dimension } = halfspaceIntersection(rows, { mode });
      return vertices.length / dimension;
    },
  },
  {
    ...onHalfspaces,
    name: 'halfspace-members',
    prepare: (rows, mode) => () => {
      const { volume, redundant, incidence } = halfspaceIntersection(rows, { mode });
      return Math.sign(volume) + redundant.length + incidence.length;
    },
  },
  {
    ...tool,
    name: 'layers',
    counts: LAYER_COUNTS,
    random: 'random-in-cube',
    prepare: (rows) => () => convexLayers(rows).count,
  },
  { ...tool, name: 'diameter', prepare: (rows) => () => diameter(rows).pair.length },
  {
    ...tool,
    name: 'approximate',
    counts: LAYER_COUNTS,
    prepare(rows) {
      const distance = 0.01 * extentOf(rows, 0);
      return () => approximateHull(rows, { distance }).hull.vertices.length;
    },
  },
  {
    ...tool,
    name: 'incremental',
    counts: LAYER_COUNTS,
    prepare: (rows) => () => {
      const growing = new IncrementalHull({ dimension: rows[0].length });
      for (const row of rows) growing.add([row]);
      return growing.hull().vertices.length;
    },
  },
  {
    ...tool,
    name: 'intersects',
    prepare(rows, mode) {
      // The hull and its mirror image touch, in a whole face if one is square to the first axis.
      const greatest = rows.reduce((most, row) => Math.max(most, row[0]), -Infinity);
      const mirrored = rows.map((row) => row.with(0, 2 * greatest - row[0]));
      const [hull, image] = [rows, mirrored].map((points) => convexHull(points, { mode }));
      return () => +intersects(hull, image);
    },
  },
  {
    ...tool,
    name: 'envelope',
    counts: { 4: 4000 },
    random: 'random-in-cube',
    prepare(rows) {
      // A point in 4-d is read as the two ends of a segment.
      const segments = Float64Array.from(rows.flat());
      return () => lowerEnvelope(segments).length;
    },
  },
];
