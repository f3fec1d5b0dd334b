// Draws the picture of the guide "A phase diagram".
import { raycast } from 'hullwright';
import { area, arrow, BLUE, dashes, dots, drawFigure, GREY, label, lines, ORANGE, pointsAt } from '../../figure.js';
import { runGuide } from './run-guide.js';

const guide = await runGuide('A phase diagram', ['phases', 'compositions', 'hull', 'lowerFacets', 'stable', 'floor']);
const { phases, compositions, hull, lowerFacets, stable, floor } = guide;
const ATOMS = 60;

const isStable = (i) => stable.includes(phases[i]);
const colourOf = (i) => (isStable(i) ? BLUE : ORANGE);
const phaseMarks = (i, place, placing) => [
  dots([place], colourOf(i), 8),
  label(place, phases[i].name, { colour: isStable(i) ? GREY : ORANGE, ...placing }),
];

/** Energy against composition, for the phases that have no A. */
function edgePanel() {
  const onEdge = [...phases.keys()].filter((i) => phases[i].atoms[0] === 0);
  const placeOf = (i, energy = phases[i].energy) => [compositions[i][1], energy / 8];
  const lowerHull = onEdge.filter(isStable).map((i) => placeOf(i));
  lowerHull.sort(([a], [b]) => a - b);

  const heights = onEdge
    .filter((i) => !isStable(i))
    .flatMap((i) => {
      const onHull = floor + raycast(hull, [...compositions[i], floor], [0, 0, 1]).enter;
      const text = `${Math.round(phases[i].energy - onHull)} meV above the hull`;
      return [
        lines([[placeOf(i), placeOf(i, onHull)]], ORANGE),
        label(placeOf(i, onHull), text, { colour: ORANGE, anchor: 'start', shift: [10, 16] }),
      ];
    });
  const placingOf = (i) =>
    isStable(i) ? { shift: [0, phases[i].energy < 0 ? -15 : 14] } : { anchor: 'start', shift: [9, 2] };
  const marks = [
    area([lowerHull], 'none', { fill: BLUE, opacity: 0.12 }),
    dashes([[lowerHull[0], lowerHull.at(-1)]], GREY, 0.8),
    lines([lowerHull], BLUE, 2.2),
    arrow([-5, -38], [-5, 0], GREY, 1.5),
    label([-5, -36], 'energy per atom', { anchor: 'start', shift: [8, 0] }),
    label([53, -17], 'lower hull', { colour: BLUE, anchor: 'start', shift: [0, -6] }),
    ...heights,
    ...onEdge.flatMap((i) => phaseMarks(i, placeOf(i), placingOf(i))),
  ];
  return { caption: 'The edge from B to C, seen from the side', marks, margin: 28 };
}

/** The lower facets from above, with A at the top of an equilateral triangle. */
function trianglePanel() {
  const places = compositions.map(([b, c]) => [(c - b) / 2, ((ATOMS - b - c) * Math.sqrt(3)) / 2]);
  function placingOf({ atoms: [a, b, c] }) {
    if (a === 0) return { shift: [0, -15] };
    if (c === 0) return { anchor: 'end', shift: [-9, 3] };
    if (b === 0) return { anchor: 'start', shift: [9, 3] };
    return a === c ? { anchor: 'start', shift: [11, 3], size: 11 } : { shift: [b > c ? -6 : 0, -13], size: 11 };
  }
  const facets = lowerFacets.map(({ vertices }) => pointsAt(vertices, places));
  const marks = [
    area(facets, BLUE, { opacity: 0.12 }),
    ...phases.flatMap((phase, i) => phaseMarks(i, places[i], placingOf(phase))),
  ];
  return { caption: 'All lower facets, with unstable phases in orange', marks, margin: 28 };
}

drawFigure(
  'guide-phases.svg',
  'The lower hull along the edge from B to C, and the triangle of all compositions with its stable phases',
  [edgePanel(), trianglePanel()],
  { height: 300 },
);
