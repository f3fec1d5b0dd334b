// Reads cells in the plane.
import { withRoom } from '../../core/arrays.js';
import { listSize } from '../../core/lists.js';
import { DirectCell } from './direct-cell.js';
import { RAY } from './generators.js';
import { AT_INFINITY, NONE } from './star-mesh.js';
import { polygonArea } from './volumes.js';

/** The corner after corner k of a triangle, counter-clockwise. */
const next = (k: number): number => (1 << k) & 3;

/** Face i leaves generator i, but for the last one of an open cell, which comes in along its last ray. */
export class DirectPolygon extends DirectCell {
  private faceCount = 0;

  isPolytope(): boolean {
    return this.cornerCount > 2;
  }

  rings(): number[][] {
    this.gather();
    const last = this.cornerCount + this.rayCount - 1;
    const rings: number[][] = [];
    for (let face = 0; face < this.faceCount - 1; face++) rings.push([face, face + 1]);
    rings.push([last, 0]);
    return rings;
  }

  protected copyVertices(target: Float64Array, at: number): void {
    const { site } = this;
    const { simplices, neighbors, stars } = this.dual;
    const { coordinates } = this.generators.vertices;
    const position = stars.items[stars.starts[site]];
    let triangle = (position / 3) | 0;
    let side = 3 * triangle + next(position - 3 * triangle);
    for (let to = at, end = at + 2 * this.cornerCount; to < end; to = (to + 2) | 0) {
      target[to] = coordinates[triangle << 1];
      target[(to + 1) | 0] = coordinates[(triangle << 1) | 1];
      triangle = neighbors[side];
      const first = Math.imul(3, triangle);
      side = (first + +(simplices[first] === site) + (+(simplices[(first + 1) | 0] === site) << 1)) | 0;
    }
  }

  /** Goes once round the site, and takes a corner from the last triangle of each group. */
  protected gatherClosed(): void {
    const { site, generators } = this;
    const { simplices, neighbors, cellOf, stars, isGeneric } = this.dual;
    const size = listSize(stars, site);
    generators.count = 0;
    generators.reserve(size);
    if (size > this.across.length) this.across = withRoom(this.across, size);
    const { across } = this;
    const { sources } = generators;
    const position = stars.items[stars.starts[site]];
    let triangle = (position / 3) | 0;
    let place = position - 3 * triangle;
    let count = 0;
    for (let i = 0; i < size; i++) {
      const following = neighbors[3 * triangle + next(place)];
      sources[count] = isGeneric ? triangle : cellOf[triangle];
      across[count] = simplices[3 * triangle + next(next(place))];
      if (isGeneric || cellOf[following] !== cellOf[triangle]) count++;
      triangle = following;
      place = +(simplices[3 * triangle + 1] === site) + 2 * +(simplices[3 * triangle + 2] === site);
    }
    this.faceCount = count;
    generators.count = count;
  }

  protected arrange(): void {
    const { corners, neighbors, generatorOf, planeOf } = this.mesh;
    const { kinds, count } = this.generators;
    this.across = withRoom(this.across, count);
    const { order, across } = this;
    const start = this.firstSimplex();
    let simplex = start;
    this.faceCount = 0;
    do {
      const generator = generatorOf[simplex];
      const row = corners[2 * simplex + 1];
      simplex = neighbors[2 * simplex];
      if (generatorOf[simplex] === generator) continue;
      order[this.cornerCount + this.rayCount] = generator;
      if (kinds[generator] === RAY) this.rayCount++;
      else this.cornerCount++;
      if (row !== AT_INFINITY) across[this.faceCount++] = Math.max(-1, planeOf[row]);
    } while (simplex !== start);
  }

  protected listFaces(): number {
    return this.faceCount;
  }

  protected quickVolume(): number {
    return polygonArea(this.points, this.order, this.cornerCount);
  }

  /** The one after the rays, if there are any. */
  private firstSimplex(): number {
    const { neighbors, generatorOf, count } = this.mesh;
    const { kinds } = this.generators;
    let first = NONE;
    for (let simplex = count - 1; simplex >= 0; simplex--) {
      if (generatorOf[simplex] === NONE || kinds[generatorOf[simplex]] === RAY) continue;
      if (kinds[generatorOf[neighbors[2 * simplex + 1]]] === RAY) return simplex;
      first = simplex;
    }
    return first;
  }
}
