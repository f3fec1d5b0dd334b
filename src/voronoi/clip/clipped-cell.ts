// One cell of the overlay. Each member is made from its triangles on first use.
import { pickPoints, range } from '../../core/arrays.js';
import { listAt, listCount } from '../../core/lists.js';
import { areaOf } from '../../meshing/area.js';
import { outlineOf } from '../../meshing/outline.js';
import { Cloud } from '../../points/cloud.js';
import { unitFrame } from '../../solids/unit-frame.js';
import { CentroidSum } from '../centroid.js';
import { NO_POINTS } from '../shape.js';
import type { ClippedCell, VoronoiFace } from '../types.js';
import type { Overlay } from './overlay.js';

export class OverlayCell implements ClippedCell {
  readonly rays = NO_POINTS;

  readonly #overlay: Overlay;
  readonly #site: number;
  #polygons: number[][][] | undefined;
  #parts: number[][][][] | undefined;
  #coordinates: Float64Array | undefined;
  #neighbors: Uint32Array | undefined;
  #faces: VoronoiFace[] | undefined;
  #volume: number | undefined;
  #centroid: Float64Array | null | undefined;

  constructor(overlay: Overlay, site: number) {
    this.#overlay = overlay;
    this.#site = site;
  }

  get parts(): number[][][][] {
    const { points } = this.#overlay;
    const pointAt = (vertex: number): number[] => [points[2 * vertex] + 0, points[2 * vertex + 1] + 0];
    return (this.#parts ??= this.#getPolygons().map((polygon) => polygon.map((ring) => ring.map(pointAt))));
  }

  get coordinates(): Float64Array {
    const { points } = this.#overlay;
    return (this.#coordinates ??= pickPoints(points, 2, Int32Array.from(this.#outerRing())).map((value) => value + 0));
  }

  get neighbors(): Uint32Array {
    return (this.#neighbors ??= Uint32Array.from(new Set(this.#sharedEdges().map(({ neighbor }) => neighbor))).sort());
  }

  get faces(): readonly VoronoiFace[] {
    return (this.#faces ??= this.#findFaces());
  }

  get volume(): number {
    return (this.#volume ??= this.#findArea());
  }

  get centroid(): Float64Array | null {
    return (this.#centroid ??= this.#findCentroid());
  }

  #triangles(): Int32Array {
    return listAt(this.#overlay.trianglesOf, this.#site);
  }

  /** The three values that a table has for each of the cell's triangles. */
  #entriesOf(table: Uint32Array | Int32Array): Int32Array {
    const triangles = this.#triangles();
    const entries = new Int32Array(3 * triangles.length);
    for (let at = 0; at < entries.length; at++) entries[at] = table[3 * triangles[Math.floor(at / 3)] + (at % 3)];
    return entries;
  }

  /** The corners of the triangles, one triangle after another. */
  #corners(): Float64Array {
    return pickPoints(this.#overlay.points, 2, this.#entriesOf(this.#overlay.simplices));
  }

  #findArea(): number {
    const corners = this.#corners();
    return corners.length > 0 ? areaOf(new Cloud(corners, 2), Uint32Array.from(range(corners.length / 2))) : 0;
  }

  #findCentroid(): Float64Array | null {
    const corners = this.#corners();
    if (corners.length === 0) return null;
    const sum = new CentroidSum(corners, 2);
    for (let first = 0; 2 * first < corners.length; first += 3) sum.addTriangle(first, first + 1, first + 2);
    return sum.centroid() ?? corners.slice(0, 2);
  }

  /** As rings of the overlay's points. */
  #getPolygons(): number[][][] {
    if (this.#polygons) return this.#polygons;
    const { points, simplices, neighbors } = this.#overlay;
    const placeOf = new Map<number, number>();
    this.#triangles().forEach((triangle, place) => placeOf.set(triangle, place));
    const polygons = outlineOf(points, {
      simplices: Uint32Array.from(this.#entriesOf(simplices)),
      neighbors: this.#entriesOf(neighbors).map((beyond) => placeOf.get(beyond) ?? -1),
    });
    return (this.#polygons = largestFirst(polygons, points));
  }

  #outerRing(): number[] {
    return this.#getPolygons()[0]?.[0] ?? [];
  }

  /** The edges that have this cell on their left, and another on their right. */
  #sharedEdges(): { from: number; to: number; neighbor: number }[] {
    const { simplices, neighbors, siteOf, trianglesOf } = this.#overlay;
    const outside = listCount(trianglesOf) - 1;
    const edges = [];
    for (const triangle of this.#triangles()) {
      for (let first = 3 * triangle, k = 0; k < 3; k++) {
        const neighbor = neighbors[first + k] < 0 ? outside : siteOf[neighbors[first + k]];
        if (neighbor === outside || neighbor === this.#site) continue;
        edges.push({ from: simplices[first + ((k + 1) % 3)], to: simplices[first + ((k + 2) % 3)], neighbor });
      }
    }
    return edges;
  }

  #findFaces(): VoronoiFace[] {
    const across = new Map(this.#sharedEdges().map(({ from, to, neighbor }) => [`${from} ${to}`, neighbor]));
    const rays = new Uint32Array(0);
    return this.#outerRing().map((vertex, corner, ring) => {
      const next = (corner + 1) % ring.length;
      return { neighbor: across.get(`${vertex} ${ring[next]}`) ?? -1, vertices: Uint32Array.of(corner, next), rays };
    });
  }
}

/** By the area within their outer rings. */
function largestFirst(polygons: number[][][], points: Float64Array): number[][][] {
  if (polygons.length < 2) return polygons;
  const corners = Int32Array.from(polygons.flatMap(([outer]) => outer));
  const { coordinates: xy } = unitFrame(new Cloud(pickPoints(points, 2, corners), 2));
  let end = 0;
  const measured = polygons.map((polygon) => {
    const start = end;
    end += 2 * polygon[0].length;
    let area = 0;
    for (let a = end - 2, b = start; b < end; a = b, b += 2) area += (xy[a] - xy[b]) * (xy[a + 1] + xy[b + 1]);
    return { polygon, area };
  });
  return measured.sort((a, b) => b.area - a.area).map(({ polygon }) => polygon);
}
