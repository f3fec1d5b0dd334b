// Draws docs/pictures/mesh.svg and the pictures of docs/meshing.md with `triangulate`. Run it after a build.
import { triangulate } from 'hullwright';
import { area, drawFigure, list, NAVY, ORANGE } from '../figure.js';

const PLAIN = ['#8fbce8'];
const SMALL_TO_LARGE = ['#f6c85f', '#d5d878', '#9fd69a', '#72cbb8', '#62b5d6', '#609ce0'];

const polar = (radius, turns) => [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
const arc = (radius, from, to, steps) => list(steps + 1, (i) => polar(radius, from + ((to - from) * i) / steps));
const moved = (ring, dx, dy) => ring.map(([x, y]) => [x + dx, y + dy]);
const circle = (x, y, radius, steps) => moved(arc(radius, 0, 1, steps).slice(0, -1), x, y);
const square = (low, high) => list(4, (i) => [i === 1 || i === 2 ? high : low, i > 1 ? high : low]);

function areaOf([a, b, c]) {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/** The triangles for each colour. About as many get each, in order of area. */
function byColour({ points, simplices }, colours) {
  const pointAt = (point) => [points[2 * point], points[2 * point + 1]];
  const triangles = list(simplices.length / 3, (t) => list(3, (i) => pointAt(simplices[3 * t + i])));
  triangles.sort((a, b) => areaOf(a) - areaOf(b));
  const share = Math.ceil(triangles.length / colours.length);
  return colours.map((colour, i) => [colour, triangles.slice(i * share, (i + 1) * share)]);
}

/** Draws one shape side by side under each set of options. A panel is `{ options, caption }`. */
function draw(file, title, height, rings, panels, { colours = PLAIN, width = 0.7, segmentColour = ORANGE } = {}) {
  const drawn = panels.map(({ options, caption }) => {
    const mesh = triangulate({ rings }, options);
    const triangles = byColour(mesh, colours).map(([fill, parts]) => area(parts, NAVY, { fill, opacity: 1, width }));
    return {
      caption: caption?.replace('#', (mesh.simplices.length / 3).toLocaleString('en-US')),
      marks: [...triangles, area(rings, segmentColour, { opacity: 0, width: 2.5 * width })],
    };
  });
  drawFigure(file, title, drawn, { height });
}

/** A gear on a lever. The solid parts overlap and the cuts are clockwise, so the outline under `nonzero` is the part. */
function gearedLever() {
  const TEETH = 20;
  const flank = [
    [44, 0],
    [47, 0.04],
    [51, 0.16],
  ];
  const tooth = [...flank, ...flank.map(([radius, share]) => [radius, 0.56 - share]).reverse()];
  const teeth = list(TEETH, (i) => tooth.map(([radius, share]) => polar(radius, (i + share - 0.28) / TEETH))).flat();
  const arm = [[39, -21], ...moved(arc(17, -0.24, 0.24, 20), 165, 0), [39, 21]];
  const windows = list(6, (i) => circle(...polar(27, i / 6), 8, 28));
  const bore = [...arc(11, 0.3, 1.2, 30), [3.4, 14], [-3.4, 14]];
  const slot = [...moved(arc(6, -0.25, 0.25, 14), 105, 0), ...moved(arc(8, 0.25, 0.75, 16), 66, 0)];
  const cuts = [...windows, bore, slot, circle(128, 0, 3.5, 20), circle(143, 0, 2, 16), circle(165, 0, 8, 32)];
  const rings = [teeth, arm, ...cuts.map((ring) => ring.reverse())];
  return triangulate({ rings }, { fill: 'nonzero' }).outline().flat();
}

const lever = gearedLever();
const holePoints = lever.slice(1).flat();
const toHoles = (x, y) => Math.min(...holePoints.map((point) => Math.hypot(point[0] - x, point[1] - y)));

draw(
  'mesh.svg',
  'A geared lever with holes, meshed with no angle under 30 degrees',
  381,
  lever,
  [{ options: { minAngle: 30, maxArea: (x, y) => 1.2 + 0.75 * toHoles(x, y) } }],
  { colours: SMALL_TO_LARGE, width: 0.55, segmentColour: '#3f78bd' },
);

draw(
  'meshing-fills.svg',
  'Two overlapping squares and a hole under each fill rule',
  210,
  [square(0, 6), square(4, 8), square(1, 3).reverse()],
  ['evenodd', 'nonzero', 'enclosed', 'hull'].map((fill) => ({ options: { fill }, caption: fill })),
);

draw(
  'meshing-refined.svg',
  'A plate with a round hole, before and after refinement',
  280,
  [square(-4, 4), circle(0, 0, 1, 32)],
  [
    { options: {}, caption: 'No options: # triangles' },
    { options: { minAngle: 28 }, caption: 'minAngle: # triangles' },
    { options: { minAngle: 28, maxArea: (x, y) => 0.02 * (x * x + y * y) }, caption: 'With maxArea: # triangles' },
  ],
);
