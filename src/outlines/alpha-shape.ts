// `alphaShape`: the Delaunay simplices whose circumradius is at most a given one.
import { invalidInput } from '../../predicates/error.js';
import { checkDimension, checkOptionNames } from '../core/options.js';
import { outlineOf } from '../meshing/outline.js';
import { openPoints, type Points } from '../points/source.js';
import { alphaComplex } from './alpha/complex.js';
import { readLength, triangulatedSitesOf } from './sites.js';
import { volumeWithin } from './volume.js';

export interface AlphaShapeOptions {
  /** The largest circumradius to keep, from 0 to Infinity. The default is 1% above the least that leaves no point out. */
  readonly radius?: number;
  /** 2 or 3. Needed only for flat input. */
  readonly dimension?: number;
}

export interface AlphaShape {
  readonly dimension: number;
  /** As asked, or as it was chosen. */
  readonly radius: number;
  /** The area in the plane. */
  readonly volume: number;
  /** A copy of all the caller's points, `dimension` numbers for each. */
  readonly points: Float64Array;
  /** `dimension + 1` point indices for each triangle or tetrahedron, which is positively oriented. */
  readonly simplices: Uint32Array;
  /** For each entry of `simplices`, the simplex opposite that vertex, or −1 on the boundary. */
  readonly neighbors: Int32Array;
  /**
   * `dimension` point indices for each face: edges with the shape on their left, or triangles counter-clockwise from
   * outside.
   */
  readonly boundary: Uint32Array;
  /** The points that lie in no simplex, ascending. */
  readonly outside: Uint32Array;
  /** In the plane, valid polygons: a counter-clockwise ring of point indices, then its clockwise holes. Empty in 3-d. */
  readonly polygons: Uint32Array[][];
}

/**
 * The region that 2-d or 3-d points fill, with its dents, holes and separate pieces. It keeps each triangle or
 * tetrahedron of `delaunay` whose corners lie on a circle or sphere of at most `radius`, decided exactly. A smaller
 * radius follows the points more closely.
 *
 * @example
 * ```js
 * import { alphaShape } from 'hullwright';
 *
 * const shape = alphaShape([[0, 0], [6, 0], [0, 8], [40, 40]], { radius: 5 });
 * console.log(shape.volume); // 24
 * ```
 */
export function alphaShape(points: Points, options: AlphaShapeOptions = {}): AlphaShape {
  checkOptionNames(options, ['radius', 'dimension']);
  checkDimension(options.dimension);
  const asked = readLength('radius', options.radius);
  const source = openPoints(points, options.dimension);
  const { dimension } = source;
  if (dimension !== 2 && dimension !== 3) {
    throw invalidInput(
      `An alpha shape is for 2-d or 3-d points, but these are ${dimension}-d. Pass two or three coordinates.`,
    );
  }
  const sites = triangulatedSitesOf(source);
  const { coordinates } = sites.cloud;
  const complex = alphaComplex(sites, asked);
  const outline = dimension === 2 ? outlineOf(coordinates, complex) : [];
  const polygons = outline.map((rings) => rings.map((ring) => new Uint32Array(ring)));
  return { dimension, volume: volumeWithin(sites, complex.boundary), points: coordinates, ...complex, polygons };
}
