// The weights of linear interpolation. A corner's weight is the volume of the simplex with the query in its place.
import { Elimination } from '../../../predicates/elimination.js';
import { UNDERFLOW } from '../../../predicates/float.js';
import { cofactors } from '../../../predicates/integer-matrix.js';
import { absolute, toDouble, toIntegers } from '../../../predicates/integers.js';
import { flatOrientation } from '../../../predicates/orientation.js';
import type { MeshFrame } from '../frame.js';
import { WEIGHT_TOLERANCE, type Blend } from './blend.js';
import { doubledAreaOf, measureVolume } from './measures.js';

export class Barycentric {
  /** The corners of the simplex and then the query, times the frame's scale. */
  private readonly scaled: Float64Array;
  private readonly elimination: Elimination;
  private readonly measure = new Float64Array(2);

  /** The caller writes each query into `query`, and reads the weights from `blend`. */
  constructor(
    private readonly frame: MeshFrame,
    private readonly simplices: Uint32Array,
    private readonly query: Float64Array,
    private readonly blend: Blend,
  ) {
    this.scaled = new Float64Array((frame.rank + 2) * frame.rank);
    this.elimination = new Elimination(frame.rank, frame.rank + 1);
  }

  /** The simplex holds the query. A corner gets weight 0 whenever the query is on the opposite ridge. */
  weigh(simplex: number): void {
    if (this.weighAtCorner(simplex)) return;
    const { scaled, query, blend } = this;
    const { rank, projection, scale } = this.frame;
    blend.resize(rank + 1);
    for (let corner = 0; corner <= rank; corner++) {
      const site = this.simplices[simplex * (rank + 1) + corner];
      blend.sites[corner] = site;
      for (let k = 0; k < rank; k++) scaled[corner * rank + k] = scale * projection[site * rank + k];
    }
    for (let k = 0; k < rank; k++) scaled[(rank + 1) * rank + k] = scale * query[k];
    const isAccurate = rank === 2 ? this.byAreas() : rank === 3 ? this.byVolumes() : this.byElimination();
    if (!isAccurate || !this.areZerosTrue()) this.weighExactly();
  }

  /** If the query is a corner of the simplex, gives that site all the weight. */
  weighAtCorner(simplex: number): boolean {
    const { query, blend } = this;
    const { rank, projection } = this.frame;
    for (let at = simplex * (rank + 1), last = at + rank; at <= last; at++) {
      const site = this.simplices[at];
      let k = 0;
      while (k < rank && projection[site * rank + k] === query[k]) k++;
      if (k < rank) continue;
      blend.resize(1);
      blend.sites[0] = site;
      blend.weights[0] = 1;
      return true;
    }
    return false;
  }

  /** This and the next two tell whether the weights are accurate. They write 0 for one that may be 0. */
  private byAreas(): boolean {
    const { weights } = this.blend;
    for (let corner = 0; corner < 3; corner++) {
      weights[corner] = doubledAreaOf(this.scaled, 3, (corner + 1) % 3, (corner + 2) % 3);
    }
    return true;
  }

  private byVolumes(): boolean {
    const { measure, blend } = this;
    let error = 0;
    for (let corner = 0; corner < 4; corner++) {
      measureVolume(this.scaled, (corner + 1) & 3, (corner + 2) & 3, (corner + 3) & 3, 4, measure);
      blend.weights[corner] = measure[0] > measure[1] ? measure[0] : 0;
      error += measure[1];
    }
    return error <= WEIGHT_TOLERANCE * blend.total();
  }

  /** The weights are the null vector of the matrix whose columns lead from the query to the corners. */
  private byElimination(): boolean {
    const { scaled, elimination, blend } = this;
    const { rank } = this.frame;
    for (let k = 0; k < rank; k++) {
      for (let corner = 0; corner <= rank; corner++) {
        elimination.matrix[k * (rank + 1) + corner] = scaled[corner * rank + k] - scaled[(rank + 1) * rank + k];
      }
    }
    if (!elimination.factor(1)) return false;
    const error = 3 * elimination.errorBound * elimination.nullVector(blend.weights, 0) + UNDERFLOW;
    for (let corner = 0; corner <= rank; corner++) {
      const weight = Math.abs(blend.weights[corner]);
      blend.weights[corner] = weight > error ? weight : 0;
    }
    return error <= WEIGHT_TOLERANCE * blend.total();
  }

  private areZerosTrue(): boolean {
    const { rank } = this.frame;
    for (let corner = 0; corner <= rank; corner++) {
      if (this.blend.weights[corner] > 0) continue;
      const points = this.cornerCoordinates();
      for (let k = 0; k < rank; k++) points[corner * rank + k] = this.query[k];
      if (flatOrientation(points, rank) !== 0) return false;
    }
    return true;
  }

  private weighExactly(): void {
    const { rank } = this.frame;
    const { integers } = toIntegers([...this.cornerCoordinates(), ...this.query]);
    const rows = integers.splice((rank + 1) * rank).map((origin, k) => {
      const row: bigint[] = [];
      for (let at = k; at < integers.length; at += rank) row.push(integers[at] - origin);
      return row;
    });
    const volumes = cofactors(rows).map(absolute);
    const total = volumes.reduce((sum, volume) => sum + volume);
    volumes.forEach((volume, corner) => (this.blend.weights[corner] = toDouble(volume, total, 0)));
  }

  private cornerCoordinates(): number[] {
    const { rank, projection } = this.frame;
    const points: number[] = [];
    for (let corner = 0; corner <= rank; corner++) {
      for (let k = 0; k < rank; k++) points.push(projection[this.blend.sites[corner] * rank + k]);
    }
    return points;
  }
}
