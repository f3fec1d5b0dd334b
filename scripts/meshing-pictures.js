// Draws docs/mesh.svg and the pictures of docs/meshing.md with `triangulate`. Run it after a build.
import { writeFileSync } from 'node:fs';
import { triangulate } from 'hullwright';

// The pictures have no background, so every colour is one that shows on white and on black.
const TEXT = '#7d8590';
const SEGMENT = '#d9662f';
const EDGE = '#17375e';
const PLAIN = ['#8fbce8'];
const SMALL_TO_LARGE = ['#f6c85f', '#d5d878', '#9fd69a', '#72cbb8', '#62b5d6', '#609ce0'];
/** Coordinates are whole numbers, of which a pixel has this many. */
const STEPS = 5;
const WIDTH = 840;
const MARGIN = 12;
const CAPTION_HEIGHT = 26;

const list = (length, itemAt) => Array.from({ length }, (_, i) => itemAt(i));
const polar = (radius, turns) => [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
const arc = (radius, from, to, steps) => list(steps + 1, (i) => polar(radius, from + ((to - from) * i) / steps));
const moved = (ring, dx, dy) => ring.map(([x, y]) => [x + dx, y + dy]);
const circle = (x, y, radius, steps) => moved(arc(radius, 0, 1, steps).slice(0, -1), x, y);
const square = (low, high) => list(4, (i) => [i === 1 || i === 2 ? high : low, i > 1 ? high : low]);

function areaOf([a, b, c]) {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/** Closed paths in relative steps, which keeps the file small. */
function pathOf(rings) {
  const stepsOf = (ring) => ring.slice(1).map(([x, y], i) => `${x - ring[i][0]} ${y - ring[i][1]}`);
  return rings.map((ring) => `M${ring[0].join(' ')}l${stepsOf(ring).join(' ')}z`.replaceAll(' -', '-')).join('');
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
function draw(file, title, rings, panels, { colours = PLAIN, edgeWidth = 0.7, segmentColour = SEGMENT } = {}) {
  const [xs, ys] = [0, 1].map((axis) => rings.flat().map((point) => point[axis]));
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const panelWidth = WIDTH / panels.length;
  const scale = (panelWidth - 2 * MARGIN) / (Math.max(...xs) - left);
  const bottom = Math.round(2 * MARGIN + scale * (top - Math.min(...ys)));

  const marks = panels.flatMap(({ options, caption }, panel) => {
    const place = ([x, y]) => [panel * panelWidth + MARGIN + scale * (x - left), MARGIN + scale * (top - y)];
    const path = (parts) => pathOf(parts.map((part) => part.map((at) => place(at).map((v) => Math.round(STEPS * v)))));
    const mesh = triangulate({ rings }, options);
    const middle = STEPS * panelWidth * (panel + 0.5);
    const words = caption?.replace('#', (mesh.simplices.length / 3).toLocaleString('en-US'));
    return [
      ...byColour(mesh, colours).map(([colour, triangles]) => `<path fill="${colour}" d="${path(triangles)}"/>`),
      `<path fill="none" stroke="${segmentColour}" stroke-width="${2.5 * STEPS * edgeWidth}" d="${path(rings)}"/>`,
      ...(words
        ? [`<text x="${middle}" y="${STEPS * (bottom + 14)}" fill="${TEXT}" stroke="none">${words}</text>`]
        : []),
    ];
  });
  const height = bottom + (panels[0].caption ? CAPTION_HEIGHT : 0);
  const frame = `width="${WIDTH}" height="${height}" viewBox="0 0 ${STEPS * WIDTH} ${STEPS * height}"`;
  const lines = `stroke="${EDGE}" stroke-width="${STEPS * edgeWidth}" stroke-linejoin="round"`;
  const font = `font-family="sans-serif" font-size="${15 * STEPS}" text-anchor="middle"`;
  const opening = `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${lines} ${font}>`;
  writeFileSync(file, [opening, `<title>${title}</title>`, ...marks, '</svg>\n'].join('\n'));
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
  'docs/mesh.svg',
  'A geared lever with holes, meshed with no angle under 30 degrees',
  lever,
  [{ options: { minAngle: 30, maxArea: (x, y) => 1.2 + 0.75 * toHoles(x, y) } }],
  { colours: SMALL_TO_LARGE, edgeWidth: 0.55, segmentColour: '#3f78bd' },
);

draw(
  'docs/meshing-fills.svg',
  'Two overlapping squares and a hole under each fill rule',
  [square(0, 6), square(4, 8), square(1, 3).reverse()],
  ['evenodd', 'nonzero', 'enclosed', 'hull'].map((fill) => ({ options: { fill }, caption: fill })),
);

draw(
  'docs/meshing-refined.svg',
  'A plate with a round hole, before and after refinement',
  [square(-4, 4), circle(0, 0, 1, 32)],
  [
    { options: {}, caption: 'No options: # triangles' },
    { options: { minAngle: 28 }, caption: 'minAngle: # triangles' },
    { options: { minAngle: 28, maxArea: (x, y) => 0.02 * (x * x + y * y) }, caption: 'With maxArea: # triangles' },
  ],
);
