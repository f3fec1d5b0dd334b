// Finds the apex that pulling.ts gives a simplex, from the faces that hold it.
//
// A point's faces are a set of bits, of which only the words that are not zero are stored. So a point on a few of very
// many faces takes little room, and a point on most faces is compared 32 faces at a time.
import type { Incidence } from './incidence.js';
import type { KeptVertices } from './redundant-vertices.js';

/** A face of more points than this is worth the search for a smaller one, and failing that, a note of the answer. */
const FEW_POINTS = 48;

export class Apexes {
  private readonly incidence: Incidence;
  private readonly kept: Uint8Array;
  /** The faces that stay as built, with every word stored. */
  private readonly asBuilt: Int32Array;
  /** For each point, where its words start in `places` and `words`. */
  private readonly starts: Int32Array;
  /** The place of each stored word in its whole set. Those of one point ascend. */
  private readonly places: Int32Array;
  private readonly words: Int32Array;
  /** The faces that hold the simplex in hand, as a place and a word in turn. */
  private readonly common: Int32Array;
  private commonLength = 0;
  /** For each point that is not kept, its own apex, counted from 1; or 0 until that is needed. */
  private readonly replacements: Int32Array;
  /** Apexes that took a long search, under a hash of their faces. */
  private readonly known = new Map<number, { common: Int32Array; apex: number }>();

  constructor(incidence: Incidence, { kept, asBuilt }: KeptVertices) {
    const { starts, items: faces } = incidence.facesAt;
    this.incidence = incidence;
    this.kept = kept;
    this.asBuilt = new Int32Array((asBuilt.length + 31) >> 5);
    for (let face = 0; face < asBuilt.length; face++) this.asBuilt[face >> 5] |= asBuilt[face] << face;
    this.common = new Int32Array(2 * this.asBuilt.length);
    this.replacements = new Int32Array(kept.length);
    this.starts = new Int32Array(starts.length);
    this.places = new Int32Array(faces.length);
    this.words = new Int32Array(faces.length);
    for (let point = 0, last = -1; point < kept.length; point++) {
      for (let at = starts[point]; at < starts[point + 1]; at++) {
        if (at === starts[point] || faces[at] >> 5 !== this.places[last]) this.places[++last] = faces[at] >> 5;
        this.words[last] |= 1 << faces[at];
      }
      this.starts[point + 1] = last + 1;
    }
  }

  /** The lowest kept vertex of a face. */
  ofFace(face: number): number {
    this.known.clear();
    this.commonLength = 0;
    return this.lowestOnCommon(face, this.kept.length);
  }

  /** The apex of a simplex of a face, on the ascending points from `points[start]` up to `points[end]`. */
  ofSimplex(face: number, points: Int32Array, start: number, end: number): number {
    if (this.findCommon(points, start, end, true)) return this.search(face, points, start, end);
    // On a face that stays as built, the apex is one of the simplex's own points, so only those not kept are replaced.
    let lowest = this.kept.length;
    for (let at = start; at < end; at++) {
      const point = points[at];
      if (!this.kept[point] && this.replacements[point] === 0) {
        this.findCommon(points, at, at + 1, false);
        this.replacements[point] = this.search(face, points, at, at + 1) + 1;
      }
      lowest = Math.min(lowest, this.kept[point] ? point : this.replacements[point] - 1);
    }
    return lowest;
  }

  /** Fills `common` for some points. If `stopsAsBuilt`, it gives up and returns false at a face that stays as built. */
  private findCommon(points: Int32Array, start: number, end: number, stopsAsBuilt: boolean): boolean {
    const { starts, places, words, common, asBuilt } = this;
    let rarest = points[start];
    for (let at = start + 1; at < end; at++) {
      if (this.incidence.degree(points[at]) < this.incidence.degree(rarest)) rarest = points[at];
    }
    let length = 0;
    for (let entry = starts[rarest]; entry < starts[rarest + 1]; entry++) {
      const place = places[entry];
      let word = words[entry];
      for (let at = start; at < end && word !== 0; at++) {
        if (points[at] !== rarest) word &= this.wordAt(points[at], place);
      }
      if (word === 0) continue;
      if (stopsAsBuilt && (word & asBuilt[place]) !== 0) return false;
      common[length++] = place;
      common[length++] = word;
    }
    this.commonLength = length;
    return true;
  }

  /** A word is stored at most as far before its place as the point has words missing, which bounds the search. */
  private wordAt(point: number, place: number): number {
    const { starts, places } = this;
    let low = Math.max(starts[point], starts[point + 1] - this.asBuilt.length + place);
    let high = Math.min(starts[point + 1] - 1, starts[point] + place);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[middle] < place) low = middle + 1;
      else high = middle;
    }
    return places[low] === place ? this.words[low] : 0;
  }

  /** The lowest kept vertex on the common faces of some ascending points of a face. */
  private search(face: number, points: Int32Array, start: number, end: number): number {
    const { common, commonLength, incidence, kept } = this;
    while (start < end && !kept[points[start]]) start++;
    const ceiling = start < end ? points[start] : kept.length;
    let hash = 0;
    for (let at = 0; at < commonLength && incidence.sizeOf(face) > FEW_POINTS; at += 2) {
      hash = Math.imul(hash + common[at], 0x9e3779b1) ^ common[at + 1];
      for (let word = common[at + 1]; word !== 0; word &= word - 1) {
        const other = 32 * common[at] + 31 - Math.clz32(word & -word);
        if (incidence.sizeOf(other) < incidence.sizeOf(face)) face = other;
      }
    }
    if (incidence.sizeOf(face) <= FEW_POINTS) return this.lowestOnCommon(face, ceiling);
    const known = this.known.get(hash >> 2);
    if (known?.common.length === commonLength && known.common.every((entry, at) => entry === common[at])) {
      return known.apex;
    }
    const apex = this.lowestOnCommon(face, ceiling);
    this.known.set(hash >> 2, { common: common.slice(0, commonLength), apex });
    return apex;
  }

  /** The lowest kept vertex of a face that is on all the common faces, or `lowest` if that is lower. */
  private lowestOnCommon(face: number, lowest: number): number {
    const { common, commonLength, kept } = this;
    const { starts, items } = this.incidence.pointsOn;
    for (let entry = starts[face]; entry < starts[face + 1]; entry++) {
      const point = items[entry];
      if (point >= lowest || !kept[point]) continue;
      let at = 0;
      while (at < commonLength && (common[at + 1] & ~this.wordAt(point, common[at])) === 0) at += 2;
      if (at === commonLength) lowest = point;
    }
    return lowest;
  }
}
