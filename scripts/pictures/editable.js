// Draws the picture of EditableDelaunay. Run it after a build.
import { EditableDelaunay } from 'hullwright';
import { area, BLUE, dots, drawFigure, GREY, list, ORANGE, rowsOf } from '../figure.js';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const sunflower = (i) => [Math.cos, Math.sin].map((wave) => Math.sqrt(i + 0.5) * wave(i * GOLDEN_ANGLE));

const sites = new EditableDelaunay({ dimension: 2 });
sites.addAll(list(40, sunflower));
const placeOf = (index) => [...sites.pointAt(index)];
const triangles = () => rowsOf(sites.triangulation().simplices, 3).map((corners) => corners.map(placeOf));
const keyOf = (triangle) => triangle.map(String).sort().join(' ');

/** Makes an edit, which gives the places to mark, and shades the triangles that it made. */
function panel(caption, edit) {
  const before = new Set(triangles().map(keyOf));
  const marked = edit();
  const made = triangles().filter((triangle) => !before.has(keyOf(triangle)));
  const marks = [
    area(triangles(), GREY, { opacity: 0, width: 0.8 }),
    area(made, BLUE),
    dots([...sites.indices()].map(placeOf), GREY, 4),
    dots(marked, ORANGE, 7),
  ];
  return { caption, marks };
}

const panels = [
  panel('40 sites', () => []),
  panel('add', () => [placeOf(sites.add([2.2, -0.6]))]),
  panel('remove', () => {
    const place = placeOf(9);
    sites.remove(9);
    return [place];
  }),
  panel('move', () => {
    const [from, to] = [placeOf(11), [2.9, -3.7]];
    sites.move(11, to);
    return [from, to];
  }),
];
drawFigure('editable.svg', 'Three edits of a Delaunay triangulation, each with the triangles that it makes', panels, {
  alike: true,
});
