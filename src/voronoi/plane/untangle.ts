// Moves rounded corners until every ring is a simple counter-clockwise polygon, a segment or a point.
//
// Why that is enough: a corner moves in all its cells at once, and along its wall if it is on one. Each inner edge is
// therefore still run once in each direction, and the rings' winding numbers about a point still add up to the box's.
// A ring without a fault winds 0 or 1 times, so no two cells overlap, and together they cover the box.
//
// Why it ends: each round counts a try or a lift against every ring that has a fault, and its lifts are limited.
// From LAST_TRY on, each try joins two junctions, and junctions never part. There are finitely many, and a ring of one
// junction has no fault. The other moves need no proof: they are there to keep the shifts small.
import { powerOfTwo } from '../../../predicates/float.js';
import type { Bounds } from '../bounds.js';
import type { Sites } from '../sites.js';
import { faultsOf, type Fault } from './faults.js';
import { Junction } from './junction.js';
import { liftsFor } from './lifts.js';
import { largestUlp, type Place } from './place.js';
import { isAt, nextCorner, placeOf, type Ring, type Rings } from './ring.js';
import { joiningPlaces, nearbyPlaces, outwardPlace } from './trial-places.js';

/** How far a ring's corners may shift grows by an ulp at every other try. From this try on, it doubles at each. */
const FIRST_DOUBLING = 32;
/** By this try a shift may be as large as the coordinates themselves. */
const LAST_TRY = FIRST_DOUBLING + 50;

/** From this try a ring is lifted where that applies. */
const FIRST_LIFT = 8;
/** A ring can be lifted once for each thin cell beneath it. Past this many lifts, its tries go on. */
const MOST_LIFTS = 4096;

/** In ulps of the place's larger coordinate. */
const shiftOf = (junction: Junction, place: Place): number =>
  Math.max(junction.shift(place, 0), junction.shift(place, 1)) / largestUlp(junction.place);

/** In ulps. */
const reachAt = (tries: number): number =>
  tries < FIRST_DOUBLING ? 1 + (tries >> 1) : (FIRST_DOUBLING / 2) * powerOfTwo(tries - FIRST_DOUBLING);

/** Treats the faulty rings in rounds, and allows each larger moves the more often it comes up. */
export class Untangler {
  private readonly tries = new Map<Ring, number>();
  private readonly lifts = new Map<Ring, number>();
  /** The rings whose lifts go down: those under a wall, and those that their lifts spoil. */
  private readonly lowered = new Set<Ring>();
  /** The rings to test in the next round. */
  private pending = new Set<Ring>();

  constructor(
    private readonly sites: Sites,
    private readonly bounds: Bounds | null,
    private readonly rings: Rings,
  ) {}

  /** `faulty` must hold every ring that has a fault. */
  run(faulty: readonly Ring[]): void {
    this.pending = new Set(faulty);
    while (this.pending.size > 0) {
      const round = this.pending;
      this.pending = new Set();
      for (const ring of round) this.repair(ring);
    }
  }

  private repair(ring: Ring): void {
    const faults = faultsOf(this.sites, ring);
    if (faults.length === 0) return;
    const tries = this.tries.get(ring) ?? 0;
    this.pending.add(ring);
    if (tries >= FIRST_LIFT && this.lift(ring, faults)) return;
    this.tries.set(ring, tries + 1);
    if (tries >= LAST_TRY) return this.joinNearest(ring, Infinity);
    const reach = reachAt(tries);
    const treated = new Set<number>();
    for (const fault of faults) {
      if (fault.some((corner) => treated.has(corner))) continue;
      for (const corner of fault) treated.add(corner);
      if (!this.improve(ring, fault, reach) && tries > 0) this.widen(ring, fault, reach);
    }
    if (tries >= FIRST_DOUBLING && faultsOf(this.sites, ring).length > 0) this.joinNearest(ring, reach);
  }

  private junctionAt(ring: Ring, corner: number): Junction {
    return new Junction(this.rings, this.bounds, ring, corner);
  }

  private move(junction: Junction, place: Place): void {
    junction.moveTo(place);
    for (const ring of junction.members.keys()) this.pending.add(ring);
  }

