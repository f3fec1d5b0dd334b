// Checks each triangle of a claimed mesh by itself and against its neighbours, and the members that follow from that.
import { describe } from '../../../predicates/error.js';
import { incircle } from '../../../predicates/incircle.js';
import { tiltedIncircle, type Tilt } from '../../../predicates/tilted-incircle.js';
import { isList } from '../../../predicates/tuples.js';
import { nextEntry, previousEntry } from '../../core/arrays.js';
import { flatEntries, readCorners } from '../claim.js';
import { Faults } from '../faults.js';
import { pairRidges } from '../ridges.js';
import { checkMember, type ClaimedMesh } from './mesh-claim.js';
import type { MeshPoints } from './mesh-points.js';
import type { Walls } from './walls.js';

/** Counter-clockwise triangles, no two of which have an edge on the same side. */
export interface Triangles {
  readonly corners: Int32Array;
  /** For each entry of `corners`, the entry across the edge opposite it, or −1. */
  readonly partners: Int32Array;
}

const triangleOf = (entry: number): number => Math.floor(entry / 3);

export function readTriangles({ simplices }: ClaimedMesh, points: MeshPoints, faults: Faults): Triangles | null {
  const corners = readCorners({ dimension: 2, simplices }, 3, points.cloud.count, faults, 'does not have 3 points');
  if (!corners) return null;
  const before = faults.list.length;
  for (let at = 0, simplex = 0; at < corners.length; at += 3, simplex++) {
    const turn = points.turn(corners[at], corners[at + 1], corners[at + 2]);
    if (turn === 0) faults.add('flat', `Triangle ${simplex} is flat.`, { simplex });
    if (turn < 0) faults.add('orientation', `Triangle ${simplex} is clockwise.`, { simplex });
  }
  const repeat = corners.findIndex((point) => points.firstEqual[point] !== point);
  if (repeat >= 0) {
    const [point, simplex] = [corners[repeat], triangleOf(repeat)];
    faults.add('duplicate', `Triangle ${simplex} has point ${point}, not its representative.`, { point, simplex });
  }
  if (repeat >= 0 || faults.list.length > before) return null;

  const pairing = new Faults();
  const partners = pairRidges(corners, 3, pairing, true);
  for (const { ridge, simplex } of pairing.list) {
    faults.add('overlap', `Triangle ${simplex} overlaps another at the edge ${ridge?.join('–')}.`, { ridge, simplex });
  }
  return partners && pairing.none ? { corners, partners } : null;
}

/** Adds the boundary to the walls, and tells each wall its triangles. Returns what `segmentAt` should be. */
export function addTriangles({ corners, partners }: Triangles, walls: Walls): Int32Array {
  return partners.map((partner, entry) => {
    const from = corners[nextEntry(entry)];
    const to = corners[previousEntry(entry)];
    const wall = partner < 0 ? walls.add(from, to) : walls.find(from, to);
    if (wall < 0) return -1;
    walls.triangles[2 * wall + walls.leftSide(wall, from)] = triangleOf(entry);
    return walls.segments[wall];
  });
}

export function checkDelaunay(
  { corners, partners }: Triangles,
  segmentAt: Int32Array,
  { xy }: MeshPoints,
  tilt: Tilt | null,
  faults: Faults,
): void {
  for (let entry = 0; entry < corners.length && !faults.isFull('not-delaunay'); entry++) {
    if (partners[entry] < entry || segmentAt[entry] >= 0) continue;
    const a = corners[entry];
    const b = corners[nextEntry(entry)];
    const c = corners[previousEntry(entry)];
    const point = corners[partners[entry]];
    // prettier-ignore
    const side = tilt ? tiltedIncircle(xy, a, b, c, point, tilt) : incircle(
      xy[2 * a], xy[2 * a + 1],
      xy[2 * b], xy[2 * b + 1],
      xy[2 * c], xy[2 * c + 1],
      xy[2 * point], xy[2 * point + 1],
    );
    if (side <= 0) continue;
    const simplex = triangleOf(entry);
    const message = `Point ${point} is inside the circle of triangle ${simplex}, across an edge that is on no segment.`;
    faults.add('not-delaunay', message, { point, simplex, ridge: [b, c] });
  }
}

export function checkLinks(claim: ClaimedMesh, { partners }: Triangles, segmentAt: Int32Array, faults: Faults): void {
  const { neighbors } = claim;
  const isNested = Array.isArray(neighbors) && neighbors.every(isList);
  const flat = isNested ? flatEntries(neighbors as number[][]) : neighbors;
  const each = { of: 'simplex', size: 3 } as const;
  checkMember({ ...each, name: 'neighbors', kind: 'neighbors' }, flat, partners.map(triangleOf), faults);
  checkMember({ ...each, name: 'segmentAt', kind: 'segments' }, claim.segmentAt, segmentAt, faults);
}

/** Two triangles have one number just if a path that crosses no segment joins them, and no number is skipped. */
export function checkRegions(claim: ClaimedMesh, { partners }: Triangles, segmentAt: Int32Array, faults: Faults): void {
  if (claim.regionOf === undefined) return;
  const claimed = isList(claim.regionOf) ? claim.regionOf : [];
  const expected = new Int32Array(partners.length / 3).fill(-1);
  const seedOf = new Map<number, number>();
  for (let seed = 0; seed < expected.length; seed++) {
    if (expected[seed] >= 0) continue;
    const region = claimed[seed];
    if (!(Number.isInteger(region) && region >= 0 && region < expected.length) || seedOf.has(region)) {
      const what = seedOf.has(region) ? `as triangle ${seedOf.get(region)} is, which is walled off` : 'which is none';
      return faults.add('regions', `Triangle ${seed} is in region ${describe(region)}, ${what}.`, { simplex: seed });
    }
    seedOf.set(region, seed);
    expected[seed] = region;
    const pending: number[] = [];
    for (let triangle: number | undefined = seed; triangle !== undefined; triangle = pending.pop()) {
      for (let entry = 3 * triangle; entry < 3 * triangle + 3; entry++) {
        const neighbor = triangleOf(partners[entry]);
        if (neighbor < 0 || segmentAt[entry] >= 0 || expected[neighbor] >= 0) continue;
        expected[neighbor] = region;
        pending.push(neighbor);
      }
    }
  }
  for (const [region, simplex] of seedOf) {
    if (region < seedOf.size) continue;
    faults.add('regions', `Triangle ${simplex} is in region ${region}, but there are ${seedOf.size}.`, { simplex });
  }
  checkMember({ name: 'regionOf', kind: 'regions', of: 'simplex', size: 1 }, claim.regionOf, expected, faults);
}
