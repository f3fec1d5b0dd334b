// The view of the Voronoi cells, within a box around the sites.
import { cached } from '../../core/cache.js';
import { voronoiFormats, writeVoronoi } from '../../io/write/write-voronoi.js';
import { boxAround, boxOnGlobe } from '../../voronoi/box-around.js';
import type { VoronoiDiagram } from '../../voronoi/types.js';
import { voronoi } from '../../voronoi/voronoi.js';
import { freeShade, pick, ringEdges, SHADE_COUNT, type Drawing } from '../drawing.js';
import { contentName, count, measure, timed, type Figure } from '../figures.js';
import type { Frame } from '../frame.js';
import { cutAway, hasArea, productOf, type Scene, type View } from './view.js';

const build = cached(({ subject: { coordinates, dimension, lonLat } }: Scene) => {
  const bounds = (lonLat ? boxOnGlobe : boxAround)(coordinates, dimension);
  return timed(() => {
    const diagram = voronoi(coordinates, { dimension, bounds });
    return { diagram, table: diagram.cellTable };
  });
});

export const cells: View = {
  title: 'Voronoi',
  suits: hasArea,
  run(scene, { value }) {
    const { dimension, attributes } = scene.subject;
    const [{ diagram, table }, time] = build(scene);
    const cut = dimension === 3 ? cutAway(scene, value) : undefined;
    const volumes = table.volumes.filter((_, site) => table.cornerStarts[site + 1] > table.cornerStarts[site]).sort();
    const content = contentName(dimension).toLowerCase();
    const figures: Figure[] = [
      ['Cells', count(volumes.length)],
      [`Least ${content}`, measure(volumes[0] ?? 0, 4)],
      [`Median ${content}`, measure(volumes[volumes.length >> 1] ?? 0, 4)],
      time,
    ];
    const drawing = cellDrawing(diagram, scene.frame, cut?.isKept ?? (() => true));
    return {
      panes: [{ title: 'Voronoi', remark: 'what is nearest to each point', drawing, figures }],
      parameter: cut?.parameter,
      products: [
        productOf('cells', voronoiFormats(), dimension, (format) => writeVoronoi(diagram, { format, attributes })),
      ],
    };
  },
};

/** In the plane every cell, and in space the faces between the kept cells and the rest. */
function cellDrawing(diagram: VoronoiDiagram, frame: Frame, isKept: (site: number) => boolean): Drawing {
  const { cornerStarts, coordinates, neighborStarts, neighbors } = diagram.cellTable;
  const isPlane = diagram.dimension === 2;
  const shadeOf = new Uint8Array(diagram.count).fill(SHADE_COUNT);
  const [triangles, shades, edges]: number[][] = [[], [], []];
  for (let site = 0; site < diagram.count; site++) {
    shadeOf[site] = freeShade(site, neighbors.subarray(neighborStarts[site], neighborStarts[site + 1]), shadeOf);
    const [first, end] = [cornerStarts[site], cornerStarts[site + 1]];
    if (!isKept(site) || first === end) continue;
    const faces = isPlane ? [] : diagram.cell(site).faces.filter(({ neighbor }) => neighbor < 0 || !isKept(neighbor));
    const rings = faces.map(({ vertices }) => vertices.map((corner) => first + corner));
    if (isPlane) rings.push(new Uint32Array(end - first).map((_, corner) => first + corner));
    for (const ring of rings) {
      for (const corner of ringEdges(ring)) edges.push(corner);
      for (let i = 2; i < ring.length; i++) {
        triangles.push(ring[0], ring[i - 1], ring[i]);
        shades.push(shadeOf[site]);
      }
    }
  }
  const corners = frame.placeAll(coordinates);
  const look = isPlane ? 'flat' : 'opaque';
  return { look, triangles: pick(corners, triangles), shades: Uint8Array.from(shades), edges: pick(corners, edges) };
}
