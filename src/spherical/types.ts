// The public types of Voronoi cells on a sphere.

export interface SphericalVoronoiOptions {
  /** Whether the points are degrees of longitude and latitude, in that order. Otherwise they are directions in space. */
  readonly lonLat?: boolean;
  /** Never needed, also for flat input: it is 2 with `lonLat`, and otherwise 3. */
  readonly dimension?: number;
}

/** Places are unit vectors, or with `lonLat` a longitude above −180 and up to 180, and a latitude. */
export interface SphericalCell {
  /**
   * The corners, counter-clockwise from outside, each joined to the next by the shorter arc of a great circle. An edge
   * of over 170° has its midpoint as a corner too. There are none for a duplicate site, or for the whole sphere.
   */
  readonly coordinates: Float64Array;
  /** The ascending sites whose cells share an edge with this one. Each lists this site too. */
  readonly neighbors: Uint32Array;
  /** The area on the unit sphere, of 4π in all. */
  readonly volume: number;
  /** The place above the centre of mass. It is NaN for an empty cell, and the site for the whole sphere. */
  readonly centroid: Float64Array;
}

/** Every cell in flat arrays. Cell i has the corners from `cornerStarts[i]` up to `cornerStarts[i + 1]`, and so on. */
export interface SphericalCellTable {
  readonly cornerStarts: Uint32Array;
  /** `dimension` numbers for each corner. */
  readonly coordinates: Float64Array;
  /** For each corner, its number among the diagram's `vertices`. */
  readonly cornerVertices: Uint32Array;
  readonly neighborStarts: Uint32Array;
  readonly neighbors: Uint32Array;
  readonly volumes: Float64Array;
  /** `dimension` numbers for each site. */
  readonly centroids: Float64Array;
}

/** A Voronoi diagram on the unit sphere. A cell's arrays are views of the table: copy before changing one. */
export interface SphericalDiagram {
  readonly lonLat: boolean;
  /** The numbers for each place: 2 with `lonLat`, and otherwise 3. */
  readonly dimension: number;
  /** The number of sites, and so of cells. */
  readonly count: number;
  /** A copy of the caller's points. */
  readonly points: Float64Array;
  /** The corners of all the cells, each once. */
  readonly vertices: Float64Array;
  readonly cellTable: SphericalCellTable;
  cell(site: number): SphericalCell;
}
