// Settles which columns of a record are read: those that the caller named, or else those that the reader would take.
import { HullError } from '../../../predicates/error.js';
import { MAX_DIMENSION } from '../../core/options.js';
import { invalidOption } from '../options.js';
import { badFile, quote } from './faults.js';
import type { Column, Request } from './request.js';

/** A reader's own idea of where the coordinates are, as positions from 0. */
export interface Axes {
  readonly positions: readonly number[];
  /** Whether the first two are longitude and latitude. */
  readonly lonLat?: boolean;
  /** A height above the plane of the first two. It may be the third coordinate, or stand beside two. */
  readonly altitude?: number;
}

/** Picks among the positions that hold no weight. It throws where the file leaves a doubt. */
export type AxisChoice = (free: number[]) => Axes | readonly number[];

export interface Selection {
  readonly positions: readonly number[];
  readonly weight?: number;
  readonly height?: number;
  readonly lonLat: boolean;
  /** Whether the plane option took an altitude out of the coordinates. */
  readonly isFlattened: boolean;
}

/** The positions from 0 that bear a name: those spelt exactly so, or else those that differ in letter case alone. */
export function positionsNamed(name: string, names: readonly string[]): number[] {
  const matching = (matches: (other: string) => boolean): number[] =>
    names.flatMap((other, position) => (matches(other) ? [position] : []));
  const exact = matching((other) => other === name);
  return exact.length > 0 ? exact : matching((other) => other.toLowerCase() === name.toLowerCase());
}

export function positionOf(column: Column, names: readonly string[], option: string): number {
  if (typeof column === 'number') {
    if (column <= names.length) return column - 1;
    throw invalidOption(`The ${option} option asks for column ${column}, but there are only ${names.length}.`);
  }
  const found = positionsNamed(column, names);
  if (found.length === 1) return found[0];
  if (found.length > 1) throw invalidOption(`Several columns are named ${quote(column)}. Choose by position, from 1.`);
  const known = names.filter(Boolean).slice(0, MAX_DIMENSION).map(quote).join(', ');
  throw invalidOption(
    `No column is named ${quote(column)}. Choose by position, from 1${known && `, or from ${known}`}.`,
  );
}

export const maxWidthOf = ({ halfspaces }: Request): number => MAX_DIMENSION + (halfspaces ? 1 : 0);

export function selectColumns(names: readonly string[], request: Request, choose: AxisChoice): Selection {
  const { columns, weights, heights, plane } = request;
  const weight = weights === undefined ? undefined : positionOf(weights, names, 'weights');
  const namedHeight = typeof heights === 'boolean' || !heights ? undefined : positionOf(heights, names, 'heights');
  const isFree = (position: number): boolean => position !== weight && position !== namedHeight;
  const own = ownAxes(choose, [...names.keys()].filter(isFree), columns !== undefined);

  const chosen = columns?.map((column) => positionOf(column, names, 'columns')) ?? own.positions.filter(isFree);
  const isFlattened = Boolean(plane) && !columns && chosen.length === 3 && chosen[2] === own.altitude;
  const positions = isFlattened ? chosen.slice(0, 2) : chosen;
  checkPositions(positions, maxWidthOf(request));

  const [x, y, z] = own.positions;
  const isOwnPlane = positions.length === 2 && positions.includes(x) && positions.includes(y);
  const ownHeight = heights === true && isOwnPlane ? (own.altitude ?? z) : undefined;
  const height = namedHeight ?? (ownHeight === weight ? undefined : ownHeight);
  const lonLat = Boolean(own.lonLat) && positions[0] === x && positions[1] === y;
  return { positions, weight, height, lonLat, isFlattened };
}

/** Where the caller has chosen, the reader's doubts no longer matter. */
function ownAxes(choose: AxisChoice, free: number[], isOverruled: boolean): Axes {
  try {
    const axes = choose(free);
    return 'positions' in axes ? axes : { positions: axes };
  } catch (error) {
    if (isOverruled && error instanceof HullError) return { positions: [] };
    throw error;
  }
}

function checkPositions(positions: readonly number[], maxWidth: number): void {
  const { length } = positions;
  if (new Set(positions).size < length) throw invalidOption('The columns option holds a column twice.');
  if (length < 1) throw badFile('No column seems to hold coordinates. Choose them with the columns option.');
  if (length > maxWidth) {
    throw badFile(`The points have ${length} coordinates. Choose 1 to ${maxWidth} with the columns option.`);
  }
}
