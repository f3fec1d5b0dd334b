// Replaces a region by any other triangulation of it, as when a vertex is removed or a segment is forced in.
import { RidgeMatcher } from './ridge-matcher.js';
import type { SimplexMesh } from './simplex-mesh.js';

const UNMATCHED = -1;

/**
 * Replaces the `old` simplices by those in `corners`, which lie end to end, and gives their slots. It gives null and
 * changes nothing unless they fit: each of their ridges must meet one other, or one ridge round the region, with the
 * right orientation, and every ridge round the region must be met. No new inner face may exist outside the region.
 */
export function retriangulate(mesh: SimplexMesh, old: readonly number[], corners: readonly number[]): number[] | null {
  const { dimension } = mesh;
  const { length } = corners;
  const oldEntries = old.flatMap((simplex) => Array.from({ length: dimension }, (_, k) => simplex * dimension + k));
  // The new simplices come first, so that a ridge that they have is known by one of their entries.
  const all = Int32Array.from(corners.concat(oldEntries.map((at) => mesh.corners[at])));
  const { first, turns } = new RidgeMatcher().match(all, dimension);
  const region = new Set(old);
  const isInner = (at: number): boolean => at >= length && region.has(mesh.neighbors[oldEntries[at - length]]);

  // For each new entry, the position in `all` of the new entry that it faces, or of the old one that it succeeds.
  const partners = new Int32Array(length).fill(UNMATCHED);
  const innerRidges: number[] = [];
  for (let at = 0; at < all.length; at++) {
    const isNew = at < length;
    if (isInner(at)) {
      if (first[at] < length) innerRidges.push(at);
    } else if (!isNew || first[at] !== at) {
      if (partners[first[at]] !== UNMATCHED || turns[at] !== (isNew ? -1 : 1)) return null;
      partners[first[at]] = at;
      if (isNew) partners[at] = first[at];
    }
  }
  if (partners.includes(UNMATCHED)) return null;

  const made = Array.from({ length: length / dimension }, (_, i) => mesh.add(corners, i * dimension));
  const entryAt = (at: number): number =>
    at < length ? made[Math.floor(at / dimension)] * dimension + (at % dimension) : oldEntries[at - length];
  partners.forEach((partner, at) => {
    if (partner < length) mesh.join(entryAt(at), entryAt(partner));
    else mesh.handOver(entryAt(partner), entryAt(at));
  });
  // Each side of an inner ridge that both triangulations have goes to the new simplex on that side.
  for (const at of innerRidges) {
    const successor = turns[at] > 0 ? first[at] : partners[first[at]];
    for (const observer of mesh.observers) observer.inherited?.(entryAt(at), entryAt(successor));
  }
  for (const simplex of old) mesh.release(simplex);
  return made;
}
