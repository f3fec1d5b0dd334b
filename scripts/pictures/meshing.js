// Draws the pictures of docs/meshing.md with `triangulate`. Run it after a build.
import { triangulate } from 'hullwright';
import { area, drawFigure, list, ORANGE, triangleMark } from '../figure.js';

const circle = (radius, steps) =>
  list(steps, (i) => [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * i) / steps)));
const square = (low, high) => list(4, (i) => [i === 1 || i === 2 ? high : low, i > 1 ? high : low]);

/** Draws one shape side by side under each set of options. A panel is `{ options, caption }`. */
function draw(file, title, height, rings, panels) {
  const drawn = panels.map(({ options, caption }) => {
    const mesh = triangulate({ rings }, options);
    return {
      caption: caption.replace('#', mesh.simplices.length / 3),
      marks: [triangleMark(mesh, 0.7), area(rings, ORANGE, { opacity: 0, width: 1.75 })],
    };
  });
  drawFigure(file, title, drawn, { height });
}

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
  [square(-4, 4), circle(1, 32)],
  [
    { options: {}, caption: 'No options: # triangles' },
    { options: { minAngle: 28 }, caption: 'minAngle: # triangles' },
    { options: { minAngle: 28, maxArea: (x, y) => 0.02 * (x * x + y * y) }, caption: 'With maxArea: # triangles' },
  ],
);
