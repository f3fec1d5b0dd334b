// Draws the picture of `nearest` and `interpolate`. Run it after a build.
import { convexHull, delaunay, interpolate, nearest, voronoi } from 'hullwright';
import { area, BLUE, dots, drawFigure, GREY, lines, list, ORANGE, rowsOf } from '../figure.js';

const sites = rowsOf([0, 1, 4, 0, 9, 0.5, 10, 5, 8, 9, 3, 9.5, 0.3, 6, 3.2, 3.6, 6.8, 3, 5.6, 6.4], 2);
const values = [0, 1, 0, 2, 1, 0, 2, 8, 3, 6];
const mesh = delaunay(sites);
const hull = area([rowsOf(convexHull(sites).coordinates, 2)], GREY, { opacity: 0 });
const edges = area(
  rowsOf(mesh.simplices, 3).map((corners) => corners.map((corner) => sites[corner])),
  GREY,
  { opacity: 0, width: 0.5 },
);

function nearestPanel() {
  const diagram = voronoi(sites, { bounds: { min: [-1, -1], max: [11, 10.5] } });
  const cells = sites.map((_, site) => rowsOf(diagram.cell(site).coordinates, 2));
  const queries = rowsOf([1.6, 8.9, 5.6, 4.7, 6.9, -0.6, 10.4, 8.4, 1.2, 3.9], 2);
  const links = queries.map((query) => [query, sites[nearest(mesh, query)]]);
  const marks = [area(cells, GREY, { opacity: 0, width: 0.8 }), lines(links, ORANGE), dots(queries, ORANGE)];
  return { caption: 'nearest', marks: [...marks, dots(sites, BLUE)] };
}

/** The segments of a contour, one for each square of a fine grid that it crosses. */
function contour(method, level) {
  const step = 0.14;
  const squares = list(72 * 72, (i) => [i % 72, Math.floor(i / 72)]);
  return squares.flatMap(([x, y]) => {
    const corners = rowsOf([x, y, x + 1, y, x + 1, y + 1, x, y + 1], 2).map((corner) => corner.map((c) => step * c));
    const heights = interpolate(mesh, values, corners, { method }).map((value) => value - level);
    const crossings = corners.flatMap((from, k) => {
      const next = (k + 1) % 4;
      const share = heights[k] / (heights[k] - heights[next]);
      return share >= 0 && heights[k] < 0 !== heights[next] < 0
        ? [from.map((c, axis) => c + share * (corners[next][axis] - c))]
        : [];
    });
    return crossings.length === 2 ? [crossings] : [];
  });
}

function contourPanel(method, backdrop) {
  const contours = [1.45, 2.55, 3.65, 4.75, 5.85, 6.95].flatMap((level) => contour(method, level));
  return { caption: `contours of '${method}'`, marks: [backdrop, lines(contours, ORANGE, 1.3), dots(sites, BLUE)] };
}

drawFigure(
  'interpolation.svg',
  'The nearest sites of five points, and the contours of linear and natural-neighbour interpolation',
  [nearestPanel(), contourPanel('linear', edges), contourPanel('natural', hull)],
  { height: 250, alike: true },
);
