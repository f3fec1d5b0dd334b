// Judges by distances whether a mesh is near a hull.
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { absolute, toDouble } from '../../../predicates/integers.js';
import { listAt } from '../../core/lists.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { Facet } from '../../hull/types.js';
import { Corral, type VertexOracle } from '../../planes/nearest-point.js';
import { Cloud } from '../../points/cloud.js';
import { roundoffOf } from '../../points/roundoff.js';
import { dotAt } from '../../points/vectors.js';
import { lowestAlong, unitFrame } from '../../solids/unit-frame.js';
import { vertexGraph } from '../../solids/vertex-graph.js';
import { roughly, type Finding, type SurfacePatch, type Reference } from './finding.js';
import { coneVolumes, sum } from './surface-patches.js';

/** Of some `others`, the one that is furthest from the hull of the `kept` points, with its distance. */
export function furthestOutside(points: Cloud, kept: readonly number[], others: readonly number[]): [number, number] {
  const { dimension } = points;
  const { coordinates, exponent } = unitFrame(
    new Cloud(points.coordinatesOf(Int32Array.from([...kept, ...others])), dimension),
  );
  const { simplices, rank, vertices } = convexHull(points.coordinatesOf(Int32Array.from(kept)), { dimension });
  const graph = vertexGraph(Int32Array.from(simplices), rank, kept.length);
  let last = vertices[0];
  const descend = (direction: Float64Array): number => {
    const level = (vertex: number): number => dotAt(direction, 0, coordinates, vertex * dimension, dimension);
    for (let from = -1; from !== last;) {
      from = last;
      for (const next of listAt(graph, from)) if (level(next) < level(last)) last = next;
    }
    return last;
  };
  const scan = (direction: Float64Array): number => lowestAlong(direction, coordinates, kept.length);
  const corral = new Corral(dimension);
  const measure = (other: number, lowest: VertexOracle['lowest']): number => {
    const origin = (kept.length + other) * dimension;
    const write: VertexOracle['write'] = (tag, into, at) => {
      for (let k = 0; k < dimension; k++) into[at + k] = coordinates[tag * dimension + k] - coordinates[origin + k];
    };
    corral.size = 0;
    corral.add({ lowest, write }, last, 1);
    corral.approach({ lowest, write }, 0, Infinity);
    return corral.distance();
  };

  // A descent can stop short and so overstate a distance. The largest are measured again by a scan.
  const bounds = others.map((_, other) => [other, measure(other, descend)]).sort((a, b) => b[1] - a[1]);
  let [furthest, greatest] = [0, 0];
  for (const [other, bound] of bounds) {
    if (bound <= greatest) break;
    const distance = Math.min(bound, measure(other, scan));
    if (distance > greatest) [furthest, greatest] = [other, distance];
  }
  return [others[furthest], timesPowerOfTwo(greatest, exponent)];
}

/** Checks in floating point that a closed, outward patch stays near the hull's boundary and goes once around it. */
export function checkNearness(patch: SurfacePatch, reference: Reference, tolerance: number): Finding[] {
  const { points, hull } = reference;
  const allowed = tolerance + 2 * roundoffOf(points);
  const inside = firstFaceInside(patch, reference, allowed);
  if (inside) return [inside];
  if (hull.rank < hull.dimension) return [];
  const volumes = coneVolumes([...patch.corners, ...hull.simplices], reference);
  const whole = absolute(sum(volumes.splice(patch.faces.length)));
  const gap = toDouble(absolute(sum(volumes) - whole), whole, 0);
  // Depth is concave, so no part of a simplex is deeper than `rank` times its centre.
  if (!(gap * hull.volume > hull.rank * allowed * hull.surface)) return [];
  return [{ kind: 'volume', message: `The mesh's volume is off by ${roughly(100 * gap)}% of the hull's.` }];
}

function firstFaceInside(
  { corners, faces }: SurfacePatch,
  { points, hull }: Reference,
  allowed: number,
): Finding | undefined {
  const { dimension, rank, facets } = hull;
  const facetsAt = new Map<number, Facet[]>(Array.from(hull.vertices, (vertex) => [vertex, []]));
  for (const facet of facets) for (const vertex of facet.vertices) facetsAt.get(vertex)?.push(facet);
  const centre = new Float64Array(dimension);
  const depthUnder = ({ normal, offset }: Facet): number => -dotAt(normal, 0, centre, 0, dimension) - offset;
  const isNear = (facet: Facet): boolean => depthUnder(facet) <= allowed;

  for (let simplex = 0; simplex < faces.length; simplex++) {
    const own = corners.subarray(simplex * rank, (simplex + 1) * rank);
    centre.fill(0);
    for (const corner of own) points.point(corner).forEach((value, axis) => (centre[axis] += value / rank));
    if (own.some((corner) => facetsAt.get(corner)?.some(isNear) ?? false) || facets.some(isNear)) continue;
    const depth = facets.reduce((least, facet) => Math.min(least, depthUnder(facet)), Infinity);
    return { kind: 'concave', message: `Face ${faces[simplex] + 1} dips ${roughly(depth)} into the hull.` };
  }
  return undefined;
}
