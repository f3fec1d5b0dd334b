// Draws the picture of the guide "A terrain".
import { interpolate } from 'hullwright';
import { dashes, dots, drawFigure, label, lines, ORANGE, pointsAt, rowsOf } from '../../figure.js';
import { shaded, viewWithZUp } from '../space.js';
import { runGuide } from './run-guide.js';

const guide = await runGuide('A terrain', ['shape', 'terrain', 'withoutBreaklines', 'places']);
const { shape, terrain, withoutBreaklines, places } = guide;

const HEIGHT_SCALE = 2;
const FLOOR = 95;
const fromSouth = viewWithZUp(-0.35, 0.6);
const view = ([x, y, height]) => fromSouth([x - 500_000, y - 5_500_000, HEIGHT_SCALE * height]);
const cornersOf = (mesh) => rowsOf(mesh.points, 2).map((place, i) => [...place, mesh.heights[i]]);

/** Green in the ditch, and yellow on the ridge. */
function hueByHeight(triangle) {
  const height = triangle.reduce((sum, corner) => sum + corner[2], 0) / 3;
  return 150 - 8 * Math.round(height - 100);
}

function surface(mesh, width) {
  const corners = cornersOf(mesh);
  const triangles = rowsOf(mesh.simplices, 3).map((triangle) => pointsAt(triangle, corners));
  const [[boundary]] = mesh.outline();
  const heights = interpolate(mesh, mesh.heights, boundary);
  const rim = boundary.map((place, i) => [...place, heights[i]]);
  const walls = rim.map((to, i) => [to, rim.at(i - 1), rim.at(i - 1).with(2, FLOOR), to.with(2, FLOOR)]);
  return [
    ...shaded(walls, view, { hue: 28, saturation: 22 }),
    ...shaded(triangles, view, { hue: hueByHeight, saturation: 48, edges: '#3d5636', width }),
  ];
}
const breaklines = rowsOf(shape.segments, 2).map((ends) => pointsAt(ends, cornersOf(terrain)).map(view));
export const terrainMarks = (width) => [...surface(terrain, width), lines(breaklines, ORANGE, 4 * width)];

/** The height that the guide looks up on the ridge, written above the hill. */
function lookUp(mesh) {
  const [height] = interpolate(mesh, mesh.heights, [places[0]]);
  const [onSurface, above] = [height, 131].map((z) => view([...places[0], z]));
  return [
    lines([[onSurface, above]], ORANGE, 1),
    dots([onSurface], ORANGE, 7),
    label(above, `${height.toFixed(1)} m`, { colour: ORANGE, anchor: 'end', shift: [-5, -3] }),
  ];
}

drawFigure(
  'guide-terrain.svg',
  'A surveyed site as a surface, without and with the breaklines along its ridge and its ditch',
  [
    {
      caption: 'Without breaklines, the ridge has gaps',
      marks: [...surface(withoutBreaklines, 0.5), dashes(breaklines, ORANGE), ...lookUp(withoutBreaklines)],
    },
    { caption: 'With breaklines (heights are drawn doubled)', marks: [...terrainMarks(0.5), ...lookUp(terrain)] },
  ],
  { height: 260, alike: true },
);
