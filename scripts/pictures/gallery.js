// Draws the README's picture: a hull around a part, and the results of four guides.
import { readFileSync } from 'node:fs';
import { convexHull } from 'hullwright';
import { readPoints } from 'hullwright/io';
import { area, drawFigure, ORANGE, pointsAt, rowsOf } from '../figure.js';
import { lampInColliders } from './guides/collider.js';
import { districts } from './guides/map.js';
import { mesh, meshMarks } from './guides/mesh.js';
import { terrainMarks } from './guides/terrain.js';
import { shaded, viewWithZUp, wires } from './space.js';

function bracketInHull() {
  const { coordinates, faces } = readPoints(readFileSync('examples/bracket.stl'), { faces: true });
  const points = rowsOf(coordinates, 3);
  const triangles = faces.map((face) => pointsAt(face, points));
  const hull = convexHull(points, { mode: 'merged', tolerance: 'auto' });
  const view = viewWithZUp(0.2, 0.12);
  const silhouette = convexHull(points.map((point) => view(point).slice(0, 2)));
  return [
    ...shaded(triangles, view),
    wires(hull, view, ORANGE, 0.25),
    area([rowsOf(silhouette.coordinates, 2)], ORANGE, { opacity: 0 }),
  ];
}

drawFigure(
  'gallery.svg',
  'A hull around a part, colliders around a lamp, a quality mesh, Voronoi cells on an island, and a terrain',
  [
    { caption: 'Convex hulls', marks: bracketInHull(), margin: 7 },
    { caption: 'Colliders', marks: lampInColliders(0.45), share: 0.85, margin: 10 },
    { caption: 'Quality meshes', marks: meshMarks(mesh, 0.35), margin: 7 },
    { caption: 'Voronoi cells', marks: districts(3.5), share: 1.05, margin: 7 },
    { caption: 'Terrains', marks: terrainMarks(0.35), share: 1.15, margin: 7 },
  ],
  { height: 170 },
);
