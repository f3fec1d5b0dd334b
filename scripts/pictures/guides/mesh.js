// Draws the picture of the guide "Meshing a polygon".
import { triangulate } from 'hullwright';
import { area, BLUE, dots, drawFigure, label, ORANGE, pointsAt, rowsOf, triangleMark } from '../../figure.js';
import { runGuide } from './run-guide.js';

const { input, mesh, clamped } = await runGuide('Meshing a polygon', ['input', 'mesh', 'clamped']);
const plain = triangulate(input.shape, input.options);

export const meshMarks = (drawn, width) => [
  triangleMark(drawn, width),
  area(drawn.outline().flat(), BLUE, { opacity: 0, width: 2.5 * width }),
];
export { mesh };

const clampedMarks = [
  dots(pointsAt(clamped, rowsOf(mesh.points, 2)), ORANGE, 6),
  label([0, 35], 'clamped', { colour: ORANGE, anchor: 'end', shift: [-8, 0] }),
];
drawFigure(
  'guide-mesh.svg',
  'A plate with three holes, cut into triangles with no added points and as a quality mesh',
  [
    { caption: `With no limits: ${plain.simplices.length / 3} triangles`, marks: meshMarks(plain, 0.6) },
    {
      caption: `With minAngle and maxArea: ${mesh.simplices.length / 3} triangles`,
      marks: [...meshMarks(mesh, 0.6), ...clampedMarks],
    },
  ],
  { height: 260, alike: true },
);
