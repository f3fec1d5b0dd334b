// Draws the picture of the guide "Fuzzing your own code".
import { orient2d } from 'hullwright/predicates';
import { area, BLUE, dashes, dots, drawFigure, GREEN, GREY, label, ORANGE } from '../../figure.js';
import { runGuide } from './run-guide.js';

const { failure, giftWrap, floatTurn } = await runGuide('Fuzzing your own code', ['failure', 'giftWrap', 'floatTurn']);
const [wrong, right] = [floatTurn, orient2d].map((turn) => giftWrap(failure, turn));
const missed = right.filter((corner) => !wrong.includes(corner));

const top = Math.max(...failure.map(([, y]) => y));
const pointMarks = [
  dots(failure, GREY, 7),
  ...failure.map(([x, y]) => {
    const placing = y === top ? { anchor: 'start', shift: [12, 3] } : { anchor: 'end', shift: [-8, -8] };
    return label([x, y], `(${x.toFixed(1)}, ${y.toFixed(1)})`, placing);
  }),
];
const missedMarks = missed.flatMap((point) => [
  dots([point], ORANGE, 9),
  label(point, 'left out', { colour: ORANGE, anchor: 'start', shift: [10, 0] }),
]);

drawFigure(
  'guide-fuzz.svg',
  'Four points, the hull that floating point gives, which leaves one of them out, and the true hull',
  [
    {
      caption: 'With floatTurn',
      marks: [dashes([[...right, right[0]]], GREY), area([wrong], BLUE), ...pointMarks, ...missedMarks],
      margin: 24,
    },
    { caption: 'With the exact orient2d', marks: [area([right], GREEN), ...pointMarks], margin: 24 },
  ],
  { height: 230, alike: true },
);
