// Reads cells in space.
import { withRoom } from '../../core/arrays.js';
import { walkFace } from '../../halfspace/dual-mesh.js';
import { DirectCell } from './direct-cell.js';
import { CORNER, RAY } from './generators.js';
import { FIRST_WALL, NONE } from './star-mesh.js';
import { polyhedronVolume } from './volumes.js';

export class DirectPolyhedron extends DirectCell {
  /** How far the work on the cell has come. A cell inside the box needs no mesh for its corners. */
  private stage: 'gathered' | 'linked' | 'listed' = 'gathered';
  private knownPolytope: boolean | undefined;
  /** Whether the cell is unclipped, and has a corner for each simplex. Each site of its star then has a face. */
  private isSimple = false;
  private faceCount = 0;
  /** For each row, the number of edges on it. */
  private edgeCounts = new Int32Array(0);
  private placeOf = new Int32Array(0);

  isPolytope(): boolean {
    return (this.knownPolytope ??= this.cornerCount > 3 && this.hasProperFaces());
  }

  rings(): number[][] {
    this.listFaces();
    const { mesh } = this;
    const { corners, generatorOf } = mesh;
    const entries = new Array<number>(mesh.rowCount).fill(NONE);
    for (let at = 3 * mesh.count - 1; at >= 0; at--) if (generatorOf[(at / 3) | 0] !== NONE) entries[corners[at]] = at;
    const rings: number[][] = [];
    for (let row = FIRST_WALL; row < mesh.rowCount; row++) {
      if (!this.isFace(row)) continue;
      const ring: number[] = [];
      walkFace(mesh, entries[row], ring);
      rings.push(ring);
    }
    return rings;
  }

  protected gatherClosed(): void {
    this.mesh.gather(this.site, this.generators);
    this.stage = 'gathered';
    this.knownPolytope = undefined;
    this.isSimple = this.generators.count === this.mesh.count;
  }

  /** From here on the mesh knows each generator by its place in `order`. */
  protected arrange(): void {
    const { order, mesh } = this;
    const { kinds, count } = this.generators;
    if (count > this.placeOf.length) this.placeOf = withRoom(this.placeOf, count);
    const { placeOf } = this;
    let found = 0;
    for (let generator = 0; generator < count; generator++) if (kinds[generator] === CORNER) order[found++] = generator;
    this.cornerCount = found;
    for (let generator = 0; generator < count; generator++) if (kinds[generator] === RAY) order[found++] = generator;
    this.rayCount = found - this.cornerCount;
    for (let i = 0; i < found; i++) placeOf[order[i]] = i;
    const { generatorOf } = mesh;
    for (let simplex = 0; simplex < mesh.count; simplex++) {
      if (generatorOf[simplex] !== NONE) generatorOf[simplex] = placeOf[generatorOf[simplex]];
    }
    this.stage = 'linked';
    this.isSimple = false;
  }

  protected listFaces(): number {
    if (this.stage === 'listed') return this.faceCount;
    this.link();
    const { planeOf, rowCount } = this.mesh;
    if (rowCount > this.across.length) {
      this.across = withRoom(this.across, rowCount);
      this.edgeCounts = withRoom(this.edgeCounts, this.across.length);
    }
    if (!this.isSimple) this.countEdges();
    const { across } = this;
    let count = 0;
    for (let row = FIRST_WALL; row < rowCount; row++) if (this.isFace(row)) across[count++] = Math.max(-1, planeOf[row]);
    this.stage = 'listed';
    this.faceCount = count;
    return count;
  }

  protected quickVolume(): number {
    this.link();
    return polyhedronVolume(this.points, this.order, this.cornerCount, this.mesh);
  }

  private link(): void {
    if (this.stage !== 'gathered') return;
    this.mesh.link(this.site);
    this.stage = 'linked';
  }

  /** A row with fewer than three edges only touches the cell. */
  private isFace(row: number): boolean {
    return this.isSimple ? row >= this.mesh.firstSiteRow : this.edgeCounts[row] >= 3;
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

  private countEdges(): void {
    const { corners, neighbors, generatorOf, count, rowCount } = this.mesh;
    const { edgeCounts } = this;
    for (let row = 0; row < rowCount; row++) edgeCounts[row] = 0;
    for (let simplex = 0, at = 0; simplex < count; simplex++, at += 3) {
      const generator = generatorOf[simplex];
      if (generator === NONE) continue;
      edgeCounts[corners[at]] += +(generatorOf[neighbors[at + 2]] !== generator);
      edgeCounts[corners[at + 1]] += +(generatorOf[neighbors[at]] !== generator);
      edgeCounts[corners[at + 2]] += +(generatorOf[neighbors[at + 1]] !== generator);
    }
  }
}
