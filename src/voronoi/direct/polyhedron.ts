// Reads cells in space.
import { withRoom } from '../../core/arrays.js';
import { walkFace } from '../../halfspace/dual-mesh.js';
import { DirectCell } from './direct-cell.js';
import { CORNER, RAY } from './generators.js';
import { AT_INFINITY, NONE } from './star-mesh.js';
import { polyhedronVolume } from './volumes.js';

export class DirectPolyhedron extends DirectCell {
  /** How far the work on the cell has come. A cell inside the box needs no mesh for its corners. */
  private stage: 'gathered' | 'linked' | 'surveyed' = 'gathered';
  private knownPolytope: boolean | undefined;
  /** For each row, the number of edges on it, and its first entry in the mesh. */
  private edgeCounts = new Int32Array(0);
  private entries = new Int32Array(0);

  isPolytope(): boolean {
    return (this.knownPolytope ??= this.cornerCount > 3 && this.hasProperFaces());
  }

  rings(): number[][] {
    const { mesh, order } = this;
    this.survey();
    const numbers = new Array<number>(this.generators.count);
    for (let i = 0; i < this.cornerCount + this.rayCount; i++) numbers[order[i]] = i;
    const rings: number[][] = [];
    for (let row = AT_INFINITY + 1; row < mesh.rowCount; row++) {
      if (this.edgeCounts[row] < 3) continue;
      const ring: number[] = [];
      walkFace(mesh, this.entries[row], ring);
      for (let i = 0; i < ring.length; i++) ring[i] = numbers[ring[i]];
      rings.push(ring);
    }
    return rings;
  }

  protected gatherClosed(): void {
    this.mesh.gather(this.site, this.generators);
    this.stage = 'gathered';
    this.knownPolytope = undefined;
  }

  protected arrange(): void {
    const { order } = this;
    const { kinds, count } = this.generators;
    let found = 0;
    for (let generator = 0; generator < count; generator++) if (kinds[generator] === CORNER) order[found++] = generator;
    this.cornerCount = found;
    for (let generator = 0; generator < count; generator++) if (kinds[generator] === RAY) order[found++] = generator;
    this.rayCount = found - this.cornerCount;
    this.stage = 'linked';
  }

  /** A row with fewer than three edges only touches the cell. */
  protected listFaces(): number {
    this.survey();
    const { planeOf, rowCount } = this.mesh;
    this.across = withRoom(this.across, rowCount);
    const { across, edgeCounts } = this;
    let count = 0;
    for (let row = AT_INFINITY + 1; row < rowCount; row++) {
      if (edgeCounts[row] >= 3) across[count++] = Math.max(-1, planeOf[row]);
    }
    return count;
  }

  protected quickVolume(): number {
    this.survey();
    return polyhedronVolume(this.generators.places, this.order, this.cornerCount, this.mesh, this.entries);
  }

  /** Euler's formula holds just if each group's simplices at the site form a disc. */
  private hasProperFaces(): boolean {
    const rings = this.rings();
    const lastFace = new Array<number>(this.cornerCount).fill(NONE);
    let sides = 0;
    for (let face = 0; face < rings.length; face++) {
      sides += rings[face].length;
      for (const corner of rings[face]) {
        if (lastFace[corner] === face) return false;
        lastFace[corner] = face;
      }
    }
    return this.cornerCount + rings.length - sides / 2 === 2;
  }

  /** Sets `edgeCounts` and `entries`. */
  private survey(): void {
    if (this.stage === 'surveyed') return;
    if (this.stage === 'gathered') this.mesh.link(this.site);
    const { corners, neighbors, generatorOf, count, rowCount } = this.mesh;
    this.edgeCounts = withRoom(this.edgeCounts, rowCount);
    this.entries = withRoom(this.entries, rowCount);
    const { edgeCounts, entries } = this;
    for (let row = 0; row < rowCount; row++) edgeCounts[row] = 0;
    for (let simplex = count - 1; simplex >= 0; simplex--) {
      const generator = generatorOf[simplex];
      if (generator === NONE) continue;
      const at = 3 * simplex;
      entries[corners[at]] = at;
      entries[corners[at + 1]] = at + 1;
      entries[corners[at + 2]] = at + 2;
      edgeCounts[corners[at]] += +(generatorOf[neighbors[at + 2]] !== generator);
      edgeCounts[corners[at + 1]] += +(generatorOf[neighbors[at]] !== generator);
      edgeCounts[corners[at + 2]] += +(generatorOf[neighbors[at + 1]] !== generator);
    }
    this.stage = 'surveyed';
  }
}
