// Draws the picture of concave hulls and alpha shapes. Run it after a build.
import { alphaShape, concaveHull, convexHull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { area, BLUE, dots, drawFigure, GREEN, GREY, ORANGE, rowsOf } from '../figure.js';

/** A ring with a bay on its left, and an island on its right. */
function isOnLand([x, y]) {
  const fromLake = Math.hypot(x + 0.08, y);
  const isInBay = Math.hypot(x + 0.47, y - 0.12) < 0.16;
  return (fromLake > 0.14 && fromLake < 0.36 && !isInBay) || Math.hypot(x - 0.4, y - 0.26) < 0.09;
}

const points = rowsOf(generatePoints('cube', 1500, { dimension: 2 }), 2).filter(isOnLand);
const panel = (caption, rings, colour) => {
  const corners = rings.map((ring) => Array.from(ring, (vertex) => points[vertex]));
  return { caption, marks: [area(corners, colour), dots(points, GREY, 2.4)] };
};

drawFigure('outlines.svg', 'Three outlines of the same points', [
  panel('convexHull', [convexHull(points).vertices], ORANGE),
  panel('concaveHull', [concaveHull(points).vertices], BLUE),
  panel('alphaShape', alphaShape(points, { radius: 0.055 }).polygons.flat(), GREEN),
]);
