// Draws a plane outline over its points.
import type { SiteOptions } from './extras.js';
import { labelLines } from './labels.js';
import { polygonsOf, type SiteOutline } from './outline-rings.js';
import { Picture } from './picture.js';

const INK = '#1d4ed8';
const PAPER = '#dbeafe';
const DOT = '#475569';

export function outlineSvgLines(outline: SiteOutline, options: SiteOptions): Iterable<string> {
  const { points } = outline;
  const picture = new Picture(points);
  const ringText = (ring: Uint32Array): string =>
    `M${Array.from(ring, (point) => picture.place(points, 2 * point, 2)).join(' ')}z`;
  // A polygon and its holes must be one path, whose fill their opposite windings then leave out.
  const paths = polygonsOf(outline).map((rings) => `<path d="${rings.map(ringText).join('')}"/>`);
  // Dots shrink as the points crowd the page.
  const diameter = Number(Math.max(0.5, Math.min(4, 170 / Math.sqrt(points.length))).toPrecision(2));
  function* elements(): Generator<string> {
    yield `<g fill="${PAPER}">`;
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
