// Chan's algorithm in the plane.
// The numbered ideas are the refinements in section 4 of Chan's paper.
import type { Ring } from '../run.js';
import type { Signs } from '../signs.js';
import { inGroups, mergeDistinct } from '../sorting.js';
import { grahamRing } from './graham.js';
import { wrapAbout, wrapsFurther } from './jarvis.js';
import { ringOfSorted } from './monotone-chain.js';

/** Wraps the hulls of ever larger groups, until the march closes within the steps that their size pays for. */
export function chanRing(signs: Signs, points: number[]): Ring {
  // Idea 1: only the groups' vertices live on.
  let groups = inGroups(points, 2 ** 4).map((group) => grahamRing(signs, group));
  // Idea 4: in round t the groups have 2^(t²) points.
  for (let round = 2; groups.length > 1; round++) {
    // Idea 2: for groups of m points, m / log m steps.
    const ring = march(signs, groups, 2 ** (round * round) / (round * round));
    if (ring) return ring;
    // Idea 3: the next round's hulls are merged from this round's, which takes 2t + 1 doublings.
    for (let doubling = 0; doubling < 2 * round + 1; doubling++) {
      groups = inGroups(groups, 2).map(([first, second]) => (second ? mergeRings(signs, first, second) : first));
    }
  }
  return groups[0];
}

/** Jarvis's march over polygons; null if it takes more than so many steps. */
function march(signs: Signs, groups: Ring[], maxSteps: number): Ring | null {
  const positions = new Int32Array(groups.length);
  const tangents = groups.map((group) => group[0]);
  const ring = [signs.least(tangents)];
  for (let vertex = ring[0]; ring.length <= maxSteps; ring.push(vertex)) {
    for (let i = 0; i < groups.length; i++) {
      positions[i] = advanceTangent(signs, vertex, groups[i], positions[i]);
      tangents[i] = groups[i][positions[i]];
    }
    vertex = wrapAbout(signs, vertex, tangents);
    if (vertex === ring[0]) return ring;
  }
  return null;
}

/** Idea 5: a group's point of tangency only moves counter-clockwise, so a walk from the last one finds it. */
function advanceTangent(signs: Signs, vertex: number, group: Ring, position: number): number {
  for (;;) {
    const next = (position + 1) % group.length;
    if (next === position || !wrapsFurther(signs, vertex, group[position], group[next])) return position;
    position = next;
  }
}

/** The hull of two polygons, which may overlap, in linear time. */
function mergeRings(signs: Signs, first: Ring, second: Ring): Ring {
  return ringOfSorted(signs, mergeDistinct(sortRing(signs, first), sortRing(signs, second), signs.compare));
}

/** A ring rises from its first vertex and falls back to it, so its two ends always hold the least that is left. */
function sortRing(signs: Signs, ring: Ring): number[] {
  const sorted: number[] = [];
  for (let low = 0, high = ring.length - 1; low <= high;) {
    sorted.push(signs.compare(ring[low], ring[high]) < 0 ? ring[low++] : ring[high--]);
  }
  return sorted;
}
