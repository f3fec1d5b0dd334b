// Draws the labelled picture of docs/concepts.md: the parts of a hull, and two thick facets of merged mode.
import { convexHull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import {
  area,
  BLUE,
  dashes,
  dots,
  drawFigure,
  GREEN,
  GREY,
  label,
  lines,
  list,
  NAVY,
  ORANGE,
  pointsAt,
  rowsOf,
  step,
} from '../figure.js';
import { polygonsOf, shaded, viewFrom } from './space.js';

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const meanOf = (points) => points.reduce((sum, point) => step(sum, point, 1 / points.length), [0, 0]);

/** A text at an offset from what it names, with a line between them. */
function callout(target, offset, text, colour = GREY) {
  const end = step(target, offset);
  const side = Math.abs(offset[0]) > Math.abs(offset[1]) ? Math.sign(offset[0]) : 0;
  const anchor = ['end', 'middle', 'start'][side + 1];
  const shift = side ? [4 * side, 0] : [0, 9 * Math.sign(offset[1])];
  return [lines([[target, end]], colour, 0.8), label(end, text, { colour, anchor, shift })];
}

function partsPanel() {
  const pentagon = (radius, y) =>
    list(5, (i) => [radius * Math.sin(0.4 * Math.PI * i), y, radius * Math.cos(0.4 * Math.PI * i)]);
  const points = [...pentagon(1, 0.55), ...pentagon(1.2, -0.55)];
  const hull = convexHull(points, { mode: 'merged' });
  const view = viewFrom(0.45, 0.6);
  const onPage = points.map((point) => view(point).slice(0, 2));

  const top = hull.facets.find(({ normal }) => normal[1] > 0.99);
  const simplices = rowsOf(hull.simplices, 3)
    .filter((corners) => corners.every((corner) => top.vertices.includes(corner)))
    .map((corners) => pointsAt(corners, onPage));
  const highest = simplices.map(meanOf).reduce((a, b) => (b[1] > a[1] ? b : a));
  const ridge = pointsAt([0, 5], onPage);
  const facet = pointsAt([0, 1, 6, 5], onPage);

  const marks = [
    ...shaded(polygonsOf(hull), view, { edges: NAVY, width: 1.2 }),
    area([facet], NAVY, { fill: '#a9dab0', opacity: 1 }),
    dashes(diagonalsOf(simplices), NAVY),
    lines([ridge], ORANGE, 4),
    dots([onPage[2]], ORANGE, 10),
    ...callout(onPage[2], [0.25, 0.25], 'vertex', ORANGE),
    ...callout(meanOf(ridge), [-0.6, -0.65], 'ridge', ORANGE),
    ...callout(meanOf(facet), [0.4, -0.75], 'facet', GREEN),
    ...callout(highest, [-0.25, 0.65], 'simplex (this facet has three)'),
  ];
  return { caption: 'The parts of a hull', marks, share: 0.5, margin: 24 };
}

/** The edges that two of the triangles share, once each. */
function diagonalsOf(triangles) {
  const edges = triangles.flatMap((triangle) => triangle.map((to, k) => [triangle.at(k - 1), to]));
  return edges.filter(([from, to], i) => edges.slice(0, i).some((other) => other[0] === to && other[1] === from));
}

/** A noisy roof in space whose merged hull has two facets on top, each with room between its three planes. */
function noisyRoof() {
  // Points that are nearly in line make merged mode work in floating point, which leaves some points above a plane.
  const floor = list(6, (i) => [-15, 15].map((z) => [-3 + 1.1 * i, -20 + 0.1 * i, z])).flat();
  const across = list(40, (i) => -10 + (20 * i) / 39);
  for (let seed = 1; seed < 1000; seed++) {
    const noise = generatePoints('cube', across.length, { dimension: 1, seed });
    const roof = across.map((x, i) => [x, -0.45 * Math.abs(x) + 1.6 * noise[i], i % 2 ? 15 : -15]);
    const { facets } = convexHull([...floor, ...roof], { mode: 'merged', tolerance: 0.5 });
    const onTop = facets.filter(({ normal }) => normal[1] > 0.6).sort((a, b) => a.normal[0] - b.normal[0]);
    const isRoomy = ({ inner, outer }) => inner < -0.75 && outer > 0.75;
    if (onTop.length === 2 && onTop.every(isRoomy)) return { roof, left: onTop[0], right: onTop[1] };
  }
  throw new Error('No seed gives two roomy facets.');
}

/** The roof as seen along the line where the two planes meet, so that each plane is a line. */
function fromTheSide({ roof, left, right }) {
  const axes = [-1, 1].map((sign) => unit(step(right.normal, left.normal, sign)));
  const view = (vector) => axes.map((axis) => dot(axis, vector));
  const edgeOn = ({ normal, offset, inner, outer, centrum }) => ({
    normal: view(normal),
    offset,
    inner,
    outer,
    centrum: view(centrum),
  });
  return { roof: roof.map(view), left: edgeOn(left), right: edgeOn(right) };
}

/** The point with this x at a distance above a facet's plane. */
const above = ({ normal, offset }, level, x) => [x, (level - offset - normal[0] * x) / normal[1]];

function thickPanel() {
  const { roof, left, right } = fromTheSide(noisyRoof());
  /** The line across both facets at one level of each, which bends where the two planes meet. */
  function roofLine(levelOf) {
    const gapAt = (x) => above(left, levelOf(left), x)[1] - above(right, levelOf(right), x)[1];
    const bend = gapAt(0) / (gapAt(0) - gapAt(1));
    const endOf = (facet, x) => step(above(facet, 0, x), facet.normal, levelOf(facet));
    return [endOf(left, -11), above(left, levelOf(left), bend), endOf(right, 11)];
  }
  const [outer, plane, inner] = [(facet) => facet.outer, () => 0, (facet) => facet.inner].map(roofLine);
  const atEnd = (line, text, rise) => label(line[2], text, { colour: BLUE, anchor: 'start', shift: [6, rise] });

  const depth = -(dot(left.normal, right.centrum) + left.offset);
  const foot = step(right.centrum, left.normal, depth);
  const widthFrom = step(inner[0], [left.normal[1], -left.normal[0]], -0.5);
  const widthTo = step(widthFrom, left.normal, left.outer - left.inner);
  const tick = (point) => [-0.25, 0.25].map((times) => step(point, [left.normal[1], -left.normal[0]], times));

  const marks = [
    area([[...outer, ...inner.toReversed()]], 'none', { fill: BLUE, opacity: 0.18 }),
    lines([outer, inner], BLUE, 0.9),
    lines([plane], BLUE, 2.4),
    dashes([[plane[1], above(left, 0, foot[0] + 3)]], BLUE),
    dots(roof, GREY, 4.5),
    lines([[right.centrum, foot]], ORANGE, 2),
    dots([left.centrum, right.centrum], ORANGE, 9),
    lines([[widthFrom, widthTo], tick(widthFrom), tick(widthTo)], GREEN),
    label(widthTo, 'width', { colour: GREEN, shift: [-14, 12] }),
    atEnd(outer, 'outer plane', 0),
    atEnd(plane, 'facet’s plane', -4),
    atEnd(inner, 'inner plane', -5),
    // Empty labels keep room for the texts at both sides.
    label([-13.5, 0], ''),
    label([16, 0], ''),
    ...callout(left.centrum, [-2, 1.8], 'centrum', ORANGE),
    ...callout(roof[3], [0.9, -1.7], 'input point'),
    ...callout(right.centrum, [-1.2, -2.4], 'centrum', ORANGE),
    label(above(left, 0, foot[0] + 1), 'the left facet’s plane, extended', {
      colour: BLUE,
      anchor: 'end',
      shift: [-14, 9],
    }),
    ...['Clearly convex: each centrum', 'is below its neighbour’s plane', 'by more than round-off'].map((text, row) =>
      label(meanOf([right.centrum, foot]), text, { colour: ORANGE, anchor: 'start', shift: [14, 30 - 16 * row] }),
    ),
  ];
  return { caption: 'Two thick facets of merged mode, seen from the side', marks };
}

drawFigure(
  'concepts.svg',
  'The vertices, ridges, facets and simplices of a hull, and the planes and centrums of two thick facets',
  [partsPanel(), thickPanel()],
  { height: 280 },
);
