// Draws the pictures of docs/solids.md. Run it after a build.
import { clip, closestPoint, convexHull, intersection, minkowskiSum, raycast, separation, support } from 'hullwright';
import {
  area,
  arrow,
  BLUE,
  dots,
  drawFigure,
  GREEN,
  GREY,
  lines,
  list,
  NAVY,
  ORANGE,
  rowsOf,
  step,
} from '../figure.js';
import { polygonsOf, shaded, viewFrom, wires } from './space.js';

const outline = (hull, colour) => area([rowsOf(hull.coordinates, 2)], colour);

function drawQueries() {
  const points = [
    [0, 0],
    [3, -0.6],
    [4.2, 1.2],
    [2.8, 3],
    [0.4, 2.2],
  ];
  const hull = convexHull(points);
  const body = outline(hull, BLUE);
  const [direction, query, origin, heading] = [
    [0.6, 1],
    [4.6, 3.3],
    [-1.2, -0.2],
    [6, 2.6],
  ];
  const far = points[support(hull, direction)];
  const { point } = closestPoint(hull, query);
  const { enter, exit } = raycast(hull, origin, heading);
  const other = convexHull([
    [2.6, 1.5],
    [5, 2.4],
    [4, 4],
  ]);
  const { pointA, pointB } = separation(hull, other);
  drawFigure(
    'queries.svg',
    'A support point, a closest point, a ray and the depth of an overlap',
    [
      {
        caption: 'support',
        marks: [
          body,
          lines([[step(far, [1, -0.6], -1.4), step(far, [1, -0.6], 1.4)]], GREY),
          arrow(far, step(far, direction), ORANGE, 0.3),
          dots([far], ORANGE),
        ],
      },
      {
        caption: 'closestPoint',
        marks: [body, lines([[query, point]], ORANGE), dots([query], GREY), dots([point], ORANGE)],
      },
      {
        caption: 'raycast',
        marks: [
          body,
          arrow(origin, step(origin, heading), GREY, 0.3),
          dots(
            [enter, exit].map((t) => step(origin, heading, t)),
            ORANGE,
          ),
        ],
      },
      { caption: 'separation', marks: [body, outline(other, GREEN), arrow(pointB, pointA, ORANGE, 0.3)] },
    ],
    { height: 170, alike: true },
  );
}

function drawCuts() {
  const view = viewFrom(0.5, 0.4);
  const corners = list(8, (bits) => [1, 2, 4].map((bit) => (bits & bit ? 1 : -1)));
  const cube = convexHull(corners);
  const octahedron = (size, x = 0) =>
    convexHull(list(6, (i) => list(3, (k) => (k === i >> 1 ? size * (-1) ** i : 0) + (k ? 0 : x))));
  const solid = (hull) => shaded(polygonsOf(hull), view, { edges: NAVY });
  const other = octahedron(1.7, 0.3);
  drawFigure(
    'cuts.svg',
    'A cube cut by a plane, intersected with an octahedron, and summed with one',
    [
      { caption: 'clip', marks: [...solid(clip(cube, [[1, 1, 1, -0.3]])), wires(cube, view, GREY)] },
      {
        caption: 'intersection',
        marks: [...solid(intersection(cube, other)), wires(cube, view, GREY), wires(other, view, ORANGE)],
      },
      { caption: 'minkowskiSum', marks: solid(minkowskiSum(cube, octahedron(0.6))) },
    ],
    { alike: true },
  );
}

drawQueries();
drawCuts();
