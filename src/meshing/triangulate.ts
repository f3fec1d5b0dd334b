// `triangulate`: reads the shape, builds its constrained Delaunay triangulation, refines that, and wraps the result.
import { pickPoints } from '../core/arrays.js';
import { largestCoordinate } from '../points/roundoff.js';
import { Chains } from './chains.js';
import { Constrained } from './constrained.js';
import { delaunayMesh } from './delaunay-mesh.js';
import { VertexNumbering } from './numbering.js';
import { areaLimitAt, checkTriangulateOptions, DEFAULT_MAX_ADDED } from './options.js';
import { readHoles, readShape } from './read-shape.js';
import { Criteria, type AreaLimit } from './refine/criteria.js';
import { refine } from './refine/refine.js';
import { labelRegions } from './regions.js';
import { ShapeResult } from './result.js';
import { insertSegments } from './segments/insert-segments.js';
import type { Shape, ShapeMesh, TriangulateOptions } from './types.js';
import { Vertices } from './vertices.js';
import { onAxes, viewOf, type View } from './view.js';
import { Workspace } from './workspace.js';

const NO_HOLES = /* @__PURE__ */ new Float64Array(0);

/**
 * Fills polygons with triangles, keeping their edges and any other segments and points that you give (a constrained
 * Delaunay triangulation). `minAngle` and `maxArea` add points until the triangles are well shaped and small enough.
 * `simplices` has three indices into the result's `points` for each triangle.
 *
 * Rings may run either way. Nothing is forbidden: duplicates, crossings, overlaps, touching holes, points on segments,
 * flat and empty rings.
 *
 * @example
 * ```js
 * import { triangulate } from 'hullwright';
 *
 * const outline = [[0, 0], [4, 0], [4, 4], [0, 4]];
 * const hole = [[1, 1], [3, 1], [3, 3], [1, 3]];
 * const mesh = triangulate({ rings: [outline, hole] });
 * console.log(mesh.simplices.length / 3, mesh.area); // 8 12
 * ```
 */
export function triangulate(shape: Shape, options: TriangulateOptions = {}): ShapeMesh {
  checkTriangulateOptions(options);
  const { minAngle = 0, maxArea = Infinity, maxAdded = DEFAULT_MAX_ADDED } = options;
  const input = readShape(shape, options.dimension);
  const { cloud } = input;
  const fill = options.fill ?? (shape.rings === undefined ? 'hull' : 'evenodd');
  const view = viewOf(input);
  const plane = view.axes.slice(0, 2);
  const holes = options.holes === undefined ? NO_HOLES : onAxes(readHoles(options.holes, cloud.dimension), plane);

  const workspace = new Workspace(cloud.count + input.ends.length / 2);
  const numbering = new VertexNumbering(onAxes(cloud, plane), workspace);
  const { names, xy } = numbering;
  let triangulation: Constrained | null = null;
  let criteria: Criteria | null = null;
  if (names.length > 0) {
    const heights = cloud.dimension === 3 ? onAxes(cloud, view.axes.slice(2)) : input.heights;
    const vertices = new Vertices(xy, names.length, heights && pickPoints(heights, 1, names), view.tilt);
    const mesh = delaunayMesh(vertices, workspace);
    const ends = numbering.verticesOf(input.ends, workspace);
    triangulation = new Constrained(vertices, mesh, new Chains(ends, workspace));
    insertSegments(triangulation, ends, workspace);
    labelRegions(triangulation, fill, input.firstRingSegment, holes, workspace);
  }
  if (triangulation && (minAngle > 0 || maxArea !== Infinity)) {
    criteria = new Criteria(triangulation, minAngle, limitOf(maxArea, view), largestCoordinate(cloud));
    refine(triangulation, criteria, maxAdded);
  }
  const result = new ShapeResult({ input, view, fill, numbering, triangulation, criteria });
  workspace.close();
  return result;
}

/** The caller's function takes the true x and y, which for a face in space need not be the axes of the view. */
function limitOf(maxArea: NonNullable<TriangulateOptions['maxArea']>, { axes }: View): AreaLimit {
  if (typeof maxArea === 'number') return maxArea;
  const xAt = axes.indexOf(0);
  const yAt = axes.indexOf(1);
  return (...place) => areaLimitAt(maxArea, place[xAt], place[yAt]);
}
