// The vertices of a diagram on a sphere: one for each set of Delaunay triangles that share a circle.
import { nextEntry, previousEntry } from '../core/arrays.js';
import { bigNormal, roundedUnit } from './fixed-point.js';
import { findChord, type SphereSites } from './sites.js';
import { bigStarOf } from './star.js';
import type { SphereTriangulation } from './triangulation.js';

/**
 * For chords of the sizes A and B, the part of a centre along the site is off by 20u·AB, and the part across it by
 * 12u·AB(A + B). Only the share of the first that is across the centre turns it. Up to this ratio of the two to the
 * length, the centre is within 10⁻¹⁴ radians, and as a rule within an ulp or two.
 */
const MOST_CONDITION = 4;

/** Centres further apart than this are not those of one circle. */
const APART = 2 ** -40;

export interface SphereVertices {
  /** Three numbers for each vertex. */
  readonly vectors: Float64Array;
  /** The vertex of each triangle. */
  readonly vertexOf: Int32Array;
}

export function verticesOf(sites: SphereSites, mesh: SphereTriangulation): SphereVertices {
  const centres = new CircleCentres(sites, mesh.origins).findAll();
  const vertexOf = new Int32Array(centres.length / 3).fill(-1);
  const count = groupTriangles(sites, mesh, centres, vertexOf);
  return { vectors: centres.subarray(0, 3 * count), vertexOf };
}

/** Numbers the sets of triangles, moves the centre of the first of each to that number, and returns how many there are. */
function groupTriangles(
  sites: SphereSites,
  { origins, twins }: SphereTriangulation,
  centres: Float64Array,
  vertexOf: Int32Array,
): number {
  const pending = new Int32Array(vertexOf.length);
  let count = 0;
  for (let first = 0; first < vertexOf.length; first++) {
    if (vertexOf[first] >= 0) continue;
    for (let k = 0; k < 3; k++) centres[3 * count + k] = centres[3 * first + k];
    vertexOf[first] = count;
    pending[0] = first;
    for (let top = 1; top > 0;) {
      const at = 3 * pending[--top];
      for (let edge = at; edge < at + 3; edge++) {
        const other = (twins[edge] / 3) | 0;
        if (vertexOf[other] >= 0 || areApart(centres, 3 * count, 3 * other)) continue;
        const opposite = origins[previousEntry(twins[edge])];
        if (!sites.areCocircular(origins[at], origins[at + 1], origins[at + 2], opposite)) continue;
        vertexOf[other] = count;
        pending[top++] = other;
      }
    }
    count++;
  }
  return count;
}

function areApart(centres: Float64Array, a: number, b: number): boolean {
  const x = Math.abs(centres[a] - centres[b]);
  return x + Math.abs(centres[a + 1] - centres[b + 1]) + Math.abs(centres[a + 2] - centres[b + 2]) > APART;
}

class CircleCentres {
  private readonly centres: Float64Array;
  private readonly a = new Float64Array(5);
  private readonly b = new Float64Array(5);

  constructor(
    private readonly sites: SphereSites,
    private readonly origins: Int32Array,
  ) {
    this.centres = new Float64Array(origins.length);
  }

  /** The unit vector to the centre of each triangle's circle. */
  findAll(): Float64Array {
    for (let at = 0; at < this.origins.length; at += 3) {
      // A thin triangle is ill-conditioned from its sharp corner alone, so the others are tried too.
      if (!this.estimate(at, at) && !this.estimate(at, at + 1) && !this.estimate(at, at + 2)) this.findExactly(at);
    }
    return this.centres;
  }

  /**
   * With the chords a and b from the site p at which `edge` starts, the centre is along 2(a × b). That is written as its
   * part along p and its part across, p × (|b|²a − |a|²b), so that the error shrinks with the circle.
   */
  private estimate(at: number, edge: number): boolean {
    const { origins, centres, a, b } = this;
    const { units } = this.sites;
    const site = origins[edge];
    findChord(units, site, origins[nextEntry(edge)], a);
    findChord(units, site, origins[previousEntry(edge)], b);
    const x = units[6 * site];
    const y = units[6 * site + 1];
    const z = units[6 * site + 2];
    const turn = x * (a[1] * b[2] - a[2] * b[1]) + y * (a[2] * b[0] - a[0] * b[2]) + z * (a[0] * b[1] - a[1] * b[0]);
    const mixedX = b[3] * a[0] - a[3] * b[0];
    const mixedY = b[3] * a[1] - a[3] * b[1];
    const mixedZ = b[3] * a[2] - a[3] * b[2];
    const acrossX = y * mixedZ - z * mixedY;
    const acrossY = z * mixedX - x * mixedZ;
    const acrossZ = x * mixedY - y * mixedX;
    const scale = 1 / Math.sqrt(4 * turn * turn + acrossX * acrossX + acrossY * acrossY + acrossZ * acrossZ);
    const across = (Math.abs(acrossX) + Math.abs(acrossY) + Math.abs(acrossZ)) * scale;
    if (!(a[4] * b[4] * (a[4] + b[4] + across) * scale <= MOST_CONDITION)) return false;
    const along = 2 * turn * scale;
    centres[at] = along * x + acrossX * scale + 0;
    centres[at + 1] = along * y + acrossY * scale + 0;
    centres[at + 2] = along * z + acrossZ * scale + 0;
    return true;
  }

  private findExactly(at: number): void {
    const { origins } = this;
    const { centre, ring } = bigStarOf(this.sites, origins[at], [origins[at + 1], origins[at + 2]]);
    this.centres.set(roundedUnit(bigNormal(centre, ring[0], ring[1])), at);
  }
}
