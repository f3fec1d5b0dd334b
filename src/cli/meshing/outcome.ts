// What came of a triangulation, and the notes on whatever a user may not expect of it.
import type { ShapeFile } from '../../io/shape/shape-file.js';
import { DEFAULT_MAX_ADDED } from '../../meshing/options.js';
import { triangulate } from '../../meshing/triangulate.js';
import type { ShapeMesh, TriangulateOptions } from '../../meshing/types.js';
import { tell } from '../report.js';

export interface Outcome {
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

export function noteOutcome({ mesh, options, isStopped }: Outcome): void {
  if (mesh.simplices.length === 0) {
    const cause =
      mesh.fill === 'hull' ? 'the points are on one line, or a hole takes all' : `the fill ${mesh.fill} keeps nothing`;
    const mend = mesh.fill === 'hull' ? '' : ' Check that the outline is closed and has an area, or use --fill hull.';
    tell('note', `There are no triangles: ${cause}.${mend}`);
  }
  if (isStopped) {
    tell(
      'note',
      `Refinement stopped at --max-added ${options.maxAdded ?? DEFAULT_MAX_ADDED}. The mesh is valid, but ` +
        `${mesh.skinny.length} of its triangles miss the angle or the area. Raise that limit, or ask for less.`,
    );
  }
  noteLostHeights(mesh);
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
