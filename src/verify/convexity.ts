// Checks that a closed surface is convex, at each ridge and as a whole.
import { determinant } from '../../predicates/integer-matrix.js';
import { edgeVectors, toIntegers } from '../../predicates/integers.js';
import type { SideTest } from '../planes/sides.js';
import type { Cloud } from '../points/cloud.js';
import type { Faults } from './faults.js';
import { ridgeAt } from './ridges.js';

/** Simplices over all the points, projected to where they have full rank. */
export interface ClaimedSurface {
  readonly cloud: Cloud;
  readonly corners: Int32Array;
  /** The ascending points in `corners`. */
  readonly vertices: Int32Array;
  readonly side: SideTest;
}

export function reportAbove(faults: Faults, point: number, simplex: number): void {
  faults.add('outside', `Point ${point} is above simplex ${simplex}.`, { point, simplex });
}

export function checkRidges({ cloud, corners, side }: ClaimedSurface, partners: Int32Array, faults: Faults): void {
  const { coordinates, dimension } = cloud;
  for (let at = 0; at < corners.length && !faults.isFull('concave'); at++) {
    const simplex = Math.floor(at / dimension);
    if (partners[at] < at || side(simplex, coordinates, corners[partners[at]] * dimension) <= 0) continue;
    const ridge = ridgeAt(corners, dimension, at);
    faults.add('concave', `The ridge on points ${ridge.join(', ')} of simplex ${simplex} is concave.`, {
      ridge,
      simplex,
    });
  }
}

/**
 * A closed surface with convex ridges can still wind several times. It is convex if, as well, it faces away from some
 * point o and one ray from o meets it once (Mehlhorn and others, "Checking geometric programs").
 *
 * Here o is the centre of simplex 0 and one vertex below it, and the ray goes through the centre x of simplex 0. With
 * those corners under every plane, another simplex can meet the ray no sooner than x; with every vertex under simplex
 * 0, no later. So it would have to be coplanar with simplex 0, and hold x.
 */
export function checkWinding({ cloud, corners, vertices, side }: ClaimedSurface, faults: Faults): void {
  const { coordinates, dimension } = cloud;
  const sideOf = (simplex: number, point: number): number => side(simplex, coordinates, point * dimension);
  const base = Array.from(corners.subarray(0, dimension));
  const apex = vertices.find((vertex) => sideOf(0, vertex) !== 0);
  if (apex === undefined) {
    return faults.add('flat', 'Simplex 0 is flat, or every vertex is on its plane.', { simplex: 0 });
  }
  const reference = [...base, apex];
  for (let simplex = 0; simplex < corners.length / dimension; simplex++) {
    let above = -1;
    let below = -1;
    for (const point of reference) {
      const sign = sideOf(simplex, point);
      if (sign > 0) above = point;
      else if (sign < 0 && below < 0) below = point;
    }
    if (above >= 0 && below >= 0) reportAbove(faults, above, simplex);
    else if (above >= 0) faults.add('orientation', `Simplex ${simplex} faces inward.`, { simplex });
    else if (below < 0) faults.add('flat', `Simplex ${simplex} is flat.`, { simplex });
    else if (below === apex && simplex > 0 && coversCentre(cloud, corners, simplex, apex)) {
      faults.add('overlap', `Simplex ${simplex} overlaps simplex 0: the surface winds more than once.`, { simplex });
    }
  }
  if (sideOf(0, apex) > 0) return;
  for (const vertex of vertices) if (sideOf(0, vertex) > 0) reportAbove(faults, vertex, 0);
}

/** Whether a simplex on the plane of simplex 0 holds that one's centre. The apex is off the plane. */
function coversCentre(cloud: Cloud, corners: Int32Array, simplex: number, apex: number): boolean {
  const { dimension } = cloud;
  const own = cloud.gather(corners, simplex * dimension, dimension);
  const { integers } = toIntegers([...cloud.point(apex), ...own, ...cloud.gather(corners, 0, dimension)]);
  const edges = edgeVectors(integers, dimension);
  // Seen from the apex, the sum of simplex 0's corners points at its centre.
  const toCentre = edges.slice(dimension).reduce((sum, edge) => sum.map((entry, k) => entry + edge[k]));
  const volumeWithout = (replaced: number): bigint =>
    determinant(edges.slice(0, dimension).map((edge, i) => [...(i === replaced ? toCentre : edge)]));
  const whole = volumeWithout(-1);
  return toCentre.every((_, i) => volumeWithout(i) * whole >= 0n);
}
