// Checks that the vertices of a claimed hull enclose every point.
import { flatOrientation } from '../../predicates/orientation.js';
import { positionsByKey, type Lists } from '../core/lists.js';
import { Descent } from '../hull/descent.js';
import type { Cloud } from '../points/cloud.js';
import { reportAbove, type ClaimedSurface } from './convexity.js';
import type { Faults } from './faults.js';

/**
 * Checks that each point is in the hull of the surface's vertices, which have full rank. Quickhull only suggests where
 * to look: a point passes when it is shown to lie in a simplex of vertices, or else under every claimed simplex.
 */
export function checkContainment(surface: ClaimedSurface, lowestOfEquals: boolean, faults: Faults): void {
  const { cloud, corners, vertices, side } = surface;
  const { coordinates, dimension } = cloud;
  if (vertices.length === cloud.count) return;
  const finder = new SimplexFinder(cloud.subset(vertices));
  for (let point = 0, next = 0; point < cloud.count && !faults.isFull('outside'); point++) {
    if (point === vertices[next]) {
      next++;
    } else if (finder.find(coordinates, point * dimension)) {
      const twin = lowestOfEquals ? finder.cornerEqualTo(coordinates, point * dimension) : -1;
      if (twin >= next) reportDuplicate(faults, vertices[twin], point);
    } else {
      let simplex = corners.length / dimension - 1;
      while (simplex >= 0 && side(simplex, coordinates, point * dimension) <= 0) simplex--;
      if (simplex >= 0) reportAbove(faults, point, simplex);
      else if (!faults.none) faults.add('outside', `Point ${point} is outside the hull of the vertices.`, { point });
    }
  }
}

export function reportDuplicate(faults: Faults, vertex: number, earlier: number): void {
  faults.add('duplicate', `Vertex ${vertex} equals point ${earlier}, which should stand for it.`, { point: vertex });
}

/** Finds a simplex of vertices that holds a point. */
class SimplexFinder {
  private readonly vertices: Cloud;
  private readonly descent: Descent;
  /** List c + 1 has the facets that cone c replaced. */
  private readonly replaced: Lists;
  /** The corner of the initial simplex that is not on facet 0. */
  private readonly firstTip: number;
  /** The simplex that was tried last, and its coordinates. */
  private readonly simplex: number[] = [];
  private readonly trial: number[] = [];

  constructor(vertices: Cloud) {
    this.vertices = vertices;
    this.descent = new Descent(vertices);
    const { corners, replacedBy, facetCount, apexes } = this.descent.history;
    const keys = replacedBy.subarray(0, facetCount).map((cone) => cone + 1);
    this.replaced = positionsByKey(keys, apexes.length + 1);
    const base = corners.subarray(0, vertices.dimension);
    this.firstTip = corners[corners.findIndex((corner) => !base.includes(corner))];
  }

  /** A point that a cone took in lies between its apex and one of the facets that it replaced. */
  find(point: Float64Array, at: number): boolean {
    const { descent, replaced, vertices } = this;
    if (!vertices.boxHolds(point, at) || descent.escapes(point, at, false)) return false;
    const { cone, history } = descent;
    if (cone === 0) return this.holds(0, this.firstTip, point, at);
    for (let i = replaced.starts[cone + 1]; i < replaced.starts[cone + 2]; i++) {
      if (this.holds(replaced.items[i], history.apexes[cone], point, at)) return true;
    }
    return false;
  }

  /** The corner of the simplex just found that is this very point, or −1. */
  cornerEqualTo(point: Float64Array, at: number): number {
    const { coordinates, dimension } = this.vertices;
    for (const corner of this.simplex) {
      let k = 0;
      while (k < dimension && coordinates[corner * dimension + k] === point[at + k]) k++;
      if (k === dimension) return corner;
    }
    return -1;
  }

  private holds(facet: number, tip: number, point: Float64Array, at: number): boolean {
    const { simplex, trial } = this;
    const { coordinates, dimension } = this.vertices;
    const place = (i: number, from: Float64Array, start: number): void => {
      for (let k = 0; k < dimension; k++) trial[i * dimension + k] = from[start + k];
    };
    for (let i = 0; i <= dimension; i++) {
      simplex[i] = i < dimension ? this.descent.history.corners[facet * dimension + i] : tip;
      place(i, coordinates, simplex[i] * dimension);
    }
    const turn = flatOrientation(trial, dimension);
    for (let i = 0; i <= dimension; i++) {
      place(i, point, at);
      if (flatOrientation(trial, dimension) === -turn) return false;
      place(i, coordinates, simplex[i] * dimension);
    }
    return turn !== 0;
  }
}
