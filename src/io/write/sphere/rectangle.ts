// Closes the lines of a convex cell's boundary into rings, along the edges of the map's rectangle.
import type { Position } from './places.js';
import { totalArea } from './simple-ring.js';

/** Counter-clockwise from the south-west, each with how far along the rectangle it is. */
const CORNERS: readonly (readonly [way: number, corner: Position])[] = [
  [0, [-180, -90]],
  [360, [180, -90]],
  [540, [180, 90]],
  [900, [-180, 90]],
];
const PERIMETER = 1080;
export const MAP_AREA = 360 * 180;
/**
 * A convex cell never comes back just behind where it left the map, but rounding can make the tip of a thin one do so.
 * These are the distances, in degrees, that are tried in turn as "just behind".
 */
const REACHES_BEHIND = [1e-6, 1e-2, 90];
/** No convex cell covers more of the rectangle than a hemisphere does. A ring that went round it by mistake does. */
export const MOST_AREA = 0.75 * MAP_AREA;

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
  const stretches = stretchesOf(paths);
  let rings: Position[][] = [];
  for (const behind of REACHES_BEHIND) {
    rings = joinedAlongEdge(stretches, behind);
    if (totalArea(rings) < MOST_AREA) break;
  }
  return rings;
}

/** Each stretch is followed by the one that starts next along the edge, counted from `behind` before its own end. */
function joinedAlongEdge(stretches: readonly Position[][], behind: number): Position[][] {
  const unused = new Set(stretches);
  const rings: Position[][] = [];
  for (const first of unused) {
    let ring: Position[] = [];
    let stretch = first;
    do {
      const end = stretch[stretch.length - 1];
      const way = wayTo(end);
      const gapTo = ([start]: Position[]): number => ((wayTo(start) - way + PERIMETER + behind) % PERIMETER) - behind;
      const next = [...unused].reduce((best, other) => (gapTo(other) < gapTo(best) ? other : best));
      ring = ring.concat(stretch, cornersPassed(way, gapTo(next), end, next[0]));
      unused.delete(next);
      stretch = next;
    } while (stretch !== first);
    rings.push(ring);
  }
  return rings;
}

/** The stretches of the boundary that lead from the rectangle's edge through its inside and back to the edge. */
function stretchesOf(paths: readonly (readonly Position[])[]): Position[][] {
  const lines = paths.flatMap((path) => path.slice(1).map((to, k) => [path[k], to]));
  const inner = lines.filter(([from, to]) => !runsAlongEdge(from, to));
  const first = inner.findIndex(([from]) => isOnEdge(from));
  const stretches: Position[][] = [];
  for (let k = 0; first >= 0 && k < inner.length; k++) {
    const [from, to] = inner[(first + k) % inner.length];
    if (isOnEdge(from)) stretches.push([from]);
    stretches[stretches.length - 1].push(to);
  }
  return stretches;
}

/** The rectangle's corners on the way from one position of its edge to another, which is `gap` further. */
function cornersPassed(way: number, gap: number, from: Position, to: Position): Position[] {
  if (gap < 180 && runsAlongEdge(from, to)) return [];
  const ahead = CORNERS.map(([at, corner]) => ({ corner, distance: (at - way + PERIMETER) % PERIMETER }));
  const passed = ahead.filter(({ distance }) => distance <= gap + REACHES_BEHIND[0]);
  return passed.sort((a, b) => a.distance - b.distance).map(({ corner }) => corner);
}
