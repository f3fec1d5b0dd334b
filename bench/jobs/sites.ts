// The jobs on Delaunay triangulations and Voronoi diagrams.
import { delaunay, voronoi, type Triangulation, type VoronoiCell, type VoronoiDiagram } from 'hullwright';
import { splitClouds } from '../clouds.js';
import { SLACK, verifyFault, type Job } from './job.js';

export const triangulation: Job<Triangulation> = {
  unit: 'vertices',
  prepare: (points, options) => () => delaunay(points, options),
  read: (mesh) => mesh.simplices.length + mesh.neighbors.length,
  count: (mesh) => mesh.vertices.length,
  fault: verifyFault,
};

/** Cells that fill the box, with no corner nearer to a neighbouring site than to its own. */
function cellsFault(diagram: VoronoiDiagram, cloud: Float64Array): string | undefined {
  const { dimension } = diagram;
  const sites = splitClouds(cloud, dimension);
  let total = 0;
  for (let site = 0; site < sites.length; site++) {
    const { coordinates, neighbors, volume } = diagram.cell(site);
    total += volume;
    for (let at = 0; at < coordinates.length; at += dimension) {
      const squareTo = (other: number): number => {
        let sum = 0;
        for (let k = 0; k < dimension; k++) {
          const offset = coordinates[at + k] - sites[other][k];
          sum += (diagram.periodic ? offset - Math.round(offset) : offset) ** 2;
        }
        return sum;
      };
      const least = squareTo(site) * (1 - SLACK);
      if (neighbors.some((other) => squareTo(other) < least)) return `A corner of cell ${site} is in another cell.`;
    }
  }
  return Math.abs(total - 1) < SLACK ? undefined : `The cells' volumes sum to ${total}, and not to 1.`;
}

function sumOverCells(diagram: VoronoiDiagram, termOf: (cell: VoronoiCell) => number): number {
  let sum = 0;
  for (let site = 0; site < diagram.count; site++) sum += termOf(diagram.cell(site));
  return sum;
}

function inUnitBox(periodic: boolean): Job<VoronoiDiagram>['prepare'] {
  return (points, options) => {
    const [min, max] = [-0.5, 0.5].map((side) => new Array<number>(options.dimension).fill(side));
    return () => voronoi(points, { ...options, bounds: { min, max }, ...(periodic && { periodic }) });
  };
}

/** The corners of every cell, clipped to the unit box around the origin. */
export const polygons: Job<VoronoiDiagram> = {
  unit: 'corners',
  prepare: inUnitBox(false),
  read: (diagram) => sumOverCells(diagram, ({ coordinates }) => coordinates.length + coordinates[0]),
  count: (diagram) => sumOverCells(diagram, ({ coordinates }) => coordinates.length / diagram.dimension),
  fault: cellsFault,
};

/** The volume and the neighbours of every cell in that box. */
export const volumes: Job<VoronoiDiagram> = {
  ...polygons,
  unit: 'neighbours',
  read: (diagram) => sumOverCells(diagram, ({ volume, neighbors }) => volume + neighbors.length),
  count: (diagram) => sumOverCells(diagram, ({ neighbors }) => neighbors.length),
};

/** The same where the box wraps around. */
export const periodicVolumes: Job<VoronoiDiagram> = { ...volumes, prepare: inUnitBox(true) };
