// Rotating calipers on a strictly convex, counter-clockwise polygon. For each edge they find the first vertex furthest
// from it, and offer that with the edge's start. Every longest pair is among those.
import { crossSign } from '../../../predicates/cross-sign.js';

export function rotateCalipers(ring: Float64Array, offer: (a: number, b: number) => void): void {
  const count = ring.length / 2;
  const after = (vertex: number): number => (vertex + 1 < count ? vertex + 1 : 0);
  for (let vertex = 0, opposite = 1; vertex < count; vertex++) {
    while (crossSign(ring, vertex, after(vertex), opposite, after(opposite)) > 0) opposite = after(opposite);
    offer(vertex, opposite);
  }
}
