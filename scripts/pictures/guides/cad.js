// Draws the picture of the guide "The faces of a CAD part".
import { drawFigure, list, NAVY, rowsOf } from '../../figure.js';
import { polygonsOf, shaded, viewWithZUp } from '../space.js';
import { runGuide } from './run-guide.js';

const { coordinates, exact, merged } = await runGuide('The faces of a CAD part', ['coordinates', 'exact', 'merged']);
const view = viewWithZUp(0.3, 0.35);
const points = rowsOf(coordinates, 3);
const triangles = list(points.length / 3, (i) => points.slice(3 * i, 3 * i + 3));

const hullPanel = (mode, hull, width) => ({
  caption: `${mode} mode: ${hull.facets.length} facets`,
  marks: shaded(polygonsOf(hull), view, { edges: NAVY, width }),
});
drawFigure(
  'guide-cad.svg',
  'A nut, its exact hull and its merged hull',
  [
    { caption: `The file: ${triangles.length} triangles`, marks: shaded(triangles, view, { saturation: 12 }) },
    hullPanel('Exact', exact, 0.7),
    hullPanel('Merged', merged, 1.2),
  ],
  { height: 220, alike: true },
);
