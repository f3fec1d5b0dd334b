// The diagram that the caller gets: the cells in the caller's order, and their places in the caller's form.
import { pickPoints } from '../core/arrays.js';
import { checkSite } from '../sites/check-site.js';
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

  // A view is made sooner from its buffer than by `subarray`.
  readonly #coordinates: ArrayBufferLike;
  readonly #neighbors: ArrayBufferLike;
  readonly #centroids: ArrayBufferLike;

  constructor(points: Float64Array, lonLat: boolean) {
    this.lonLat = lonLat;
    this.dimension = lonLat ? 2 : 3;
    this.count = points.length / this.dimension;
    this.points = copyWithoutMinusZero(points);
    const { coordinates, ids } = distinctSites(this.points, lonLat);
    const sites = new SphereSites(coordinates, lonLat);
    const { vertices, cornerStarts, cornerVertices, neighborStarts, neighbors, volumes, centroids } =
      sites.count < 3 ? cellsOfFew(sites, ids, this.count) : new CellReader(sites, ids, this.count).readAll();
    this.vertices = lonLat ? toLonLats(vertices) : vertices;
    this.cellTable = {
      cornerStarts,
      coordinates: pickPoints(this.vertices, this.dimension, new Int32Array(cornerVertices.buffer)),
      cornerVertices,
      neighborStarts,
      neighbors,
      volumes,
      centroids: lonLat ? toLonLats(centroids) : centroids,
    };
    this.#coordinates = this.cellTable.coordinates.buffer;
    this.#neighbors = neighbors.buffer;
    this.#centroids = this.cellTable.centroids.buffer;
  }

  cell(site: number): SphericalCell {
    const { count, dimension } = this;
    checkSite(site, count);
    const { cornerStarts, neighborStarts, volumes } = this.cellTable;
    const cornerCount = cornerStarts[site + 1] - cornerStarts[site];
    const neighborCount = neighborStarts[site + 1] - neighborStarts[site];
    return {
      coordinates: new Float64Array(this.#coordinates, 8 * dimension * cornerStarts[site], dimension * cornerCount),
      neighbors: new Uint32Array(this.#neighbors, 4 * neighborStarts[site], neighborCount),
      volume: volumes[site],
      centroid: new Float64Array(this.#centroids, 8 * dimension * site, dimension),
    };
  }
}

function copyWithoutMinusZero(values: Float64Array): Float64Array {
  const copy = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) copy[at] = values[at] + 0;
  return copy;
}
