// Draws a plane outline over its points.
import type { SiteOptions } from './extras.js';
import { positionAt } from './geometry.js';
import { labelLines } from './labels.js';
import { polygonsOf, type SiteOutline } from './outline-rings.js';
import { FILL, INK, Picture } from './picture.js';

const DOT = '#475569';

export function outlineSvgLines(outline: SiteOutline, options: SiteOptions): Iterable<string> {
  const { points } = outline;
  const picture = new Picture(points);
  const cornersOf = (ring: Uint32Array): number[][] => Array.from(ring, (point) => positionAt(points, point));
  // A polygon and its holes must be one path, whose fill their opposite windings then leave out.
  const paths = polygonsOf(outline).map((rings) => `<path d="${picture.ringsPath(rings.map(cornersOf))}"/>`);
  // Dots shrink as the points crowd the page.
  const diameter = Number(Math.max(0.5, Math.min(4, 170 / Math.sqrt(points.length))).toPrecision(2));
  function* elements(): Generator<string> {
    yield `<g fill="${FILL}">`;
    yield* paths;
    yield '</g>';
    yield picture.dots(points, DOT, diameter, diameter > 2 ? 1 : 0);
    yield `<g fill="none" stroke="${INK}" stroke-width="1.5" stroke-linejoin="round">`;
    yield* paths;
    yield '</g>';
    yield* labelLines(picture, points, options);
  }
  return picture.page(elements());
}
