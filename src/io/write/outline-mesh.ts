// An outline as a surface for the mesh formats, and as VTK.
import { nextEntry, pickPoints } from '../../core/arrays.js';
import { inSpace } from '../../points/vectors.js';
import { invalidOption } from '../options.js';
import { renumber } from '../shape/used-points.js';
import type { Context } from './format-table.js';
import { isAlphaShape, type SiteOutline } from './outline-rings.js';
import { triangleSurface, type Surface } from './surface.js';
import { vtkGridLines } from './vtk.js';

const titleOf = (outline: SiteOutline): string => (isAlphaShape(outline) ? 'Alpha shape' : 'Concave hull');

/** The triangles of a plane outline, or the boundary of a solid one, on the points that they use. */
export function outlineSurface(outline: SiteOutline, { heights, notes }: Context): Surface {
  const { dimension, points, simplices } = outline;
  if (simplices.length === 0) {
    const cause = isAlphaShape(outline) ? 'The alpha shape is empty' : 'The concave hull has no area';
    throw invalidOption(`${cause}, so there are no triangles for this format. Write json or csv.`);
  }
  const isSolid = isAlphaShape(outline) && dimension === 3;
  const { used, triangles } = renumber(isSolid ? outline.boundary : simplices, points.length / dimension);
  const pinched = isSolid ? countPinchedEdges(triangles, used.length) : 0;
  if (pinched > 0) {
    notes.push(
      `The surface is closed, but not a manifold: it touches itself along ${pinched} of its edges. A larger radius may prevent that.`,
    );
  }
  return triangleSurface(titleOf(outline), pickPoints(inSpace(points, dimension, heights), 3, used), triangles);
}

/** The edges with more than two triangles. Half of an edge's triangles run along it from its lower end. */
function countPinchedEdges(triangles: Uint32Array, vertexCount: number): number {
  const keys = new Float64Array(triangles.length / 2);
  for (let at = 0, count = 0; at < triangles.length; at++) {
    const end = triangles[nextEntry(at)];
    if (triangles[at] < end) keys[count++] = triangles[at] * vertexCount + end;
  }
  return keys.sort().filter((key, at) => key === keys[at + 1] && key !== keys[at - 1]).length;
}

/** The triangles or tetrahedra, on all the points. */
export function outlineVtkLines(outline: SiteOutline, { heights }: Context): Iterable<string> {
  const { dimension, points, simplices } = outline;
  return vtkGridLines(titleOf(outline), inSpace(points, dimension, heights), simplices, dimension);
}
