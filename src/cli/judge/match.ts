// Matches a mesh's vertices to the points that they stand for.
import { counted } from '../../../predicates/error.js';
import { range } from '../../core/arrays.js';
import type { Cloud } from '../../points/cloud.js';
import { dotAt } from '../../points/vectors.js';
import { placeOf, roughly, type Finding, type Reference } from './finding.js';

interface Matching {
  /** For each of the mesh's vertices that is used, the input point that it stands for. */
  readonly pointOf: Int32Array;
  /** The furthest that a vertex is from its point. */
  readonly displacement: number;
  readonly finding?: Finding;
}

/** A vertex far from every point costs a scan of them all. Past this many steps, one such is proof enough. */
const MOST_SEARCH_STEPS = 2e7;

const distanceBetween = (a: Float64Array, b: Float64Array): number => Math.hypot(...a.map((part, k) => part - b[k]));

/** A vertex stands for an equal point, for a point that rounds to it in 32 bits, or for the nearest within tolerance. */
export function matchVertices(
  mesh: Cloud,
  used: Iterable<number>,
  { points, hull }: Reference,
  tolerance = 0,
): Matching {
  const exact = (point: number): string => points.point(point).join();
  const rounded = (point: number): string => points.point(point).map(Math.fround).join();
  // A mesh that has one longer number was not rounded to 32 bits.
  const isSingle = mesh.coordinates.every((value) => Math.fround(value) === value);
  const known = new Map(Array.from(hull.vertices, (point) => [exact(point), point]));
  const unrounded = new Map(Array.from(isSingle ? hull.vertices : [], (point) => [rounded(point), point]));

  const pointOf = new Int32Array(mesh.count).fill(-1);
  const unmatched = new Set<string>();
  const worst = { vertex: -1, distance: 0 };
  let search: NearestPoints | undefined;
  let displacement = 0;
  let isStoppedEarly = false;
  for (const vertex of used) {
    const place = mesh.point(vertex);
    const key = place.join();
    let point = known.get(key) ?? (search ??= new NearestPoints(points)).find(place);
    if (unrounded.has(key) && exact(point) !== key) point = unrounded.get(key) ?? point;
    pointOf[vertex] = point;
    const distance = distanceBetween(place, points.point(point));
    displacement = Math.max(displacement, distance);
    known.set(key, point);
    if (distance <= tolerance || (isSingle && rounded(point) === key)) continue;
    unmatched.add(key);
    if (distance > worst.distance) Object.assign(worst, { vertex, distance });
    isStoppedEarly = (search?.steps ?? 0) > MOST_SEARCH_STEPS;
    if (isStoppedEarly) break;
  }
  if (unmatched.size === 0) return { pointOf, displacement };
  const message =
    `${isStoppedEarly ? 'At least ' : ''}${counted(unmatched.size, 'vertex is', 'vertices are')} not among the points: ` +
    `${placeOf(mesh, worst.vertex)} is ${roughly(worst.distance)} from the nearest. ` +
    'If the mesh was rounded, allow for that with --tolerance.';
  return { pointOf, displacement, finding: { kind: 'stray', message } };
}

/** Sorts the points along a skew line: two points are no closer than their projections on it. */
class NearestPoints {
  steps = 0;
  private readonly points: Cloud;
  private readonly direction: Float64Array;
  private readonly levels: Float64Array;
  private readonly order: Int32Array;

  constructor(points: Cloud) {
    const { coordinates, dimension, count } = points;
    // Short enough that no level overflows, and with irrational ratios so that a grid's points do not tie.
    const direction = Float64Array.from(range(dimension), (k) => Math.cos(k + 1) / dimension);
    const levels = Float64Array.from(range(count), (point) =>
      dotAt(direction, 0, coordinates, point * dimension, dimension),
    );
    this.points = points;
    this.direction = direction;
    this.levels = levels;
    this.order = range(count).sort((a, b) => levels[a] - levels[b] || a - b);
  }

  find(place: Float64Array): number {
    const { points, levels, order } = this;
    const { coordinates, dimension } = points;
    const level = dotAt(this.direction, 0, place, 0, dimension);
    let start = 0;
    for (let end = order.length - 1; start < end;) {
      const middle = (start + end) >>> 1;
      if (levels[order[middle]] < level) start = middle + 1;
      else end = middle;
    }
    let nearest = order[start];
    let least = distanceBetween(place, points.point(nearest));
    for (const step of [1, -1]) {
      for (let at = start + step; Math.abs(levels[order[at]] - level) <= least && least > 0; at += step) {
        const point = order[at];
        this.steps++;
        let axis = 0;
        while (axis < dimension && Math.abs(coordinates[point * dimension + axis] - place[axis]) < least) axis++;
        const distance = axis < dimension ? least : distanceBetween(place, points.point(point));
        if (distance < least) [nearest, least] = [point, distance];
      }
    }
    return nearest;
  }
}
