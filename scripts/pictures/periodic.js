// Draws the picture of periodic Voronoi cells. Run it after a build.
import { voronoi } from 'hullwright';
import { area, BLUE, dots, drawFigure, GREY, list, ORANGE, rowsOf } from '../figure.js';

const sites = list(14, (i) => [((0.06 + 0.755 * i) % 1) - 0.5, ((0.5 + 0.57 * i + 0.013 * i * i) % 1) - 0.5]);
const bounds = { min: [-0.5, -0.5], max: [0.5, 0.5] };
const box = list(4, (i) => [i % 3 ? 0.5 : -0.5, i < 2 ? -0.5 : 0.5]);

/** The leftmost site has an orange cell, whose image on the right is pale. */
function panel(caption, periodic) {
  const diagram = voronoi(sites, { bounds, periodic });
  const cells = sites.map((_, site) => rowsOf(diagram.cell(site).coordinates, 2));
  const leftmost = sites.reduce((best, [x], site) => (x < sites[best][0] ? site : best), 0);
  const images = periodic ? [cells[leftmost].map(([x, y]) => [x + 1, y])] : [];
  const marks = [
    area(cells.toSpliced(leftmost, 1), BLUE, { opacity: 0.2 }),
    area([cells[leftmost]], ORANGE, { opacity: 0.5 }),
    area(images, ORANGE, { opacity: 0.15, width: 0.6 }),
    area([box], GREY, { opacity: 0, width: 1.6 }),
    dots(sites, GREY, 5),
  ];
  return { caption, marks };
}

const panels = [
  panel('bounds alone', false),
  panel('periodic: [true, false]', [true, false]),
  panel('periodic: true', true),
];
drawFigure('periodic.svg', 'Voronoi cells in a box with walls, and in one that wraps around', panels, {
  height: 220,
  alike: true,
});
