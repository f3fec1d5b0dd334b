// Orients the rings of polygons, and finds the polygon that each region of a mesh lies in. Both work in floating point.
import { orient2d } from '../../../predicates/orient2d.js';
import type { ShapeMesh } from '../../meshing/types.js';
import { Cloud } from '../../points/cloud.js';
import { unitScaleOf } from '../../points/scale.js';

/** Whether a ring has a negative area on two axes. */
export function isClockwise(ring: Float64Array, dimension = 2, [x, y]: readonly number[] = [0, 1]): boolean {
  const scale = unitScaleOf(new Cloud(ring, dimension));
  const offset = (at: number, axis: number): number => ring[at + axis] * scale - ring[axis] * scale;
  let area = 0;
  for (let at = 2 * dimension; at < ring.length; at += dimension) {
    area += offset(at - dimension, x) * offset(at, y) - offset(at - dimension, y) * offset(at, x);
  }
  return area < 0;
}

/** The same ring the other way round, from the same first point. */
export function reversed(ring: Float64Array, dimension = 2): Float64Array {
  return ring.map((_, at) => (at < dimension ? ring[at] : ring[ring.length - at + 2 * (at % dimension)]));
}

export const regionCountOf = ({ regionOf }: ShapeMesh): number =>
  regionOf.reduce((count, region) => Math.max(count, region + 1), 0);

/** The centroid of a region's largest triangle, and how often the ring in hand winds round that. */
interface Probe {
  readonly region: number;
  readonly x: number;
  readonly y: number;
  winding: number;
}

/**
 * For each region of a plane mesh, the last polygon that has it within its outline and in none of its holes, or −1.
 * A polygon is its outline and then its holes, and all of them must be among the mesh's rings.
 */
export function polygonsOfRegions(mesh: ShapeMesh, polygons: readonly (readonly Float64Array[])[]): Int32Array {
  const probes = probesOf(mesh);
  const owners = new Int32Array(probes.length).fill(-1);
  const byX = [...probes].sort((a, b) => a.x - b.x);
  const byY = [...probes].sort((a, b) => a.y - b.y);
  const within = (ring: Float64Array): Probe[] => probesWithin(ring, probesNear(ring, byX, byY));
  polygons.forEach(([outline, ...holes], polygon) => {
    const inHoles = new Set(holes.flatMap(within));
    for (const probe of within(outline)) if (!inHoles.has(probe)) owners[probe.region] = polygon;
  });
  return owners;
}

function probesOf({ points, simplices, regionOf }: ShapeMesh): Probe[] {
  const probes: Probe[] = [];
  const areas: number[] = [];
  regionOf.forEach((region, triangle) => {
    const a = 2 * simplices[3 * triangle];
    const b = 2 * simplices[3 * triangle + 1];
    const c = 2 * simplices[3 * triangle + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    if (area <= areas[region]) return;
    areas[region] = area;
    const [x, y] = [0, 1].map((axis) => points[a + axis] / 3 + points[b + axis] / 3 + points[c + axis] / 3);
    probes[region] = { region, x, y, winding: 0 };
  });
  return probes;
}

/** Those in the box of a ring, ascending by y. They are picked from the narrower of the two strips that hold the box. */
function probesNear(ring: Float64Array, byX: readonly Probe[], byY: readonly Probe[]): Probe[] {
  if (ring.length === 0) return [];
  const { min, max } = new Cloud(ring, 2);
  const [left, right] = [firstFrom(min[0], byX, 'x'), firstFrom(max[0], byX, 'x')];
  const [bottom, top] = [firstFrom(min[1], byY, 'y'), firstFrom(max[1], byY, 'y')];
  const strip = right - left < top - bottom ? byX.slice(left, right) : byY.slice(bottom, top);
  const near = strip.filter(({ x, y }) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1]);
  return near.sort((a, b) => a.y - b.y);
}

/** Those that a ring winds round. They ascend by y, so each edge visits only those that are level with it. */
function probesWithin(ring: Float64Array, near: readonly Probe[]): Probe[] {
  for (const probe of near) probe.winding = 0;
  for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2) {
    const rise = Math.sign(ring[to + 1] - ring[from + 1]);
    const end = firstFrom(Math.max(ring[from + 1], ring[to + 1]), near, 'y');
    for (let at = firstFrom(Math.min(ring[from + 1], ring[to + 1]), near, 'y'); at < end; at++) {
      const probe = near[at];
      if (orient2d(ring[from], ring[from + 1], ring[to], ring[to + 1], probe.x, probe.y) === rise) {
        probe.winding += rise;
      }
    }
  }
  return near.filter(({ winding }) => winding !== 0);
}

/** The position of the first probe that is at least at `value` on the axis that they ascend by. */
function firstFrom(value: number, probes: readonly Probe[], axis: 'x' | 'y'): number {
  let [low, high] = [0, probes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (probes[middle][axis] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
