// The area and the centroid of a cell in floating point, in a frame whose third axis is its site.
import { withRoom } from '../core/arrays.js';
import { findChord } from './sites.js';

/**
 * For chords of the sizes A and B, a corner's part along the site is off by 32u·AB and its part across by 16u·AB(A + B),
 * with the rounding of the frame. Over their length, and with the first scaled by the corner's reach, they move it by
 * less than this times AB(A + B + reach + 1 − z). A corner that moves by e changes the area by at most
 * e · chord / cos(θ/2) along each of its two edges.
 */
const CORNER_ERROR = 32 * 2 ** -53;
/** The rounding of a small triangle's area, over the product of its corners' reaches. */
const TRIANGLE_ERROR = 8 * 2 ** -53;
/** In a large one, the two sides of the tangent and the chord's square are each off by less than this. */
const LARGE_ERROR = 64 * 2 ** -53;
/** The relative error that the bound may allow. The true one is far below the bound. */
const MOST_ERROR = 1e-10;
/** The same as an area, which keeps the sum of all the cells accurate too. */
const MOST_AREA_ERROR = 1e-11;

export class CellMeasurer {
  private readonly chord = new Float64Array(5);
  /** The first two axes. */
  private readonly frame = new Float64Array(6);
  /** For each neighbour: its chord's x and y, square and size. */
  private chords: Float64Array = new Float64Array(64);
  /** For each corner: x, y, 1 − z and its error. */
  private corners: Float64Array = new Float64Array(64);

  constructor(
    private readonly units: Float64Array,
    private readonly volumes: Float64Array,
    private readonly centroids: Float64Array,
  ) {}

  /**
   * Stores the measures under `id`, given the neighbours in their order. False if the cell is too thin, or nearly a
   * lune.
   */
  measure(site: number, ring: Int32Array, count: number, id: number): boolean {
    if (4 * count > this.chords.length) {
      this.chords = withRoom(this.chords, 4 * count);
      this.corners = withRoom(this.corners, 4 * count);
    }
    this.findFrame(site);
    this.findChords(site, ring, count);
    return this.findCorners(count) && this.sum(site, count, id);
  }

  /** This is the right-handed frame of Duff and others, which has no singular direction. */
  private findFrame(site: number): void {
    const { units, frame } = this;
    const x = units[6 * site];
    const y = units[6 * site + 1];
    const z = units[6 * site + 2];
    const sign = z < 0 ? -1 : 1;
    const scale = -1 / (sign + z);
    frame[0] = 1 + sign * x * x * scale;
    frame[1] = sign * x * y * scale;
    frame[2] = -sign * x;
    frame[3] = x * y * scale;
    frame[4] = sign + y * y * scale;
    frame[5] = -y;
  }

  private findChords(site: number, ring: Int32Array, count: number): void {
    const { units, frame, chord, chords } = this;
    for (let k = 0; k < count; k++) {
      findChord(units, site, ring[k], chord);
      chords[4 * k] = chord[0] * frame[0] + chord[1] * frame[1] + chord[2] * frame[2];
      chords[4 * k + 1] = chord[0] * frame[3] + chord[1] * frame[4] + chord[2] * frame[5];
      chords[4 * k + 2] = chord[3];
      chords[4 * k + 3] = chord[4];
    }
  }

  private findCorners(count: number): boolean {
    const { chords, corners } = this;
    for (let a = 4 * count - 4, b = 0; b < 4 * count; a = b, b += 4) {
      const x = chords[a + 2] * chords[b + 1] - chords[b + 2] * chords[a + 1];
      const y = chords[b + 2] * chords[a] - chords[a + 2] * chords[b];
      const z = 2 * (chords[a] * chords[b + 1] - chords[a + 1] * chords[b]);
      const scale = 1 / Math.sqrt(x * x + y * y + z * z);
      const reach = (Math.abs(x) + Math.abs(y)) * scale;
      corners[b] = x * scale;
      corners[b + 1] = y * scale;
      corners[b + 2] = z > 0 ? ((x * x + y * y) * scale * scale) / (1 + z * scale) : 1 - z * scale;
      corners[b + 3] =
        CORNER_ERROR * chords[a + 3] * chords[b + 3] * (chords[a + 3] + chords[b + 3] + reach + corners[b + 2]) * scale;
      // This also refuses a corner whose length has underflowed.
      if (!(corners[b + 3] < MOST_ERROR)) return false;
    }
    return true;
  }

