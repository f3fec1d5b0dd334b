// `concaveHull`: one simple ring around plane points that follows their shape.
import { invalidInput } from '../../predicates/error.js';
import { checkDimension, checkOptionNames } from '../core/options.js';
import { openPlanePoints, type Points } from '../points/source.js';
import { defaultMaxEdge } from './concave/default-length.js';
import { Erosion } from './concave/erosion.js';
import { readLength, triangulatedSitesOf, type TriangulatedSites } from './sites.js';
import { volumeWithin } from './volume.js';

export interface ConcaveHullOptions {
  /** Longer edges are eroded where they can be, from 0 to Infinity. The default follows the spacing of the points. */
  readonly maxEdge?: number;
  /** 2, which is also what flat input is taken to have. */
  readonly dimension?: number;
}

export interface ConcaveHull {
  readonly dimension: 2;
  /** As asked, or as it was chosen. */
  readonly maxEdge: number;
  readonly area: number;
  /** A copy of all the caller's points, two numbers for each. */
  readonly points: Float64Array;
  /** The ring's point indices, counter-clockwise from the lowest. For points on one line, its two ends. */
  readonly vertices: Uint32Array;
  /** Three point indices for each Delaunay triangle within the ring, counter-clockwise. */
  readonly simplices: Uint32Array;
}

/**
 * An outline of 2-d points that follows their dents: one counter-clockwise ring that holds every point and never
 * crosses itself. It starts as the convex hull and is pushed inward, longest edge first, while edges exceed `maxEdge`.
 * An edge stays if the ring would otherwise touch itself.
 *
 * @example
 * ```js
 * import { concaveHull } from 'hullwright';
 *
 * const { vertices, area } = concaveHull([[0, 0], [4, 1], [8, 0], [4, 4]], { maxEdge: 6 });
 * console.log(vertices.join(), area); // 0,1,2,3 12
 * ```
 */
export function concaveHull(points: Points, options: ConcaveHullOptions = {}): ConcaveHull {
  checkOptionNames(options, ['maxEdge', 'dimension']);
  checkDimension(options.dimension);
  const asked = readLength('maxEdge', options.maxEdge);
  const source = openPlanePoints(points, options.dimension);
  if (source.count > 0 && source.dimension !== 2) {
    throw invalidInput(
      `A concave hull is for 2-d points, but these are ${source.dimension}-d. Pass two coordinates, or in 3-d use alphaShape.`,
    );
  }
  const sites = triangulatedSitesOf(source);
  const input = { dimension: 2, points: sites.cloud.coordinates } as const;
  if (sites.rank < 2) {
    return { ...input, maxEdge: asked ?? 0, area: 0, vertices: endsOfLine(sites), simplices: new Uint32Array(0) };
  }
  const maxEdge = asked ?? defaultMaxEdge(sites);
  const erosion = new Erosion(sites);
  erosion.erodeTo(maxEdge);
  const vertices = erosion.ring();
  const area = volumeWithin(sites, edgesOfRing(vertices));
  return { ...input, maxEdge, area, vertices, simplices: erosion.triangles() };
}

/** Below rank 2: the two ends, the one point, or none. */
function endsOfLine({ rank, corners, neighbors }: TriangulatedSites): Uint32Array {
  return new Uint32Array(rank < 1 ? corners : corners.filter((_, at) => neighbors[at ^ 1] < 0)).sort();
}

function edgesOfRing(ring: Uint32Array): Uint32Array {
  const edges = new Uint32Array(2 * ring.length);
  for (let at = 0; at < edges.length; at++) edges[at] = ring[((at + 1) >> 1) % ring.length];
  return edges;
}
