// A mesh together with the file that its shape came from, and what several formats need of the two.
import { pickPoints } from '../../../core/arrays.js';
import type { ShapeMesh } from '../../../meshing/types.js';
import { inSpace } from '../../../points/vectors.js';
import { polygonsOfRegions } from '../polygons.js';
import { seedsOfRegions } from '../regions.js';
import type { ShapeFile } from '../shape-file.js';
import { renumber, type Renumbering } from '../used-points.js';

export const TITLE = 'Triangle mesh';

export interface MarkedMesh {
  readonly dimension: number;
  readonly mesh: ShapeMesh;
  readonly input?: ShapeFile;
}

export interface Edge {
  /** A triangle lies to the left of the way from one end to the other. */
  readonly ends: readonly [from: number, to: number];
  /** The lowest input segment along it, or −1. */
  readonly segment: number;
  readonly isBoundary: boolean;
}

/** Each edge once: with `isWall` those on a segment or on the boundary, and otherwise the rest. */
export function* edgesOf({ simplices, neighbors, segmentAt }: ShapeMesh, isWall: boolean): Generator<Edge> {
  for (let at = 0; at < simplices.length; at++) {
    const first = at - (at % 3);
    const isBoundary = neighbors[at] < 0;
    if (3 * neighbors[at] > first || (isBoundary || segmentAt[at] >= 0) !== isWall) continue;
    const ends = [simplices[first + ((at + 1) % 3)], simplices[first + ((at + 2) % 3)]] as const;
    yield { ends, segment: segmentAt[at], isBoundary };
  }
}

/**
 * The points that are corners of triangles, with three coordinates each. A repeated point, or one in a hole, would make
 * a solver's matrix singular.
 */
export function usedPointsOf(mesh: ShapeMesh): Renumbering & { readonly positions: Float64Array } {
  const { points, dimension, heights, simplices } = mesh;
  const renumbering = renumber(simplices, points.length / dimension);
  return {
    ...renumbering,
    positions: pickPoints(inSpace(points, dimension, heights ?? undefined), 3, renumbering.used),
  };
}

/** For each triangle, the attribute of its region in a `.poly` that has regions. Without a seed that is 0, as in Triangle. */
export function attributesOfTriangles({ mesh, input }: MarkedMesh): Float64Array | undefined {
  if (!input?.regions) return undefined;
  const seeds = seedsOfRegions(mesh, input.regions);
  return Float64Array.from(mesh.regionOf, (region) => seeds[region]?.attribute ?? 0);
}

/** For each triangle of a plane map, the polygon that it lies in, or −1. */
export function polygonsOfTriangles({ mesh, input }: MarkedMesh): Int32Array | undefined {
  if (!input?.polygonOf || mesh.dimension !== 2) return undefined;
  const polygons: Float64Array[][] = [];
  input.polygonOf.forEach((polygon, ring) => (polygons[polygon] ??= []).push(input.shape.rings[ring]));
  const owners = polygonsOfRegions(mesh, polygons);
  return mesh.regionOf.map((region) => owners[region]);
}
