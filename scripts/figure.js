// Draws a row of captioned panels as an SVG picture for the docs. Each panel is fitted to its own marks.
import { writeFileSync } from 'node:fs';

// The pictures have no background, so every colour is one that shows on white and on black.
export const GREY = '#7d8590';
export const BLUE = '#4f93d8';
export const ORANGE = '#d9662f';
export const GREEN = '#3fa56b';
/** For lines on an opaque fill alone. */
export const NAVY = '#17375e';

const WIDTH = 840;
const MARGIN = 12;
const CAPTION_HEIGHT = 26;
/** Coordinates are whole numbers, of which a pixel has this many. */
const STEPS = 5;

export const list = (length, itemAt) => Array.from({ length }, (_, i) => itemAt(i));
export const rowsOf = (flat, width) => list(flat.length / width, (i) => [...flat.slice(i * width, (i + 1) * width)]);

export const step = (from, by, times = 1) => Array.from(from, (value, k) => value + times * by[k]);
/** A list of point indices as the points themselves. */
export const pointsAt = (indices, points) => Array.from(indices, (index) => points[index]);

/** A mark is some paths of plane points with one style. A path of one point is a dot as wide as the line. */
export const area = (rings, colour, { fill = colour, opacity = 0.3, width = 1.2 } = {}) => ({
  paths: rings,
  isClosed: true,
  style: `fill="${fill}" fill-opacity="${opacity}" stroke="${colour}" stroke-width="${STEPS * width}"`,
});
export const lines = (paths, colour, width = 1.6) => ({
  paths,
  style: `fill="none" stroke="${colour}" stroke-width="${STEPS * width}"`,
});
export const dashes = (paths, colour, width = 1.2) => ({
  paths,
  style: `${lines(paths, colour, width).style} stroke-dasharray="${4 * STEPS}"`,
});
export const dots = (points, colour, width = 6) =>
  lines(
    points.map((point) => [point, point]),
    colour,
    width,
  );

export function triangleMark(mesh, width) {
  const points = rowsOf(mesh.points, 2);
  const triangles = rowsOf(mesh.simplices, 3).map((corners) => pointsAt(corners, points));
  return area(triangles, NAVY, { fill: '#9cc4ec', opacity: 1, width });
}

/** A text beside a point. The `shift` is in pixels with y up, and fitting a panel leaves no room for it or for the text. */
export const label = (point, text, { colour = GREY, anchor = 'middle', shift = [0, 0], size = 13 } = {}) => ({
  paths: [[point]],
  text,
  shift,
  style: `fill="${colour}" text-anchor="${anchor}" font-size="${STEPS * size}"`,
});

export function arrow(from, to, colour, headLength) {
  const angle = Math.atan2(from[1] - to[1], from[0] - to[0]);
  const barb = (turn) => [to[0] + headLength * Math.cos(angle + turn), to[1] + headLength * Math.sin(angle + turn)];
  return lines(
    [
      [from, to],
      [barb(-0.4), to, barb(0.4)],
    ],
    colour,
  );
}

/** Relative steps keep the file small. */
function pathText(points, isClosed) {
  const steps = points.slice(1).map(([x, y], i) => `${x - points[i][0]} ${y - points[i][1]}`);
  return `M${points[0].join(' ')}l${steps.join(' ')}${isClosed ? 'z' : ''}`.replaceAll(' -', '-');
}

function boxOf(marks) {
  const points = marks.flatMap(({ paths }) => paths.flat());
  const ends = (axis) =>
    [Math.min, Math.max].map((pick) => points.reduce((end, p) => pick(end, p[axis]), points[0][axis]));
  const [[left, right], [bottom, top]] = [ends(0), ends(1)];
  return { middle: [(left + right) / 2, (bottom + top) / 2], sizes: [right - left, top - bottom] };
}

function markText({ paths, isClosed, style, text, shift }, place) {
  if (text === undefined) {
    return `<path ${style} d="${paths.map((path) => pathText(path.map(place), isClosed)).join('')}"/>`;
  }
  const [x, y] = place(paths[0][0]);
  const toBaseline = 4;
  return `<text x="${x + STEPS * shift[0]}" y="${y + STEPS * (toBaseline - shift[1])}" ${style}>${text}</text>`;
}

/**
 * A panel is `{ caption, marks }`, and may have a `share` of the width and a `margin` in pixels. With `alike`, all panels
 * have one scale and one origin.
 */
export function drawFigure(file, title, panels, { height = 200, alike = false } = {}) {
  const widthOf = (some) => some.reduce((sum, { share = 1 }) => sum + share, 0);
  const edges = list(panels.length + 1, (column) => (WIDTH * widthOf(panels.slice(0, column))) / widthOf(panels));
  const body = panels.flatMap(({ caption, marks, margin = MARGIN }, column) => {
    const { middle, sizes } = boxOf(alike ? panels.flatMap((panel) => panel.marks) : marks);
    const [left, right] = edges.slice(column);
    const scale = Math.min((right - left - 2 * margin) / sizes[0], (height - 2 * margin) / sizes[1]);
    const centre = (left + right) / 2;
    const place = ([x, y]) =>
      [centre + scale * (x - middle[0]), height / 2 - scale * (y - middle[1])].map((value) =>
        Math.round(STEPS * value),
      );
    const drawn = marks.filter(({ paths }) => paths.length > 0).map((mark) => markText(mark, place));
    const below = `<text x="${Math.round(STEPS * centre)}" y="${STEPS * (height + 14)}" fill="${GREY}">${caption}</text>`;
    return caption ? [...drawn, below] : drawn;
  });
  const full = height + (panels[0].caption ? CAPTION_HEIGHT : 0);
  const head =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${full}" viewBox="0 0 ${STEPS * WIDTH} ${STEPS * full}" ` +
    `font-family="sans-serif" font-size="${STEPS * 14}" text-anchor="middle" fill-rule="evenodd" ` +
    'stroke-linejoin="round" stroke-linecap="round">';
  writeFileSync(
    new URL(`../docs/pictures/${file}`, import.meta.url),
    [head, `<title>${title}</title>`, ...body, '</svg>\n'].join('\n'),
  );
}
