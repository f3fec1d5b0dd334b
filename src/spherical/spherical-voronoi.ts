// `sphericalVoronoi`: checks the input, and makes the diagram.
import { invalidInput } from '../../predicates/error.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { loadCloud } from '../points/cloud.js';
import { openPoints, rowDimension, type Points } from '../points/source.js';
import { DiagramOnSphere } from './diagram.js';
import type { SphericalDiagram, SphericalVoronoiOptions } from './types.js';

/**
 * Divides the unit sphere into one cell for each point: all places that are nearer to it than to any other. Points are
 * directions of any length, or with `lonLat` degrees of longitude and latitude. A cell's `volume` is its area.
 *
 * @example
 * ```js
 * import { sphericalVoronoi } from 'hullwright';
 *
 * const diagram = sphericalVoronoi([[0, 90], [0, 0], [120, 0], [-120, 0], [0, -90]], { lonLat: true });
 * console.log(diagram.cell(0).neighbors.join()); // 1,2,3
 * ```
 */
export function sphericalVoronoi(points: Points, options: SphericalVoronoiOptions = {}): SphericalDiagram {
  checkOptionNames(options, ['lonLat', 'dimension']);
  const { lonLat = false } = options;
  if (typeof lonLat !== 'boolean') throw badOption('lonLat', lonLat, 'true or false');
  const dimension = lonLat ? 2 : 3;
  if (options.dimension !== undefined && options.dimension !== dimension) {
    throw badOption('dimension', options.dimension, '2 with the option lonLat, and otherwise 3');
  }
  const first: unknown = points?.[0];
  const width = typeof first === 'object' && first !== null ? rowDimension(first) : dimension;
  if (width !== dimension) {
    const forms = 'Give three for a direction, or a longitude and a latitude with the option lonLat.';
    throw invalidInput(`Point 0 has ${width} coordinates. ${forms}`);
  }
  return new DiagramOnSphere(loadCloud(openPoints(points, dimension)).coordinates, lonLat);
}
