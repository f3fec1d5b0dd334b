// The corners of the cells on the map, without the differences that are no more than rounding.
import { range } from '../../../core/arrays.js';
import { cosOfDegrees, directionAt, RADIANS_PER_DEGREE } from '../../../spherical/degrees.js';
import type { SphericalDiagram } from '../../../spherical/types.js';
import { rootOf, unite } from '../../disjoint-sets.js';
import { ROUNDING_REACH } from './arc.js';
import { chordBetween, degreesOf, ringOf, type Position } from './places.js';

/** In radians, how far a corner may move to a pole, or to the next corner. Thin cells would twist round either. */
const POLE_REACH = 2 ** -36;
const CORNER_REACH = 2 ** -44;
/** A corner moves by less than this share of the distance to its site, so that tiny cells keep their shape. */
const MOST_SHARE = 1e-3;

export class MapCorners {
  private readonly places: Float64Array;
  /** For each vertex, a lower one with which it is united, or itself. */
  private readonly parents: Int32Array;

  /** `sites` has the longitude and the latitude of each site. */
  constructor(
    private readonly diagram: SphericalDiagram,
    sites: Float64Array,
  ) {
    this.places = degreesOf(diagram, diagram.vertices);
    this.parents = range(this.places.length / 2);
    for (let site = 0; site < diagram.count; site++) {
      this.snap(ringOf(diagram, site), directionAt(sites[2 * site], sites[2 * site + 1]));
    }
  }

  at(vertex: number): Position {
    return [this.places[2 * vertex], this.places[2 * vertex + 1]];
  }

  /** The vertices of a cell. United ones count once. */
  ringOf(site: number): number[] {
    const roots = Array.from(ringOf(this.diagram, site), (vertex) => rootOf(this.parents, vertex));
    return roots.filter((root, k) => root !== roots.at(k - 1));
  }

  private snap(ring: Uint32Array, site: readonly number[]): void {
    const directions = Array.from(ring, (vertex) => directionAt(...this.at(vertex)));
    ring.forEach((vertex, k) => {
      const [longitude, latitude] = this.at(vertex);
      const most = MOST_SHARE * chordBetween(directions[k], site);
      // An arc that passes a pole within rounding is led over it, so a corner as near as that must go there too.
      const poleReach = Math.max(2 * ROUNDING_REACH, Math.min(most, POLE_REACH));
      if ((180 - Math.abs(longitude)) * RADIANS_PER_DEGREE < ROUNDING_REACH) this.places[2 * vertex] = 180;
      if (cosOfDegrees(latitude) < poleReach) this.places[2 * vertex + 1] = 90 * Math.sign(latitude);
      const next = (k + 1) % ring.length;
      const isNearNext = chordBetween(directions[k], directions[next]) < Math.min(most, CORNER_REACH);
      if (isNearNext) unite(this.parents, vertex, ring[next]);
    });
  }
}
