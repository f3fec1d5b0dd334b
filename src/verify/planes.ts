// Checks the form of a claimed plane, and that its band holds the points that it should.
import { levelSign } from '../../predicates/level.js';
import { bandsOfPlanes, centrumsOf } from '../hull/plane-rows.js';
import type { Plane, ThickFacet } from '../hull/types.js';
import { Cloud } from '../points/cloud.js';
import { dot } from '../points/vectors.js';
import { PlaneTree } from '../quickhull/merged/plane-tree.js';
import type { Faults } from './faults.js';

/** The facet that a plane belongs to, if any. */
interface Owner {
  readonly facet?: number;
}

/** Whether a plane has numbers to check: a unit normal, a finite offset, and a band. */
export function checkPlaneForm(plane: Plane, dimension: number, name: string, owner: Owner, faults: Faults): boolean {
  const { normal, offset, inner, outer } = plane;
  let squares = 0;
  for (let k = 0; k < dimension; k++) squares += normal?.[k] * normal?.[k];
  const sound =
    normal?.length === dimension && Math.abs(squares - 1) < 1e-12 && Number.isFinite(offset) && inner <= outer;
  if (!sound) faults.add('plane', `The plane of ${name} lacks a unit normal, a finite offset or inner ≤ outer.`, owner);
  return sound;
}

export function checkInner(
  plane: Plane,
  { coordinates, dimension }: Cloud,
  points: Iterable<number>,
  name: string,
  owner: Owner,
  faults: Faults,
): void {
  for (const point of points) {
    if (levelSign(plane, coordinates, point * dimension, plane.inner) >= 0) continue;
    return faults.add('plane', `Point ${point} is below the inner plane of ${name}.`, { point, ...owner });
  }
}

export function reportAboveOuter(point: number, name: string, owner: Owner, faults: Faults): void {
  faults.add('plane', `Point ${point} is above the outer plane of ${name}.`, { point, ...owner });
}

/** Checks that some points, whose hull holds all the others, are within the band of each of `count` equalities. */
export function checkEqualities(
  equalities: readonly Plane[],
  count: number,
  cloud: Cloud,
  points: Int32Array,
  faults: Faults,
): void {
  const { coordinates, dimension } = cloud;
  if (equalities.length !== count) faults.add('plane', `There are ${equalities.length} equalities, not ${count}.`);
  equalities.forEach((plane, i) => {
    const name = `equality ${i}`;
    if (!checkPlaneForm(plane, dimension, name, {}, faults)) return;
    // The empty set has d + 1 equalities, which cannot be orthogonal.
    const skew =
      points.length > 0 && equalities.slice(0, i).some(({ normal }) => Math.abs(dot(normal, plane.normal)) > 1e-9);
    if (skew) faults.add('plane', `The plane of ${name} is not orthogonal to the others.`);
    checkInner(plane, cloud, points, name, {}, faults);
    const above = points.find((point) => levelSign(plane, coordinates, point * dimension, plane.outer) > 0);
    if (above !== undefined) reportAboveOuter(above, name, {}, faults);
  });
}

/** A tree that finds the facets whose inner plane a point is on or above. There is at least one facet. */
export function innerPlaneTree(facets: readonly ThickFacet[], dimension: number): PlaneTree {
  const { rows, inners } = bandsOfPlanes(facets, dimension);
  return new PlaneTree(rows, inners, new Cloud(centrumsOf(facets, dimension), dimension));
}
