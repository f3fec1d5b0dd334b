// Reads cells in space.
import { withRoom } from '../../core/arrays.js';
import { walkFace } from '../../halfspace/dual-mesh.js';
import { DirectCell } from './direct-cell.js';
import { EdgeList, MOST_SIMPLICES } from './edge-list.js';
import { CORNER, RAY } from './generators.js';
import { SimpleStar } from './simple-star.js';
import { FIRST_WALL, NONE } from './star-mesh.js';
import { polyhedronVolume } from './volumes.js';

const UNKNOWN = -1;
/** A row with fewer edges only touches the cell. */
const LEAST_EDGES = 3;

export class DirectPolyhedron extends DirectCell {
  /** Whether the cell is inside the box, is small, and has a corner for each simplex. */
  private isSimple = false;
  /** What has been worked out for the cell so far. The corners of one inside the box need none of it. */
  private isLinked = false;
  private faceCount = UNKNOWN;
  private knownPolytope: boolean | null = null;

  private readonly star = new SimpleStar(this.sites, this.dual);
  private readonly edges = new EdgeList();
  /** For each row, the number of edges on it. */
  private edgeCounts = new Int32Array(0);
  /** For each generator, its place in `order`. */
  private placeOf = new Int32Array(0);

  isPolytope(): boolean {
    this.gather();
    return (this.knownPolytope ??= this.cornerCount > 3 && this.hasProperFaces());
  }

  rings(): number[][] {
    this.gather();
    this.countEdges();
    const { mesh } = this;
    const { corners, generatorOf } = mesh;
    const entries = new Array<number>(mesh.rowCount).fill(NONE);
    for (let at = 3 * mesh.count - 1; at >= 0; at--) if (generatorOf[(at / 3) | 0] !== NONE) entries[corners[at]] = at;
    const rings: number[][] = [];
    for (let row = FIRST_WALL; row < mesh.rowCount; row++) {
      if (this.edgeCounts[row] < LEAST_EDGES) continue;
      const ring: number[] = [];
      walkFace(mesh, entries[row], ring);
      rings.push(ring);
    }
    return rings;
  }

  protected copyVertices(target: Float64Array, at: number): void {
    const { items, starts } = this.dual.stars;
    const { coordinates } = this.generators.vertices;
    for (let i = starts[this.site], end = starts[this.site + 1], to = at; i < end; i++, to = (to + 3) | 0) {
      const from = Math.imul(3, items[i] >> 2);
      target[to] = coordinates[from];
      target[(to + 1) | 0] = coordinates[(from + 1) | 0];
      target[(to + 2) | 0] = coordinates[(from + 2) | 0];
    }
  }

  protected gatherClosed(): void {
    this.mesh.gather(this.site, this.generators);
    this.isSimple = this.generators.count === this.mesh.count && this.mesh.count <= MOST_SIMPLICES;
    this.isLinked = false;
    this.faceCount = UNKNOWN;
    this.knownPolytope = null;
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
    this.isSimple = false;
    this.isLinked = true;
    this.faceCount = UNKNOWN;
  }

  protected listFaces(): number {
    if (this.faceCount !== UNKNOWN) return this.faceCount;
    const room = this.mesh.planeOf.length;
    if (room > this.across.length) this.across = new Int32Array(room);
    this.faceCount = this.isSimple ? this.star.read(this.site, this.across, this.edges) : this.listRows();
    return this.faceCount;
  }

  protected quickVolume(): number {
    const { mesh, edges } = this;
    if (mesh.count > MOST_SIMPLICES) return NaN;
    if (this.isSimple) this.listFaces();
    else {
      this.link();
      edges.read(mesh);
    }
    return polyhedronVolume(this.points, this.order, this.cornerCount, edges);
  }

  private link(): void {
    if (!this.isLinked) this.mesh.link(this.site);
    this.isLinked = true;
  }

  private listRows(): number {
    this.countEdges();
    const { across, edgeCounts } = this;
    const { planeOf, rowCount } = this.mesh;
    let count = 0;
    for (let row = FIRST_WALL; row < rowCount; row++) {
      if (edgeCounts[row] >= LEAST_EDGES) across[count++] = Math.max(-1, planeOf[row]);
    }
    return count;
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
    this.link();
    const { corners, neighbors, generatorOf, count, rowCount } = this.mesh;
    if (rowCount > this.edgeCounts.length) this.edgeCounts = new Int32Array(2 * rowCount);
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
