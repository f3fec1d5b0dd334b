// Preparata and Hong's algorithm in space: the hull of the perturbed points, and then of the extreme ones among them.
import type { Boundary } from '../../core/boundary.js';
import type { HullProblem } from '../run.js';
import type { Signs } from '../signs.js';
import { sortDistinct } from '../sorting.js';
import { Divider } from './divider.js';
import type { EdgeMesh } from './edge-mesh.js';

/**
 * The perturbed hull can have vertices within the true edges and faces, and flat triangles between them. No three
 * extreme points are collinear, so a second run on those alone has neither.
 */
export function dividedBoundary({ signs, points }: HullProblem): Boundary {
  const divider = new Divider(signs);
  const { mesh } = divider;
  const sorted = sortDistinct(points, signs.compare);
  const start = divider.hullOf(sorted);
  const edges = mesh.reach([start]);
  const spokes = mesh.spokeAtEachVertex(edges);
  const extreme = new Uint8Array(points.length);
  for (const spoke of spokes) extreme[mesh.tail(spoke)] = Number(isExtreme(signs, mesh, spoke));
  const kept = sorted.filter((point) => extreme[point]);
  if (kept.length === spokes.length) return mesh.toBoundary(start, points.length);
  mesh.release(edges);
  return mesh.toBoundary(divider.hullOf(kept), points.length);
}

/** Triangles that are not flat tile the true facets, and a point is extreme just if it is on three of those. */
function isExtreme(signs: Signs, mesh: EdgeMesh, edge: number): boolean {
  const vertex = mesh.tail(edge);
  const planes: number[] = [];
  const holds = (plane: number, point: number): boolean =>
    signs.side(vertex, mesh.head[plane], mesh.apex(plane), point) === 0;
  return mesh.spokes(edge).some((spoke) => {
    const second = mesh.head[spoke];
    const third = mesh.apex(spoke);
    if (planes.some((plane) => holds(plane, second) && holds(plane, third))) return false;
    if (signs.firstTurn(vertex, second, third) !== 0) planes.push(spoke);
    return planes.length === 3;
  });
}
