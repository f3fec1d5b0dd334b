// What the writers of both kinds of outline share.
import type { AlphaShape } from '../../outlines/alpha-shape.js';
import type { ConcaveHull } from '../../outlines/concave-hull.js';

export type SiteOutline = AlphaShape | ConcaveHull;

export const isAlphaShape = (outline: SiteOutline): outline is AlphaShape => 'radius' in outline;

/** Each polygon has its outer ring first. That of a concave hull may be a segment or a point. */
export function polygonsOf(outline: SiteOutline): Uint32Array[][] {
  if (isAlphaShape(outline)) return outline.polygons;
  return outline.vertices.length > 0 ? [[outline.vertices]] : [];
}
