// Draws a row of captioned panels as an SVG picture for the docs. Each panel is fitted to its own marks.
import { writeFileSync } from 'node:fs';

// The pictures have no background, so every colour is one that shows on white and on black.
export const GREY = '#7d8590';
export const BLUE = '#4f93d8';
export const ORANGE = '#d9662f';
export const GREEN = '#3fa56b';

const WIDTH = 840;
const MARGIN = 12;
const CAPTION_HEIGHT = 26;
/** Coordinates are whole numbers, of which a pixel has this many. */
const STEPS = 5;

export const list = (length, itemAt) => Array.from({ length }, (_, i) => itemAt(i));
export const rowsOf = (flat, width) => list(flat.length / width, (i) => [...flat.slice(i * width, (i + 1) * width)]);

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
export const dots = (points, colour, width = 6) =>
  lines(
    points.map((point) => [point, point]),
    colour,
    width,
  );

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

/** A panel is `{ caption, marks }`. With `alike`, all panels share one scale and one origin. */
export function drawFigure(file, title, panels, { height = 200, alike = false } = {}) {
  const panelWidth = WIDTH / panels.length;
  const body = panels.flatMap(({ caption, marks }, column) => {
    const { middle, sizes } = boxOf(alike ? panels.flatMap((panel) => panel.marks) : marks);
    const scale = Math.min((panelWidth - 2 * MARGIN) / sizes[0], (height - 2 * MARGIN) / sizes[1]);
    const centre = (column + 0.5) * panelWidth;
    const place = ([x, y]) =>
      [centre + scale * (x - middle[0]), height / 2 - scale * (y - middle[1])].map((value) =>
        Math.round(STEPS * value),
      );
    const markText = ({ paths, isClosed, style }) =>
      `<path ${style} d="${paths.map((path) => pathText(path.map(place), isClosed)).join('')}"/>`;
    const label = `<text x="${STEPS * centre}" y="${STEPS * (height + 14)}" fill="${GREY}">${caption}</text>`;
    return [...marks.filter(({ paths }) => paths.length > 0).map(markText), ...(caption ? [label] : [])];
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

/** Looks at space from a little above and to the side, with y up. Gives the place on the page and the nearness. */
export function viewFrom(turn, tilt) {
  return ([x, y, z]) => {
    const [across, near] = [x * Math.cos(turn) - z * Math.sin(turn), x * Math.sin(turn) + z * Math.cos(turn)];
    return [across, y * Math.cos(tilt) - near * Math.sin(tilt), y * Math.sin(tilt) + near * Math.cos(tilt)];
  };
}

/** The polygons that face the viewer, from the furthest to the nearest, each with how much light it gets. */
export function facesInView(polygons, view) {
  const faces = polygons.map((polygon) => {
    const ring = polygon.map(view);
    const turnAbout = (i, j) =>
      ring.reduce((sum, p, k) => sum + ring.at(k - 1)[i] * p[j] - ring.at(k - 1)[j] * p[i], 0);
    const normal = [turnAbout(1, 2), turnAbout(2, 0), turnAbout(0, 1)];
    const light = (-0.3 * normal[0] + 0.6 * normal[1] + 0.74 * normal[2]) / Math.hypot(...normal);
    return { ring, light, isSeen: normal[2] > 0, nearness: ring.reduce((sum, p) => sum + p[2], 0) / ring.length };
  });
  return faces.filter(({ isSeen }) => isSeen).sort((a, b) => a.nearness - b.nearness);
}

/** Opaque faces in shades of one hue. Without `edges`, each face's line has its own colour, which closes the seams. */
export function shaded(polygons, view, hue, edges) {
  return facesInView(polygons, view).map(({ ring, light }) => {
    const fill = `hsl(${hue},55%,${Math.round(50 + 26 * light)}%)`;
    return area([ring], edges ?? fill, { fill, opacity: 1, width: edges ? 0.8 : 0.4 });
  });
}
