// What came of a triangulation, and the notes on whatever a user may not expect of it.
import type { ShapeFile } from '../../io/shape/shape-file.js';
import { renumber } from '../../io/shape/used-points.js';
import { DEFAULT_MAX_ADDED } from '../../meshing/options.js';
import { triangulate } from '../../meshing/triangulate.js';
import type { ShapeMesh, TriangulateOptions } from '../../meshing/types.js';
import { tell } from '../report.js';

export interface MeshOutcome {
  readonly mesh: ShapeMesh;
  readonly input: ShapeFile & { readonly source: string };
  readonly options: TriangulateOptions;
  readonly isRefined: boolean;
  /** Whether refinement used up `maxAdded` before it was done. */
  readonly isStopped: boolean;
}

export const addedTo = ({ points, dimension, representative }: ShapeMesh): number =>
  points.length / dimension - representative.length;

export function isStopped(mesh: ShapeMesh, { shape }: ShapeFile, options: TriangulateOptions): boolean {
  const { maxAdded = DEFAULT_MAX_ADDED, dimension } = options;
  if (mesh.skinny.length === 0 || addedTo(mesh) < maxAdded) return false;
  // The points at crossings do not count toward the limit, and only an unrefined mesh tells their number.
  return addedTo(mesh) - addedTo(triangulate(shape, { dimension })) >= maxAdded;
}

export function noteOutcome({ mesh, input, options, isStopped }: MeshOutcome): void {
  if (mesh.simplices.length === 0) tell('note', `There are no triangles: ${whyEmpty(mesh, options)}`);
  if (isStopped) {
    tell(
      'note',
      `Refinement stopped at --max-added ${options.maxAdded ?? DEFAULT_MAX_ADDED}. The mesh is valid, but ` +
        `${mesh.skinny.length} of its triangles miss the angle or the area. Raise that limit, or ask for less.`,
    );
  }
  if (input.polygonOf) noteOutsiders(mesh, input.shape.points.length / mesh.dimension);
  noteLostHeights(mesh);
}

/** The first `count` points of the mesh are those of no polygon. */
function noteOutsiders({ points, dimension, simplices, representative, fill }: ShapeMesh, count: number): void {
  if (count === 0 || fill === 'hull' || simplices.length === 0) return;
  const { used, indexOf } = renumber(simplices, points.length / dimension);
  const outside = representative.subarray(0, count).filter((point) => used[indexOf[point]] !== point).length;
  if (outside === 0) return;
  tell('note', `Points and ends of segments outside the polygons: ${outside}. To mesh those too, use --fill hull.`);
}

function whyEmpty({ points, fill }: ShapeMesh, { holes }: TriangulateOptions): string {
  if (points.length === 0) return 'the input has no points.';
  const orHoles = holes ? ', or the holes take all' : '';
  if (fill === 'hull') return `the points are on one line${orHoles}.`;
  return `the fill ${fill} keeps nothing${orHoles}. Check that the outline is closed and has an area, or use --fill hull.`;
}

function noteLostHeights({ heights, representative, points }: ShapeMesh): void {
  const lost = heights ? representative.filter((first, point) => heights[first] !== heights[point]) : [];
  if (lost.length === 0) return;
  const place = points.subarray(2 * lost[0], 2 * lost[0] + 2).join(', ');
  tell(
    'note',
    `Points with the x and y of an earlier one but another height: ${lost.length}, the first at ${place}. ` +
      'A terrain has one height at each place, so the earlier one counts.',
  );
}
