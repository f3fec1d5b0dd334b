// Draws the cells of a plane Voronoi diagram.
import type { VoronoiDiagram } from '../../voronoi/types.js';
import { isClipped } from './cell-parts.js';
import type { SiteOptions } from './extras.js';
import { labelLines } from './labels.js';
import { HIDDEN, INK, markWeight, Picture } from './picture.js';
import { rowsOf } from './rows.js';

export const SITE = '#0f172a';
const FILLS = ['#dbeafe', '#fef3c7', '#dcfce7', '#fce7f3', '#ede9fe', '#cffafe', '#ffedd5'];

/** The first colour that no neighbour has yet. `fillOf` has the number of each site's colour, or −1, and gains this one. */
export function chooseFill(site: number, neighbors: Uint32Array, fillOf: Int8Array): string {
  const free = FILLS.findIndex((_, fill) => neighbors.every((other) => fillOf[other] !== fill));
  fillOf[site] = Math.max(0, free);
  return FILLS[fillOf[site]];
}

/**
 * The page is the box, or holds a periodic box, drawn dashed, and its whole cells. Neighbouring cells differ in colour
 * where seven allow it, and sites without a cell are grey.
 */
export function voronoiSvgLines(diagram: VoronoiDiagram, options: SiteOptions): Iterable<string> {
  const { points, count, bounds, periodic } = diagram;
  const overhang = periodic ? diagram.cellTable.coordinates : [];
  const picture = bounds ? new Picture(bounds.min, bounds.max, overhang) : new Picture();
  const isInBox = (site: Float64Array): boolean =>
    !bounds || site.every((x, k) => x >= bounds.min[k] && x <= bounds.max[k]);
  const hasCell = (site: number): boolean => diagram.cell(site).coordinates.length > 0;
  const isOnPage = (site: number): boolean => {
    const place = points.subarray(2 * site, 2 * site + 2);
    return periodic && hasCell(site) ? picture.holds(place) : isInBox(place);
  };
  const sites = (withCell: boolean): number[] =>
    [...rowsOf(points, 2)].flatMap((place, site) => (hasCell(site) === withCell && isOnPage(site) ? [...place] : []));
  const shown = [...new Array(count).keys()].filter(hasCell);
  const weight = markWeight(shown.length);

  function* elements(): Generator<string> {
    const fillOf = new Int8Array(count).fill(-1);
    yield `<g stroke="${INK}" stroke-width="${weight}" stroke-linejoin="round">`;
    for (const site of shown) {
      const cell = diagram.cell(site);
      const { coordinates, neighbors } = cell;
      const fill = `fill="${chooseFill(site, neighbors, fillOf)}"`;
      if (isClipped(cell)) yield `<path id="cell-${site}" d="${picture.ringsPath(cell.parts.flat())}" ${fill}/>`;
      else yield `<polygon id="cell-${site}" points="${picture.placesText(rowsOf(coordinates, 2))}" ${fill}/>`;
    }
    yield '</g>';
    if (periodic && bounds) {
      const { min, max } = bounds;
      const corners = picture.placesText([min, [max[0], min[1]], max, [min[0], max[1]]]);
      yield `<polygon id="box" points="${corners}" fill="none" stroke="${SITE}" stroke-dasharray="6 4"/>`;
    }
    yield picture.dots(sites(false), HIDDEN, 3, 0);
    yield picture.dots(sites(true), SITE, 4 * weight, 2);
    yield* labelLines(picture, points, options, isOnPage);
  }
  return picture.page(elements());
}
