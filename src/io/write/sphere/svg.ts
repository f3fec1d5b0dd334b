// Draws the cells of a sphere on a map whose axes are longitude and latitude.
import type { SphericalDiagram } from '../../../spherical/types.js';
import type { SiteOptions } from '../extras.js';
import { labelLines } from '../labels.js';
import { INK, markWeight, Picture } from '../picture.js';
import { chooseFill, SITE } from '../voronoi-svg.js';
import { MapCells } from './map-cells.js';
import { hasCell } from './places.js';

/** The page is the whole globe. */
export function mapSvgLines(diagram: SphericalDiagram, options: SiteOptions): Iterable<string> {
  const map = new MapCells(diagram);
  const picture = new Picture([-180, -90, 180, 90]);
  const shown = [...new Array(diagram.count).keys()].filter((site) => hasCell(diagram, site));
  const weight = markWeight(2 * shown.length);
  function* elements(): Generator<string> {
    const fillOf = new Int8Array(diagram.count).fill(-1);
    yield `<g stroke="${INK}" stroke-width="${weight}" stroke-linejoin="round">`;
    for (const site of shown) {
      const fill = chooseFill(site, diagram.cell(site).neighbors, fillOf);
      yield `<path id="cell-${site}" d="${picture.ringsPath(map.ringsOf(site))}" fill="${fill}"/>`;
    }
    yield '</g>';
    yield picture.dots(map.sites, SITE, 4 * weight, 2);
    yield* labelLines(picture, map.sites, options);
  }
  return picture.page(elements());
}
