// Tells the two kinds of mesh apart, and finds again how a triangulation's sites were posed.
import type { Triangulation } from '../delaunay/types.js';
import type { ShapeMesh } from '../meshing/types.js';
import { Cloud } from '../points/cloud.js';
import { poseProblem, type Problem } from '../sites/problem.js';

function isMesh(value: unknown): value is Triangulation | ShapeMesh {
  const mesh = value as Partial<Triangulation> | null | undefined;
  return typeof mesh?.locateAll === 'function' && mesh.points instanceof Float64Array && 'representative' in mesh;
}

export const isTriangulation = (value: unknown): value is Triangulation => isMesh(value) && 'rank' in value;

export const isShapeMesh = (value: unknown): value is ShapeMesh => isMesh(value) && 'segmentAt' in value;

/** The same flat and places that the triangulation was built on. */
export const problemOf = (mesh: Triangulation): Problem => poseProblem(new Cloud(mesh.points, mesh.dimension), mesh);
