// Makes one cell from its triangles in the overlay.
import { pickPoints } from '../../core/arrays.js';
import { areaOf } from '../../meshing/area.js';
import { outlineOf } from '../../meshing/outline.js';
import { Cloud } from '../../points/cloud.js';
import { unitFrame } from '../../solids/unit-frame.js';
import { CentroidSum } from '../centroid.js';
import { NO_POINTS } from '../shape.js';
import type { ClippedCell, VoronoiFace } from '../types.js';
import type { Overlay } from './overlay.js';

/** Some triangles as a mesh of their own. */
interface Patch {
  readonly points: Float64Array;
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
  /** For each edge of its boundary, by `keyOf`, the site across it or −1. */
  readonly across: Map<number, number>;
}

const keyOf = (from: number, to: number): number => from * 2 ** 26 + to;

/** `count` is the number of sites. */
export function clippedCell(overlay: Overlay, triangles: Int32Array, count: number): ClippedCell {
  const patch = patchOf(overlay, triangles, count);
  const { points, simplices, across } = patch;
  const cloud = new Cloud(points, 2);
  const polygons = largestFirst(outlineOf(points, patch), points);
  const outer = polygons[0]?.[0] ?? [];
  const faces = outer.map((vertex, corner): VoronoiFace => {
    const next = (corner + 1) % outer.length;
    const neighbor = across.get(keyOf(vertex, outer[next])) ?? -1;
    return { neighbor, vertices: Uint32Array.of(corner, next), rays: new Uint32Array(0) };
  });
  const sum = new CentroidSum(points, 2);
  for (let at = 0; at < simplices.length; at += 3) sum.addTriangle(simplices[at], simplices[at + 1], simplices[at + 2]);
  return {
    coordinates: pickPoints(points, 2, Int32Array.from(outer)),
    rays: NO_POINTS,
    neighbors: Uint32Array.from([...new Set(across.values())].filter((site) => site >= 0)).sort(),
    faces,
    volume: triangles.length > 0 ? areaOf(cloud, simplices) : 0,
    centroid: triangles.length > 0 ? (sum.centroid() ?? points.slice(0, 2)) : null,
    parts: polygons.map((polygon) =>
      polygon.map((ring) => ring.map((vertex) => [points[2 * vertex], points[2 * vertex + 1]])),
    ),
  };
}

function patchOf(overlay: Overlay, triangles: Int32Array, count: number): Patch {
  const placeOf = new Map(Array.from(triangles, (triangle, place) => [triangle, place]));
  const vertexOf = new Map<number, number>();
  const simplices = new Uint32Array(3 * triangles.length);
  const neighbors = new Int32Array(simplices.length);
  const across = new Map<number, number>();
  triangles.forEach((triangle, place) => {
    for (let k = 0; k < 3; k++) {
      const point = overlay.simplices[3 * triangle + k];
      if (!vertexOf.has(point)) vertexOf.set(point, vertexOf.size);
      simplices[3 * place + k] = vertexOf.get(point) as number;
    }
    for (let k = 0; k < 3; k++) {
      const beyond = overlay.neighbors[3 * triangle + k];
      neighbors[3 * place + k] = placeOf.get(beyond) ?? -1;
      if (neighbors[3 * place + k] >= 0) continue;
      const site = beyond < 0 || overlay.siteOf[beyond] === count ? -1 : overlay.siteOf[beyond];
      across.set(keyOf(simplices[3 * place + ((k + 1) % 3)], simplices[3 * place + ((k + 2) % 3)]), site);
    }
  });
  const points = pickPoints(overlay.points, 2, Int32Array.from(vertexOf.keys())).map((value) => value + 0);
  return { points, simplices, neighbors, across };
}

/** By the area within their outer rings. */
function largestFirst(polygons: number[][][], points: Float64Array): number[][][] {
  if (polygons.length < 2) return polygons;
  const { coordinates } = unitFrame(new Cloud(points, 2));
  const areaWithin = (ring: number[]): number =>
    ring.reduce((sum, b, i) => {
      const a = ring[(i || ring.length) - 1];
      return sum + (coordinates[2 * a] - coordinates[2 * b]) * (coordinates[2 * a + 1] + coordinates[2 * b + 1]);
    }, 0);
  const measured = polygons.map((polygon) => ({ polygon, area: areaWithin(polygon[0]) }));
  return measured.sort((a, b) => b.area - a.area).map(({ polygon }) => polygon);
}
