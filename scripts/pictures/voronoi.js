// Draws the cells on an island before and after Lloyd's relaxation, for docs/voronoi.md. Run it after a build.
import { voronoi } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { area, BLUE, dots, drawFigure, list, ORANGE, rowsOf } from '../figure.js';

const ring = (count, pointAt) => list(count, (i) => pointAt((2 * Math.PI * i) / count));
const coast = ring(90, (angle) => {
  const radius = 0.8 + 0.2 * Math.sin(3 * angle + 1) + 0.1 * Math.sin(7 * angle);
  return [1.4 * radius * Math.cos(angle), radius * Math.sin(angle)];
});
const lake = ring(24, (angle) => [0.2 + 0.35 * Math.cos(angle), 0.16 * Math.sin(angle) + 0.1 * Math.cos(angle)]);
const clip = [coast, lake];

function panelOf(caption, sites) {
  const diagram = voronoi(sites, { clip });
  const rings = sites.flatMap((_, site) => diagram.cell(site).parts.flat());
  return { caption, marks: [area(rings, BLUE), dots(sites, ORANGE, 4)] };
}

const start = rowsOf(generatePoints('ball', 40, { dimension: 2, seed: 3 }), 2).map(([x, y]) => [2.2 * x, 1.4 * y]);
let sites = start;
for (let round = 0; round < 50; round++) {
  const diagram = voronoi(sites, { clip });
  sites = sites.map((site, i) => [...(diagram.cell(i).centroid ?? site)]);
}
const panels = [panelOf('clip', start), panelOf('after 50 rounds of moving each site to its centroid', sites)];
drawFigure('clipped.svg', 'Voronoi cells on an island with a lake', panels, { height: 270, alike: true });
