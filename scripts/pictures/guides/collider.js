// Draws the picture of the guide "A collider from a model".
import { readFileSync } from 'node:fs';
import { approximateHull } from 'hullwright';
import { readPoints } from 'hullwright/io';
import { drawFigure, ORANGE, pointsAt, rowsOf } from '../../figure.js';
import { shaded, viewFrom, wires } from '../space.js';
import { runGuide } from './run-guide.js';

const { colliders } = await runGuide('A collider from a model', ['colliders']);
const { coordinates, faces } = readPoints(readFileSync('examples/lamp.glb'), { faces: true });
const points = rowsOf(coordinates, 3);
const view = viewFrom(0.25, 0.3);

const lamp = shaded(
  faces.map((face) => pointsAt(face, points)),
  view,
);
const whole = approximateHull(points, { maxVertices: 24, cover: true }).hull;
export const lampInColliders = (width) => [...lamp, ...colliders.map(({ hull }) => wires(hull, view, ORANGE, width))];

drawFigure(
  'guide-collider.svg',
  'A lamp, one collider around all of it, and a collider around each of its five meshes',
  [
    { caption: `The model has ${faces.length.toLocaleString('en-US')} triangles`, marks: lamp },
    { caption: 'One collider for all of it', marks: [...lamp, wires(whole, view, ORANGE, 0.7)] },
    { caption: 'A collider for each mesh', marks: lampInColliders(0.7) },
  ],
  { height: 280, alike: true },
);