  /**
   * The area is that of the triangles from the site, by Van Oosterom and Strackee's formula. The moment is the sum of
   * (a × b) · θ / sin θ over the edges. Its terms of first order cancel round the ring, and are left out.
   */
  private sum(site: number, count: number, id: number): boolean {
    const { corners, frame, units, centroids } = this;
    let area = 0;
    let error = 0;
    let momentX = 0;
    let momentY = 0;
    let momentZ = 0;
    for (let a = 4 * count - 4, b = 0; b < 4 * count; a = b, b += 4) {
      const ax = corners[a];
      const ay = corners[a + 1];
      const aDrop = corners[a + 2];
      const bx = corners[b];
      const by = corners[b + 1];
      const bDrop = corners[b + 2];
      const turn = ax * by - ay * bx;
      const square = (ax - bx) * (ax - bx) + (ay - by) * (ay - by) + (aDrop - bDrop) * (aDrop - bDrop);
      const cosines = 4 - aDrop - bDrop - square / 2;
      const shift = corners[a + 3] + corners[b + 3];
      const swept = shift * (Math.abs(ax - bx) + Math.abs(ay - by) + Math.abs(aDrop - bDrop) + shift);
      if (cosines > 3.5) {
        area += 2 * arcTangent(turn / cosines);
        error += 1.2 * swept + TRIANGLE_ERROR * (Math.abs(ax) + Math.abs(ay)) * (Math.abs(bx) + Math.abs(by));
      } else {
        area += 2 * Math.atan2(turn, cosines);
        error += (2 * swept) / Math.sqrt(4 - square);
        error += LARGE_ERROR * (2 / Math.sqrt(turn * turn + cosines * cosines) + 1 / (4 - square));
      }
      const excess = arcExcess(square);
      momentX += (1 + excess) * (aDrop * by - ay * bDrop) + excess * (ay - by);
      momentY += (1 + excess) * (ax * bDrop - aDrop * bx) + excess * (bx - ax);
      momentZ += (1 + excess) * turn;
    }
    if (!(error < MOST_ERROR * area && error < MOST_AREA_ERROR)) return false;
    this.volumes[id] = area;
    const x = momentX / area;
    const y = momentY / area;
    const z = momentZ / area;
    const scale = 1 / Math.sqrt(x * x + y * y + z * z);
    for (let k = 0; k < 3; k++) {
      centroids[3 * id + k] = (z * units[6 * site + k] + (x * frame[k] + y * frame[k + 3])) * scale + 0;
    }
    return true;
  }
}

/** Below 2⁻⁶ the series is quicker, and what it leaves out is under u. */
function arcTangent(value: number): number {
  const s = value * value;
  return s < 2 ** -12 ? value * (1 + s * (-1 / 3 + s * (1 / 5 + s * (-1 / 7 + s * (1 / 9))))) : Math.atan(value);
}

/** θ / sin θ − 1 for an arc whose chord has the square s. The series has the terms sⁿ · n!² / (2n + 1)!. */
function arcExcess(s: number): number {
  if (s > 2 ** -4) return (2 * Math.asin(Math.sqrt(s) / 2)) / Math.sqrt(s - (s * s) / 4) - 1;
  const tail = 1 / 2772 + s * (1 / 12012 + s * (1 / 51480 + s * (1 / 218790)));
  return s * (1 / 6 + s * (1 / 30 + s * (1 / 140 + s * (1 / 630 + s * tail))));
}
