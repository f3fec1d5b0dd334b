// Draws a plane triangulation.
import type { Triangulation } from '../../delaunay/types.js';
import type { SiteOptions } from './extras.js';
import { labelLines } from './labels.js';
import { HIDDEN, INK, markWeight, Picture } from './picture.js';

const FAINT = '#bfdbfe';

/** The edges between cells in ink, those within a cell faintly, and hidden sites in grey. */
export function delaunaySvgLines(result: Triangulation, options: SiteOptions): Iterable<string> {
  const { points, representative } = result;
  const picture = new Picture(points);
  const sites = (hidden: boolean): Float64Array => points.filter((_, at) => representative[at >> 1] < 0 === hidden);
  const weight = markWeight(result.vertices.length);
  function* elements(): Generator<string> {
    yield* picture.strokes(points, edgesOf(result, true), FAINT, weight);
    yield* picture.strokes(points, edgesOf(result, false), INK, weight);
    yield picture.dots(sites(true), HIDDEN, 3, 0);
    if (result.vertices.length <= 100_000) yield picture.dots(sites(false), INK, 4 * weight, 2);
    yield* labelLines(picture, points, options);
  }
  return picture.page(elements());
}

function* edgesOf({ rank, simplices, neighbors, cellOf }: Triangulation, withinCell: boolean): Generator<number[]> {
  if (rank === 1 && !withinCell) {
    for (let at = 0; at < simplices.length; at += 2) yield [simplices[at], simplices[at + 1]];
  }
  for (let at = 0; rank === 2 && at < simplices.length; at++) {
    const triangle = Math.floor(at / 3);
    const across = neighbors[at];
    const isWithinCell = cellOf[triangle] === (across < 0 ? -1 : cellOf[across]);
    if (across > triangle || isWithinCell !== withinCell) continue;
    yield [1, 2].map((step) => simplices[3 * triangle + ((at + step) % 3)]);
  }
}
