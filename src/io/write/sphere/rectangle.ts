// Closes the lines of a convex cell's boundary into rings, along the edges of the map's rectangle.
import type { Position } from './places.js';

/** Counter-clockwise from the south-west, each with how far along the rectangle it is. */
const CORNERS: readonly (readonly [way: number, corner: Position])[] = [
  [0, [-180, -90]],
  [360, [180, -90]],
  [540, [180, 90]],
  [900, [-180, 90]],
];
const PERIMETER = 1080;
/** A convex cell never comes back just behind where it left the map. Rounding can make the tip of a thin one do so. */
const BEHIND = 1e-6;

export const wholeMap = (): Position[] => CORNERS.map(([, corner]) => corner);

const isOnEdge = ([x, y]: Position): boolean => Math.abs(x) === 180 || Math.abs(y) === 90;

const runsAlongEdge = (a: Position, b: Position): boolean =>
  (a[0] === b[0] && Math.abs(a[0]) === 180) || (a[1] === b[1] && Math.abs(a[1]) === 90);

function wayTo([x, y]: Position): number {
  if (y === -90) return 180 + x;
  if (x === 180) return 450 + y;
  return y === 90 ? 720 - x : 990 - y;
}

/** The paths follow each other round the cell. The rings do not repeat their first position. */
export function closedRings(paths: readonly (readonly Position[])[]): Position[][] {
  if (!paths.some((path) => path.some(isOnEdge))) return [paths.flatMap((path) => path.slice(1))];
  const unused = new Set(strandsOf(paths));
  const rings: Position[][] = [];
  for (const first of unused) {
    let ring: Position[] = [];
    let strand = first;
    do {
      const way = wayTo(strand[strand.length - 1]);
      const gapTo = ([start]: Position[]): number => ((wayTo(start) - way + PERIMETER + BEHIND) % PERIMETER) - BEHIND;
      const next = [...unused].reduce((best, other) => (gapTo(other) < gapTo(best) ? other : best));
      ring = ring.concat(strand, cornersPassed(way, gapTo(next), strand[strand.length - 1], next[0]));
      unused.delete(next);
      strand = next;
    } while (strand !== first);
    rings.push(ring);
  }
  return rings;
}

/** The stretches of the boundary that lead from the rectangle's edge through its inside and back to the edge. */
function strandsOf(paths: readonly (readonly Position[])[]): Position[][] {
  const lines = paths.flatMap((path) => path.slice(1).map((to, k) => [path[k], to]));
  const inner = lines.filter(([from, to]) => !runsAlongEdge(from, to));
  const first = inner.findIndex(([from]) => isOnEdge(from));
  const strands: Position[][] = [];
  for (let k = 0; first >= 0 && k < inner.length; k++) {
    const [from, to] = inner[(first + k) % inner.length];
    if (isOnEdge(from)) strands.push([from]);
    strands[strands.length - 1].push(to);
  }
  return strands;
}

/** The rectangle's corners on the way from one position of its edge to another, which is `gap` further. */
function cornersPassed(way: number, gap: number, from: Position, to: Position): Position[] {
  if (gap < 180 && runsAlongEdge(from, to)) return [];
  const ahead = CORNERS.map(([at, corner]) => ({ corner, distance: (at - way + PERIMETER) % PERIMETER }));
  const passed = ahead.filter(({ distance }) => distance <= gap + BEHIND);
  return passed.sort((a, b) => a.distance - b.distance).map(({ corner }) => corner);
}
