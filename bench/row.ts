// Describes a row of the benchmark's table, and what measuring it gives.
import type { Commands, PeerId } from './peers.js';
import type { Budget } from './timing.js';

export interface Settings extends Budget {
  readonly seed: number;
  /** Multiplies the number of points or clouds. */
  readonly scale: number;
}

export interface Rival {
  readonly title: string;
  readonly milliseconds: number;
  /** Whether it was stopped at that time, with no answer. */
  readonly capped?: boolean;
}

export interface Result {
  readonly size: string;
  /** Our milliseconds. A job that a process does only once has no warm time. */
  readonly first?: number;
  readonly warm?: number;
  /** The fastest peer, and apart from it the fastest of the libraries on npm. */
  readonly peer?: Rival;
  readonly library?: Rival;
  /** What a reader needs to weigh the figures. */
  readonly notes?: readonly string[];
  /** What is wrong with our answer. */
  readonly fault?: string;
}

export interface Row {
  readonly name: string;
  /** Those that it would use. */
  readonly peers: readonly PeerId[];
  measure(peers: Commands, settings: Settings): Promise<Result>;
}

export interface Group {
  /** The word that chooses it on the command line. */
  readonly id: string;
  readonly title: string;
  readonly rows: readonly Row[];
}

/** Such as `facets/sphere-merged`. */
export const rowId = (group: Group, row: Row): string =>
  `${group.id}/${row.name
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('-')}`;

/** Enough for a simplex in any dimension that a row has. */
const FEWEST_POINTS = 20;

export const scaled = (count: number, { scale }: Settings): number =>
  Math.max(Math.min(count, FEWEST_POINTS), Math.round(scale * count));
