// An arc of a great circle as straight lines in longitude and latitude.
import { exponentAbove, powerOfTwo } from '../../../../predicates/float.js';
import { crossOf } from '../../../points/vectors.js';
import { cosOfDegrees, directionAt, RADIANS_PER_DEGREE, sinOfDegrees } from '../../../spherical/degrees.js';
import { chordBetween, type Position } from './places.js';
import { mapArea } from './simple-ring.js';

/** How far a line may stray from its arc, in radians: 64 m on the Earth, and less near the cell's site. */
const MOST_STRAY = 1e-5;
const STRAY_PER_DISTANCE = 1e-3;
/** What is nearer than this to a pole or a line, in radians, is on it but for rounding. */
export const ROUNDING_REACH = 2 ** -48;

/** The number strictly between two others that is a multiple of the greatest power of two, or NaN if there is none. */
function roundestBetween(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  const step = powerOfTwo(exponentAbove(high - low));
  for (let size = step; size >= step / 4; size /= 2) {
    const value = (Math.floor(low / size) + 1) * size;
    if (value > low && value < high) return value + 0;
  }
  return NaN;
}

/** Two cells share one of these, and so the very same positions. */
export class MapArc {
  /** The lines from the first end to the second: two if the arc crosses the antimeridian or a pole, and else one. */
  readonly paths: Position[][];
  /** The sites of the cells on its sides. */
  readonly sites: number[] = [];
  /** 1 if it runs east, −1 if west, and 0 along a meridian. */
  private readonly heading: number;

  constructor(
    private readonly from: Position,
    private readonly to: Position,
  ) {
    const turn = to[0] - from[0];
    const heading = Math.abs(turn) > 180 ? -Math.sign(turn) : Math.sign(turn);
    const meridians = this.meridianPaths();
    this.heading = meridians ? 0 : heading;
    this.paths = meridians ?? this.slopedPaths();
  }

  /** Adds positions until the lines are near enough to the arc, for the site in this direction. */
  subdivide(site: readonly number[]): void {
    if (this.heading === 0) return;
    const start = directionAt(...this.from);
    const chord = directionAt(...this.to).map((value, k) => value - start[k]);
    const normal = crossOf(start, chord);
    const length = chordBetween(normal, [0, 0, 0]);
    const strays = ([x, y]: Position, [endX, endY]: Position, share: number): boolean => {
      const place = directionAt(x + share * (endX - x), y + share * (endY - y));
      const height = place.reduce((sum, value, k) => sum + (value - start[k]) * normal[k], 0);
      const allowed = Math.min(MOST_STRAY, STRAY_PER_DISTANCE * chordBetween(place, site) + ROUNDING_REACH);
      return Math.abs(height) > allowed * length;
    };
    // Arcs that run side by side are cut at the same meridians, so that their lines keep their order.
    const between = (a: Position, b: Position): Position[] => {
      if (!strays(a, b, 0.5) && !strays(a, b, 0.2) && !strays(a, b, 0.8)) return [];
      const longitude = roundestBetween(Math.min(a[0], b[0]), Math.max(a[0], b[0]));
      if (Number.isNaN(longitude)) return [];
      const middle = this.positionAt(longitude);
      return [...between(a, middle), middle, ...between(middle, b)];
    };
    this.paths.forEach(([a, b], k) => (this.paths[k] = [a, ...between(a, b), b]));
  }

  /** Adds the position on a meridian. False if the arc does not cross it, or has that position. */
  cutAt(longitude: number): boolean {
    for (const path of this.paths) {
      const next = path.findIndex(([other]) => (other - longitude) * this.heading >= 0);
      if (next <= 0 || path[next][0] === longitude) continue;
      path.splice(next, 0, this.positionAt(longitude));
      return true;
    }
    return false;
  }

  /** For each line that can be halved, the meridian of that cut and the area on the map between the old and new lines. */
  possibleCuts(): { longitude: number; area: number }[] {
    if (this.heading === 0) return [];
    const lines = this.paths.flatMap((path) => path.slice(1).map((to, k) => [path[k], to]));
    return lines.flatMap(([a, b]) => {
      const longitude = roundestBetween(Math.min(a[0], b[0]), Math.max(a[0], b[0]));
      return Number.isNaN(longitude) ? [] : { longitude, area: Math.abs(mapArea([a, this.positionAt(longitude), b])) };
    });
  }

  /** The lines of an arc that keeps to a meridian, ends at a pole or passes over one. */
  private meridianPaths(): Position[][] | null {
    const [fromX, fromY] = this.from;
    const [toX, toY] = this.to;
    const along = (x: number, start: number, end: number): Position[] => [
      [x, start],
      [x, end],
    ];
    if (Math.abs(fromY) === 90) return [along(toX, fromY, toY)];
    if (Math.abs(toY) === 90 || fromX === toX) return [along(fromX, fromY, toY)];
    if (cosOfDegrees(Math.abs(toX - fromX) - 180) < 0.5) return null;
    // The arc's distance from the pole is the normal's third entry over its length.
    const [near, far] = [cosOfDegrees(fromY), cosOfDegrees(toY)];
    const length = near * Math.abs(sinOfDegrees(toY)) + far * Math.abs(sinOfDegrees(fromY));
    if (Math.abs(near * far * sinOfDegrees(Math.abs(toX - fromX) - 180)) > ROUNDING_REACH * length) return null;
    const pole = fromY + toY > 0 ? 90 : -90;
    return [along(fromX, fromY, pole), along(toX, pole, toY)];
  }

  private slopedPaths(): Position[][] {
    const { from, to, heading } = this;
    const side = 180 * heading;
    if (Math.sign(to[0] - from[0]) === heading) return [[from, to]];
    if (Math.abs(from[0]) === 180) return [[[-side, from[1]], to]];
    if (Math.abs(to[0]) === 180) return [[from, [side, to[1]]]];
    const [, latitude] = this.positionAt(side);
    return [
      [from, [side, latitude]],
      [[-side, latitude], to],
    ];
  }

  /** The place is a sum of the two ends, each weighted by the other's distance from the meridian's plane. */
  private positionAt(longitude: number): Position {
    const { from, to } = this;
    const before = this.sineOfTurn(from[0], longitude);
    const after = this.sineOfTurn(longitude, to[0]);
    const fromRadius = cosOfDegrees(from[1]);
    const toRadius = cosOfDegrees(to[1]);
    const height = sinOfDegrees(from[1]) * toRadius * after + sinOfDegrees(to[1]) * fromRadius * before;
    const radius = fromRadius * toRadius * this.sineOfTurn(from[0], to[0]);
    return [longitude, Math.atan2(height, radius) / RADIANS_PER_DEGREE + 0];
  }

  /** Of the angle from one meridian to a later one. Across the antimeridian it is summed from two exact parts. */
  private sineOfTurn(start: number, end: number): number {
    const [west, east] = this.heading > 0 ? [start, end] : [end, start];
    return sinOfDegrees(east >= west ? east - west : 180 - west + (east + 180));
  }
}
