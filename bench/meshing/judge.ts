// Measures a polygon and its triangles in BigInt fixed point, with no code from the library.
import { list, type Rows } from '../inputs/vectors.js';

/** The bits below the largest coordinate. A double is held exactly unless it is 2¹⁴⁰ times smaller than that. */
const BITS = 200;
/** The area is right if it is within one part in this many. Rounding a crossing to doubles changes it far less. */
const PARTS = 10n ** 9n;

type Point = [x: bigint, y: bigint];
/** From left to right. */
type Edge = [Point, Point];

export interface Grade {
  readonly isAreaRight: boolean;
  /** Whether some triangle has an area of exactly zero. */
  readonly hasFlat: boolean;
  /** In degrees. */
  readonly smallestAngle: number;
}

const compare = (a: bigint, b: bigint): number => Number(a > b) - Number(a < b);
const absolute = (value: bigint): bigint => (value < 0n ? -value : value);
const cross = (a: Point, b: Point, c: Point): bigint => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const heightAt = ([a, b]: Edge, x: bigint): bigint => a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]);

/** The x of every end and every crossing, in order. Between two of them, the edges keep their order from below. */
function slabWalls(edges: readonly Edge[]): bigint[] {
  const walls = new Set(edges.flatMap(([a, b]) => [a[0], b[0]]));
  edges.forEach(([a, b], i) => {
    for (const [c, d] of edges.slice(0, i)) {
      if (d[0] <= a[0] || b[0] <= c[0] || cross(a, b, c) * cross(a, b, d) >= 0n) continue;
      const [from, to] = [cross(c, d, a), cross(c, d, b)];
      if (from * to < 0n) walls.add(a[0] + ((b[0] - a[0]) * from) / (from - to));
    }
  });
  return [...walls].sort(compare);
}

/** Twice the area under the even-odd rule, as a sum of trapezoids. */
function twiceEvenOddArea(rings: readonly Point[][]): bigint {
  const edges = rings
    .flatMap((ring) => ring.map((a, i): Edge => [a, ring[(i + 1) % ring.length]]))
    .map((edge) => edge.sort((a, b) => compare(a[0], b[0])));
  const walls = slabWalls(edges);
  let total = 0n;
  for (let slab = 1; slab < walls.length; slab++) {
    const [left, right] = [walls[slab - 1], walls[slab]];
    const spanning = edges.filter(([a, b]) => a[0] <= left && right <= b[0]);
    const heights = spanning.map((edge) => heightAt(edge, left) + heightAt(edge, right)).sort(compare);
    for (let i = 1; i < heights.length; i += 2) total += (heights[i] - heights[i - 1]) * (right - left);
  }
  return total;
}

function smallestAngleOf(corners: Point[]): number {
  const twiceArea = Number(absolute(cross(corners[0], corners[1], corners[2])));
  const angles = corners.map((a, i) => {
    const [b, c] = [corners[(i + 1) % 3], corners[(i + 2) % 3]];
    return Math.atan2(twiceArea, Number((b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1])));
  });
  return (180 / Math.PI) * Math.min(...angles);
}

/** Returns a function that grades the x and y of each triangle's corners. A triangle may be wound either way. */
export function judgeOf(rings: readonly Rows[]): (corners: readonly number[]) => Grade {
  const unit = 2 ** Math.ceil(Math.log2(Math.max(...rings.flat(2).map(Math.abs))));
  const scaled = (value: number): number => Math.round((value / unit) * 2 ** BITS);
  const fixed = ([x, y]: number[]): Point => [BigInt(scaled(x)), BigInt(scaled(y))];
  const expected = twiceEvenOddArea(rings.map((ring) => ring.map(fixed)));

  return (corners) => {
    if (!corners.map(scaled).every(Number.isFinite)) return { isAreaRight: false, hasFlat: false, smallestAngle: 0 };
    const pointAt = (corner: number): Point => fixed(corners.slice(2 * corner, 2 * corner + 2));
    const triangles = list(corners.length / 6, (triangle) => list(3, (i) => pointAt(3 * triangle + i)));
    const areas = triangles.map(([a, b, c]) => absolute(cross(a, b, c)));
    const total = areas.reduce((sum, area) => sum + area, 0n);
    return {
      isAreaRight: PARTS * absolute(total - expected) <= expected,
      hasFlat: areas.includes(0n),
      smallestAngle: Math.min(...triangles.map(smallestAngleOf)),
    };
  };
}
