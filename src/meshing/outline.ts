// Traces the boundary of some triangles as valid polygons: each is one connected piece, and its rings are simple.
import { nextEntry } from '../core/arrays.js';
import { windsCounterClockwise } from '../planes/ring-turn.js';

interface Triangles {
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
}

/** Polygons as rings of vertices, the outer one first. Pieces that meet only in points are separate polygons. */
export function outlineOf(xy: Float64Array, triangles: Triangles): number[][][] {
  const { neighbors } = triangles;
  const pieceOf = connectedPieces(neighbors);
  const polygons: number[][][] = [];
  const isTraced = new Uint8Array(neighbors.length);
  for (let entry = 0; entry < neighbors.length; entry++) {
    if (neighbors[entry] >= 0 || isTraced[entry]) continue;
    const polygon = (polygons[pieceOf[Math.floor(entry / 3)]] ??= []);
    for (const ring of simpleRings(trace(triangles, entry, isTraced))) {
      polygon.push(ring);
      if (windsCounterClockwise(xy, ring)) [polygon[0], polygon[polygon.length - 1]] = [ring, polygon[0]];
    }
  }
  return polygons;
}

/** For each triangle, the number of the piece that edges connect it to. */
function connectedPieces(neighbors: Int32Array): Int32Array {
  const pieceOf = new Int32Array(neighbors.length / 3).fill(-1);
  const stack: number[] = [];
  for (let seed = 0, count = 0; seed < pieceOf.length; seed++) {
    if (pieceOf[seed] >= 0) continue;
    pieceOf[seed] = count++;
    for (let triangle: number | undefined = seed; triangle !== undefined; triangle = stack.pop()) {
      for (let at = 3 * triangle; at < 3 * triangle + 3; at++) {
        if (neighbors[at] < 0 || pieceOf[neighbors[at]] >= 0) continue;
        pieceOf[neighbors[at]] = pieceOf[seed];
        stack.push(neighbors[at]);
      }
    }
  }
  return pieceOf;
}

/**
 * Follows the boundary from the edge opposite an entry. At each vertex it turns through the triangles, so it stays on
 * one piece.
 */
function trace({ simplices, neighbors }: Triangles, start: number, isTraced: Uint8Array): number[] {
  const path: number[] = [];
  for (let entry = start; !isTraced[entry];) {
    isTraced[entry] = 1;
    entry = nextEntry(entry);
    const vertex = simplices[nextEntry(entry)];
    path.push(vertex);
    while (neighbors[entry] >= 0) {
      entry = 3 * neighbors[entry];
      while (simplices[nextEntry(entry)] !== vertex) entry++;
    }
  }
  return path;
}

/** Cuts a closed path at each vertex that it meets again, as where a hole touches the outer ring. */
function simpleRings(path: readonly number[]): number[][] {
  const rings: number[][] = [];
  const open: number[] = [];
  const places = new Map<number, number>();
  for (const vertex of path) {
    const place = places.get(vertex);
    if (place !== undefined) {
      const ring = open.splice(place);
      for (const member of ring) places.delete(member);
      rings.push(ring);
    }
    places.set(vertex, open.length);
    open.push(vertex);
  }
  return [...rings, open];
}
