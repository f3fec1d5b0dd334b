// The cells of a sphere as simple polygons that tile the rectangle of longitudes and latitudes.
import { directionAt } from '../../../spherical/degrees.js';
import type { SphericalDiagram } from '../../../spherical/types.js';
import { MapArc } from './arc.js';
import { MapCorners } from './map-corners.js';
import { degreesOf, hasCell, ringOf, type Position } from './places.js';
import { closedRings, MAP_AREA, MOST_AREA, wholeMap } from './rectangle.js';
import {
  crossingsOf,
  isCounterClockwise,
  mapArea,
  ringHolds,
  totalArea,
  untwisted,
  withoutRepeats,
} from './simple-ring.js';

/** In square degrees, what a cell may lose or gain by being made simple before its lines are drawn more finely. */
const NEGLIGIBLE_AREA = 1e-9;

export class MapCells {
  /** The longitude and the latitude of each site. */
  readonly sites: Float64Array;
  /** The arcs round each cell. An arc runs counter-clockwise round the first of its sites. */
  private readonly arcs: MapArc[][];

  constructor(private readonly diagram: SphericalDiagram) {
    this.sites = degreesOf(diagram, diagram.points);
    const corners = new MapCorners(diagram, this.sites);
    const unpaired = new Map<number, MapArc>();
    this.arcs = Array.from({ length: diagram.count }, (_, site) => this.makeArcs(site, corners, unpaired));
    // A set takes in what is added while it is read, so a cell is looked at again whenever one of its arcs changes.
    const pending = new Set(this.arcs.keys());
    for (const site of pending) {
      pending.delete(site);
      for (const arc of this.cutWhereWrong(site)) for (const side of arc.sites) pending.add(side);
    }
  }

  /** Counter-clockwise, without a repeated position. There is none for a duplicate, or for a cell within rounding. */
  ringsOf(site: number): Position[][] {
    if (ringOf(this.diagram, site).length === 0) return hasCell(this.diagram, site) ? [wholeMap()] : [];
    return simpleRings(this.roughRings(site));
  }

  private siteAt(site: number): Position {
    return [this.sites[2 * site], this.sites[2 * site + 1]];
  }

  /** `unpaired` has the arcs that one cell has made and the other has yet to take, by their ends. */
  private makeArcs(site: number, corners: MapCorners, unpaired: Map<number, MapArc>): MapArc[] {
    const ring = corners.ringOf(site);
    const direction = directionAt(...this.siteAt(site));
    const keyOf = (from: number, to: number): number => from * this.diagram.vertices.length + to;
    if (ring.length < 3) return [];
    return ring.map((from, k) => {
      const to = ring[(k + 1) % ring.length];
      const arc = unpaired.get(keyOf(to, from)) ?? new MapArc(corners.at(from), corners.at(to));
      if (!unpaired.delete(keyOf(to, from))) {
        arc.subdivide(direction);
        unpaired.set(keyOf(from, to), arc);
      }
      arc.sites.push(site);
      return arc;
    });
  }

  private roughRings(site: number): Position[][] {
    const paths: Position[][] = [];
    for (const arc of this.arcs[site]) {
      paths.push(...(arc.sites[0] === site ? arc.paths : arc.paths.map((path) => [...path].reverse()).reverse()));
    }
    return closedRings(paths).map(withoutRepeats);
  }

  /**
   * The lines of a thin cell can cross, or pass its site on the wrong side. On a meridian where all its arcs have a
   * position they are in their true order, so each arc gets one on the meridians concerned. Those are the meridians of
   * sites and of other positions, so this ends. Returns the arcs that changed.
   */
  private cutWhereWrong(site: number): MapArc[] {
    const rings = this.roughRings(site);
    for (const ring of rings) {
      const crossed = crossingsOf(ring).flat();
      if (crossed.length === 0 && isRightWayRound(ring)) continue;
      const ends = crossed.flatMap((line) => [ring[line], ring[(line + 1) % ring.length]]);
      for (const positions of [ends, ring]) {
        const changed = this.cutAt(site, positions);
        if (changed.length > 0) return changed;
      }
      const refined = this.cutWorstLine(site, ring);
      if (refined) return [refined];
    }
    const place = this.siteAt(site);
    return rings.some((ring) => ringHolds(ring, place)) ? [] : this.cutAt(site, [place]);
  }

  /**
   * An arc along a meridian takes no cut, so the lines of an arc beside it can still stray over it. This halves the line
   * that strays most, if that wins back a good share of the area by which the ring differs from a simple one.
   */
  private cutWorstLine(site: number, ring: Position[]): MapArc | undefined {
    const change = Math.abs(mapArea(ring) - totalArea(simpleRings([ring])));
    const lost = Math.min(change, Math.abs(MAP_AREA - change));
    if (lost < NEGLIGIBLE_AREA) return undefined;
    const cuts = this.arcs[site].flatMap((arc) => arc.possibleCuts().map((cut) => ({ arc, ...cut })));
    const [best] = cuts.sort((a, b) => b.area - a.area);
    return best && best.area > lost / 8 && best.arc.cutAt(best.longitude) ? best.arc : undefined;
  }

  private cutAt(site: number, positions: readonly Position[]): MapArc[] {
    const changed = new Set<MapArc>();
    for (const arc of this.arcs[site]) for (const [longitude] of positions) if (arc.cutAt(longitude)) changed.add(arc);
    return [...changed];
  }
}

/** A ring that rounding has turned inside out runs clockwise, or else round the rest of the map. */
const isRightWayRound = (ring: Position[]): boolean => isCounterClockwise(ring) && mapArea(ring) < MOST_AREA;

const simpleRings = (rings: readonly Position[][]): Position[][] => rings.map(untwisted).filter(isRightWayRound);
