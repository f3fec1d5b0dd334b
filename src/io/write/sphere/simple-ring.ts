// Finds where a ring of positions meets itself, and cuts off the loops that rounding has made.
import { orient2d } from '../../../../predicates/orient2d.js';
import { range } from '../../../core/arrays.js';
import { windsCounterClockwise } from '../../../planes/ring-turn.js';
import type { Position } from './places.js';

const turnOf = (a: Position, b: Position, c: Position): number => orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);

export const withoutRepeats = (ring: readonly Position[]): Position[] =>
  ring.filter(([x, y], k) => x !== ring[(k + 1) % ring.length][0] || y !== ring[(k + 1) % ring.length][1]);

/** For lines whose longitudes overlap. */
function linesMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  if (Math.max(a[1], b[1]) < Math.min(c[1], d[1]) || Math.max(c[1], d[1]) < Math.min(a[1], b[1])) return false;
  return turnOf(a, b, c) * turnOf(a, b, d) <= 0 && turnOf(c, d, a) * turnOf(c, d, b) <= 0;
}

/** The pairs of lines that meet though neither follows the other, each by the numbers of their first positions. */
export function crossingsOf(ring: readonly Position[]): [number, number][] {
  const { length } = ring;
  const endOf = (line: number): Position => ring[(line + 1) % length];
  const wests = ring.map(([x], line) => Math.min(x, endOf(line)[0]));
  const lines = [...ring.keys()].sort((a, b) => wests[a] - wests[b]);
  const crossings: [number, number][] = [];
  lines.forEach((line, at) => {
    const east = Math.max(ring[line][0], endOf(line)[0]);
    for (let later = at + 1; later < length && wests[lines[later]] <= east; later++) {
      const other = lines[later];
      const steps = Math.abs(other - line);
      if (steps === 1 || steps === length - 1 || !linesMeet(ring[line], endOf(line), ring[other], endOf(other))) {
        continue;
      }
      crossings.push([Math.min(line, other), Math.max(line, other)]);
    }
  });
  return crossings;
}

/** In square degrees, and positive for a counter-clockwise ring. */
export function mapArea(ring: readonly Position[]): number {
  let doubled = 0;
  for (let k = 2; k < ring.length; k++) {
    const [x, y] = ring[0];
    doubled += (ring[k - 1][0] - x) * (ring[k][1] - y) - (ring[k - 1][1] - y) * (ring[k][0] - x);
  }
  return doubled / 2;
}

export const totalArea = (rings: readonly Position[][]): number => rings.reduce((sum, ring) => sum + mapArea(ring), 0);

/** Exact for a simple ring, which turns its own way at its least position. */
export function isCounterClockwise(ring: readonly Position[]): boolean {
  return ring.length >= 3 && windsCounterClockwise(ring.flat(), range(ring.length));
}

export function ringHolds(ring: readonly Position[], place: Position): boolean {
  let isInside = false;
  ring.forEach((from, k) => {
    const to = ring[(k + 1) % ring.length];
    if (from[0] <= place[0] === to[0] <= place[0]) return;
    if (turnOf(from, to, place) * (to[0] - from[0]) > 0) isInside = !isInside;
  });
  return isInside;
}

/** Leaves out one of the two loops at each crossing, in the way that changes the area least, until there is none. */
export function untwisted(ring: Position[]): Position[] {
  const area = mapArea(ring);
  for (let [crossing] = crossingsOf(ring); crossing; [crossing] = crossingsOf(ring)) {
    const [i, j] = crossing;
    const inner = ring.slice(i + 1, j + 1);
    const outer = [...ring.slice(j + 1), ...ring.slice(0, i + 1)];
    const choices = [inner[0], ring[j]].map((kept) => [...outer, kept]);
    choices.push(...[outer[0], ring[i]].map((kept) => [...inner, kept]));
    const changes = choices.map((choice) => Math.abs(mapArea(choice) - area));
    ring = withoutRepeats(choices[changes.indexOf(Math.min(...changes))]);
  }
  return ring;
}