  /** The faults at a junction. A ring counts for more with each try, so that it can pass a fault to a neighbour. */
  private costAt(junction: Junction): number {
    let cost = 0;
    for (const [ring, [corner]] of junction.members) {
      const weight = 1 + (this.tries.get(ring) ?? 0);
      for (const fault of faultsOf(this.sites, ring, corner)) cost += weight * fault.length;
    }
    return cost;
  }

  /** Makes the first move that leaves its junction no fault, or else the one that gains most. False if none gains. */
  private improve(ring: Ring, fault: Fault, reach: number): boolean {
    const junctions: Junction[] = [];
    const costs: number[] = [];
    let best: [Junction, Place] | undefined;
    let bestGain = 0;
    for (const placesFor of [joiningPlaces, nearbyPlaces]) {
      for (const [i, corner] of fault.entries()) {
        const junction = (junctions[i] ??= this.junctionAt(ring, corner));
        for (const place of placesFor(junction, reach)) {
          if (!junction.allows(place) || shiftOf(junction, place) > reach) continue;
          costs[i] ??= this.costAt(junction);
          if (costs[i] <= bestGain) break;
          junction.moveTo(place);
          const cost = this.costAt(junction);
          junction.moveTo(junction.place);
          if (cost === 0) {
            this.move(junction, place);
            return true;
          }
          if (costs[i] - cost <= bestGain) continue;
          best = [junction, place];
          bestGain = costs[i] - cost;
        }
      }
    }
    if (best) this.move(...best);
    return best !== undefined;
  }

  /** False if there is nothing to lift, or walls block both ways. */
  private lift(ring: Ring, faults: Fault[]): boolean {
    const count = this.lifts.get(ring) ?? 0;
    if (count >= MOST_LIFTS) return false;
    const way = this.lowered.has(ring) ? -1 : 1;
    const moves: [Junction, Place][] = [];
    for (const { corner, places } of liftsFor(this.sites, this.bounds, ring, faults, way)) {
      const junction = this.junctionAt(ring, corner);
      const place = places.find((choice) => junction.allows(choice));
      if (!place) {
        this.lowered.add(ring);
        return way > 0;
      }
      moves.push([junction, place]);
    }
    for (const move of moves) this.move(...move);
    if (way < 0) for (const [junction] of moves) this.lowerSpoilt(junction);
    this.lifts.set(ring, count + 1);
    return moves.length > 0;
  }

  private lowerSpoilt({ members }: Junction): void {
    for (const ring of members.keys()) if (faultsOf(this.sites, ring).length > 0) this.lowered.add(ring);
  }

  /** Moves the corners along a thin cell's sides outward, for a fault that no single move lessens. */
  private widen(ring: Ring, fault: Fault, reach: number): void {
    for (const corner of fault) {
      const place = outwardPlace(ring, corner, reach);
      if (!place) continue;
      const junction = this.junctionAt(ring, corner);
      if (junction.allows(place) && shiftOf(junction, place) <= reach) this.move(junction, place);
    }
  }

  /** Joins the two ends of the edge for which that takes the least shift, if that is within reach. */
  private joinNearest(ring: Ring, reach: number): void {
    let best: [Junction, Junction, Place] | undefined;
    let least = Infinity;
    for (let corner = 0; corner < ring.across.length; corner++) {
      const next = nextCorner(ring, corner);
      if (next < 0 || isAt(ring, next, ...placeOf(ring, corner))) continue;
      const ends = [this.junctionAt(ring, corner), this.junctionAt(ring, next)];
      for (const [kept, moved] of [ends, [ends[1], ends[0]]]) {
        const pinned = (axis: number): number => (moved.isPinned(axis) ? moved : kept).place[axis];
        const place: Place = [pinned(0), pinned(1)];
        const length = Math.max(...[0, 1].flatMap((axis) => [kept.shift(place, axis), moved.shift(place, axis)]));
        // Ends on opposite walls are joined only if no others are left.
        const shift = kept.allows(place) ? length : Infinity;
        if (best && !(shift < least)) continue;
        best = [kept, moved, place];
        least = shift;
      }
    }
    if (!best || least > reach * largestUlp(best[2])) return;
    this.move(best[0], best[2]);
    this.move(best[1], best[2]);
  }
}
