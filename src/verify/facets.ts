// Checks the facets of an exact hull: their vertices, neighbours and planes.
import { ROUNDOFF } from '../../predicates/float.js';
import { toDirection } from '../../predicates/integers.js';
import { levelSign } from '../../predicates/level.js';
import type { Faces } from '../core/boundary.js';
import { listAt, lookedUp } from '../core/lists.js';
import { outlinesOf, type Outlines } from '../hull/facet-outlines.js';
import { exactNormal } from '../hull/normals.js';
import type { HullShape } from '../hull/shape.js';
import type { Facet } from '../hull/types.js';
import type { Cloud } from '../points/cloud.js';
import type { Faults } from './faults.js';
import { sameOrder } from './members.js';
import { checkPlaneForm, reportAboveOuter, checkInner } from './planes.js';

/** Holds the claimed facets against the true ones of a shape that is known to be the points' hull. */
export function checkFacets(
  facets: readonly Facet[],
  shape: HullShape,
  faces: Faces,
  points: Cloud,
  faults: Faults,
): void {
  if (facets.length !== faces.count) {
    return faults.add('facets', `There are ${facets.length} facets, but the hull has ${faces.count}.`);
  }
  const own = outlinesOf(shape, faces);
  const outlines = { ...own, vertices: lookedUp(own.vertices, shape.ids) };
  const faceOf = matchFacets(facets, outlines, faults);
  if (!faceOf) return;
  facets.forEach((claimed, facet) => {
    const face = faceOf[facet];
    const vertices = listAt(outlines.vertices, face);
    const ordered = shape.rank === 2 ? sameOrder : shape.rank === 3 ? sameCycle : sameSet;
    if (!ordered(claimed.vertices, vertices)) {
      faults.add('facets', `The vertices of facet ${facet} are not counter-clockwise from outside.`, { facet });
    }
    const neighbors = Array.from(claimed.neighbors, (neighbor) => faceOf[neighbor]);
    const around = listAt(outlines.neighbors, face);
    const shift = Math.max(0, vertices.indexOf(claimed.vertices[0]));
    const matchesEdges =
      shape.rank !== 3 || neighbors.every((other, k) => other === around[(k + shift) % around.length]);
    if (!sameSet(neighbors, around) || !matchesEdges) {
      faults.add('neighbors', `Facet ${facet} does not name the facets that it borders.`, { facet });
    }
    if (!checkPlaneForm(claimed, points.dimension, `facet ${facet}`, { facet }, faults)) return;
    checkInner(claimed, points, vertices, `facet ${facet}`, { facet }, faults);
    if (faults.isFull('plane') || outerIsProven(claimed, shape, outlines.simplexOf[face])) return;
    const above = shape.ids.find(
      (id) => levelSign(claimed, points.coordinates, id * points.dimension, claimed.outer) > 0,
    );
    if (above !== undefined) reportAboveOuter(above, `facet ${facet}`, { facet }, faults);
  });
}

/** For each claimed facet, the true one with the same vertices. Null, with faults, unless that is one to one. */
function matchFacets(facets: readonly Facet[], { vertices }: Outlines, faults: Faults): Int32Array | null {
  const keyOf = (list: ArrayLike<number>): string => Float64Array.from(list).sort().join();
  const faceOf = new Int32Array(facets.length).fill(-1);
  const unmatched = new Map<string, number>();
  facets.forEach((claimed, facet) => {
    if (sameOrder(claimed.vertices, listAt(vertices, facet))) faceOf[facet] = facet;
    else unmatched.set(keyOf(listAt(vertices, facet)), facet);
  });
  facets.forEach((claimed, facet) => {
    if (faceOf[facet] >= 0) return;
    const key = keyOf(claimed.vertices);
    faceOf[facet] = unmatched.get(key) ?? -1;
    if (!unmatched.delete(key)) faults.add('facets', `Facet ${facet} is not a facet of the hull.`, { facet });
  });
  return faceOf.includes(-1) ? null : faceOf;
}

/**
 * Proves in constant time that the whole hull is under a facet's outer plane. The claimed normal is a multiple of the
 * true one, along which no point is above the facet, plus a remainder that can add little across the bounding box.
 */
function outerIsProven(facet: Facet, shape: HullShape, simplex: number): boolean {
  const { cloud, corners, rank } = shape;
  const { normal } = facet;
  const { direction } = toDirection(exactNormal(shape, shape.corners, simplex));
  const main = direction.reduce((best, entry, k) => (Math.abs(entry) > Math.abs(direction[best]) ? k : best), 0);
  const multiple = normal[main] / direction[main];
  if (!(multiple > 0)) return false;
  let drift = 0;
  direction.forEach((entry, k) => {
    // The direction and its multiple are each rounded once, and may underflow.
    const remainder = Math.abs(normal[k] - multiple * entry) + 3 * ROUNDOFF * Math.abs(multiple * entry) + 2 ** -100;
    drift += 2 * remainder * (cloud.max[k] / 2 - cloud.min[k] / 2) + 2 * Number.MIN_VALUE;
  });
  const ceiling = facet.outer - (1.01 * drift + 4 * ROUNDOFF * Math.abs(facet.outer));
  const own = corners.subarray(simplex * rank, (simplex + 1) * rank);
  return (
    !Number.isNaN(ceiling) && own.some((at) => levelSign(facet, cloud.coordinates, at * cloud.dimension, ceiling) <= 0)
  );
}

function sameCycle(a: ArrayLike<number>, b: Int32Array): boolean {
  const shift = b.indexOf(a[0]);
  return b.every((item, i) => item === a[(i - shift + b.length) % b.length]);
}

function sameSet(a: ArrayLike<number>, b: Int32Array): boolean {
  return sameOrder(a, b) || sameOrder(Float64Array.from(a).sort(), b.slice().sort());
}
