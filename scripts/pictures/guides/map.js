// Draws the picture of the guide "Voronoi on a map".
import { area, dots, drawFigure, GREEN, label, NAVY, rowsOf } from '../../figure.js';
import { runGuide } from './run-guide.js';

const { clip, diagram, names } = await runGuide('Voronoi on a map', ['clip', 'diagram', 'names']);
const towns = rowsOf(diagram.points, 2);
const FILLS = ['#9cc4ec', '#a9dab0', '#f6d98a', '#f3b493', '#c9bbea'];

// Each cell gets the least used fill that none of its neighbours has.
const fills = [];
for (const town of towns.keys()) {
  const uses = (fill) => fills.filter((other) => other === fill).length;
  const free = FILLS.filter((fill) => diagram.cell(town).neighbors.every((other) => fills[other] !== fill));
  fills.push(free.sort((a, b) => uses(a) - uses(b))[0]);
}

export const districts = (dotWidth) => [
  ...fills.map((fill, town) => area(diagram.cell(town).parts.flat(), NAVY, { fill, opacity: 1, width: 0.7 })),
  dots(towns, NAVY, dotWidth),
];
const nameMarks = towns.map((town, i) => label(town, names[i], { colour: NAVY, shift: [0, -10], size: 11 }));
const land = area(clip.flat(), GREEN, { fill: '#cfe6cf', opacity: 1 });

drawFigure(
  'guide-map.svg',
  'Ten towns on an island with a lake, and the land that is nearest to each',
  [
    { caption: 'The outline and the towns', marks: [land, dots(towns, NAVY, 5), ...nameMarks] },
    { caption: 'The land that is nearest to each town', marks: [...districts(5), ...nameMarks] },
  ],
  { height: 290, alike: true },
);
