// The diagram that the caller gets: the cells in the caller's order, and their places in the caller's form.
import { describe, invalidInput } from '../../predicates/error.js';
import { pickPoints } from '../core/arrays.js';
import { CellReader } from './cells.js';
import { toLonLats } from './degrees.js';
import { distinctSites } from './distinct-sites.js';
import { cellsOfFew } from './few-cells.js';
import { SphereSites } from './sites.js';
import type { SphericalCell, SphericalCellTable, SphericalDiagram } from './types.js';

export class DiagramOnSphere implements SphericalDiagram {
  readonly lonLat: boolean;
  readonly dimension: number;
  readonly count: number;
  readonly points: Float64Array;
  readonly vertices: Float64Array;
  readonly cellTable: SphericalCellTable;

  constructor(points: Float64Array, lonLat: boolean) {
    this.lonLat = lonLat;
    this.dimension = lonLat ? 2 : 3;
    this.count = points.length / this.dimension;
    this.points = points;
    const { coordinates, ids } = distinctSites(points, lonLat);
    const sites = new SphereSites(coordinates, lonLat);
    const { vertices, centroids, ...lists } =
      sites.count < 3 ? cellsOfFew(sites, ids, this.count) : new CellReader(sites, ids, this.count).readAll();
    this.vertices = lonLat ? toLonLats(vertices) : vertices;
    this.cellTable = {
      ...lists,
      coordinates: pickPoints(this.vertices, this.dimension, new Int32Array(lists.cornerVertices.buffer)),
      centroids: lonLat ? toLonLats(centroids) : centroids,
    };
  }

  cell(site: number): SphericalCell {
    const { count, dimension } = this;
    if (!(Number.isInteger(site) && site >= 0 && site < count)) {
      const advice = count > 0 ? `Give a site's index, from 0 to ${count - 1}.` : 'The diagram has no sites.';
      throw invalidInput(`There is no cell for ${describe(site)}. ${advice}`);
    }
    const { cornerStarts, coordinates, neighborStarts, neighbors, volumes, centroids } = this.cellTable;
    return {
      coordinates: coordinates.subarray(dimension * cornerStarts[site], dimension * cornerStarts[site + 1]),
      neighbors: neighbors.subarray(neighborStarts[site], neighborStarts[site + 1]),
      volume: volumes[site],
      centroid: centroids.subarray(dimension * site, dimension * (site + 1)),
    };
  }
}
