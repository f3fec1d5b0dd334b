// The arrays that the page draws, and the steps that make them.
import { nextEntry } from '../core/arrays.js';

export const SHADE_COUNT = 8;

/** A result as arrays for the GPU, with three numbers for each point. */
export interface Drawing {
  /** The input shows through a clear solid and a flat figure. An opaque solid stands in its place. */
  readonly look: 'clear' | 'opaque' | 'flat';
  /** Three points for each triangle, and a shade for each. Without shades, all have the first. */
  readonly triangles: Float32Array;
  readonly shades?: Uint8Array;
  /** Two points for each thin line. */
  readonly edges?: Float32Array;
  /** Two points for each thick line, and a shade for each. Without shades, they are dark. */
  readonly strokes?: Float32Array;
  readonly strokeShades?: Uint8Array;
  readonly vertices?: Float32Array;
  /** Two points for each edge of a box around the result. */
  readonly box?: Float32Array;
}

export const pick = (points: Float32Array, indices: ArrayLike<number>): Float32Array =>
  new Float32Array(3 * indices.length).map((_, at) => points[3 * indices[Math.floor(at / 3)] + (at % 3)]);

/** The two ends of each wanted edge of a ring. */
export function ringEdges(ring: ArrayLike<number>, isWanted = (from: number, to: number) => from !== to): number[] {
  const ends: number[] = [];
  for (let at = 0; at < ring.length; at++) {
    const next = ring[(at + 1) % ring.length];
    if (isWanted(ring[at], next)) ends.push(ring[at], next);
  }
  return ends;
}

/** The two ends of each edge of some triangles, once each. */
function triangleEdges(triangles: ArrayLike<number>): number[] {
  const seen = new Set<number>();
  const ends: number[] = [];
  for (let at = 0; at < triangles.length; at++) {
    const [from, to] = [triangles[at], triangles[nextEntry(at)]];
    const key = Math.min(from, to) * 2 ** 26 + Math.max(from, to);
    if (!seen.has(key)) ends.push(from, to);
    seen.add(key);
  }
  return ends;
}

/** Triangles with their edges. */
export function triangleDrawing(look: Drawing['look'], points: Float32Array, triangles: ArrayLike<number>): Drawing {
  return { look, triangles: pick(points, triangles), edges: pick(points, triangleEdges(triangles)) };
}

/** The first shade from `start` on that no neighbour has, if there is one. `shades` has `SHADE_COUNT` for none yet. */
export function freeShade(start: number, neighbors: Iterable<number>, shades: Uint8Array): number {
  let taken = 0;
  for (const other of neighbors) taken |= 1 << shades[other];
  let shade = start;
  while (shade < start + SHADE_COUNT && taken & (1 << (shade % SHADE_COUNT))) shade++;
  return shade % SHADE_COUNT;
}
