// Treats the thick facets of a 3-d hull as polygons: finds their loops of edges, fills holes, and cuts them into fans.
import { dot, norm } from '../../points/vectors.js';
import { Triangle } from '../triangle.js';
import type { Merger, ThickHull } from './merger.js';
import type { ThickMesh } from './thick-mesh.js';

/** The point at which a ridge of rank 3, an edge, starts when its facet is counter-clockwise. */
export const edgeStart = ({ surface }: ThickMesh, ridge: number): number =>
  surface.corners[ridge % 3 === 2 ? ridge - 2 : ridge + 1];

const edgeEnd = ({ surface }: ThickMesh, ridge: number): number =>
  surface.corners[ridge % 3 === 0 ? ridge + 2 : ridge - 1];

/** The simple loops of edges around a facet of rank 3. A disk has one. */
export function loopsOf(mesh: ThickMesh, facet: number): number[][] {
  if (mesh.sizes[facet] === 1) return [[3 * facet + 2, 3 * facet, 3 * facet + 1]];
  const leaving = new Map<number, number[]>();
  for (const ridge of mesh.ridgesOf(facet)) {
    const start = edgeStart(mesh, ridge);
    leaving.set(start, [...(leaving.get(start) ?? []), ridge]);
  }
  const loops: number[][] = [];
  const path: number[] = [];
  const placeOnPath = new Map<number, number>();
  for (const unused of leaving.values()) {
    for (let ridge = unused.pop(); ridge !== undefined; ridge = leaving.get(edgeEnd(mesh, ridge))?.pop()) {
      placeOnPath.set(edgeStart(mesh, ridge), path.length);
      path.push(ridge);
      const place = placeOnPath.get(edgeEnd(mesh, ridge));
      if (place === undefined) continue;
      const loop = path.splice(place);
      for (const edge of loop) placeOnPath.delete(edgeStart(mesh, edge));
      loops.push(loop);
    }
  }
  return loops;
}

/** A facet with a hole takes in the facets at the edge of that hole. False if it is a disk already. */
export function mergeEnclosedFacets(hull: ThickHull, merger: Merger, facet: number): boolean {
  const { mesh } = hull;
  const loops = loopsOf(mesh, facet);
  if (loops.length < 2) return false;
  const lengths = loops.map((loop) => loop.reduce((sum, ridge) => sum + edgeLength(hull, ridge), 0));
  // The longest loop is the outer one.
  const longest = lengths.reduce((a, b) => Math.max(a, b));
  loops.splice(lengths.indexOf(longest), 1);
  for (const enclosed of new Set(loops.flat().map((ridge) => mesh.across(ridge)))) merger.merge(enclosed, facet);
  return true;
}

function edgeLength({ mesh, planes: { cloud } }: ThickHull, ridge: number): number {
  const start = cloud.point(edgeStart(mesh, ridge));
  return norm(cloud.point(edgeEnd(mesh, ridge)).map((value, k) => value - start[k]));
}

/** A thick facet can have a dent, so this many corners are tried as the apex of a fan that does not fold over. */
const APEXES_TRIED = 16;

/** The place in a facet's ring of vertices from which a fan folds over least. */
export function bestFanApex({ planes }: ThickHull, facet: number, ring: Int32Array): number {
  if (ring.length === 3 || planes.cloud.dimension > 3) return 0;
  const triangle = new Triangle(planes.cloud.coordinates);
  const outward = planes.normal(facet);
  let best = 0;
  let least = Infinity;
  for (let apex = 0; apex < Math.min(ring.length, APEXES_TRIED) && least > 0; apex++) {
    const fan: number[] = [];
    addFan(ring, apex, fan);
    let folded = 0;
    for (let at = 0; at < fan.length; at += 3) {
      triangle.load(fan, at);
      folded -= Math.min(0, dot(triangle.normal, outward));
    }
    if (folded < least) [least, best] = [folded, apex];
  }
  return best;
}

export function addFan(ring: Int32Array, apex: number, corners: number[]): void {
  const count = ring.length;
  for (let i = 2; i < count; i++)
    corners.push(ring[apex % count], ring[(apex + i - 1) % count], ring[(apex + i) % count]);
}
