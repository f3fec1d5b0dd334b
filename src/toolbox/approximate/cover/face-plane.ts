// Reads the plane of a face from corners that move, without making an object.

/**
 * A polygon or a triangulated polyhedron. Corners have three coordinates in the plane too, and a face has `rank`
 * corners.
 */
interface CornersAndFaces {
  readonly rank: number;
  readonly corners: Float64Array;
  readonly faces: Int32Array;
}

/** The plane of one face at a time. An edge in the plane counts as a face that rises along z. */
export class FacePlane {
  /** Where the corners' coordinates start. An edge's third corner is its first. */
  a = 0;
  b = 0;
  c = 0;
  /** The outward unit normal, and its product with the corners. */
  x = NaN;
  y = NaN;
  z = NaN;
  level = NaN;
  /** Twice a triangle's area, or an edge's length. */
  size = NaN;
  /** After `weigh`, the weights of the second and third corner. */
  weightB = NaN;
  weightC = NaN;
  /** The edges from the first corner. */
  private ux = NaN;
  private uy = NaN;
  private uz = NaN;
  private vx = NaN;
  private vy = NaN;
  private vz = NaN;

  /** False if the face is too small to have a plane. */
  read({ corners, faces, rank }: CornersAndFaces, face: number): boolean {
    const a = (this.a = 3 * faces[rank * face]);
    const b = (this.b = 3 * faces[rank * face + 1]);
    const c = (this.c = rank === 3 ? 3 * faces[3 * face + 2] : a);
    const ux = (this.ux = corners[b] - corners[a]);
    const uy = (this.uy = corners[b + 1] - corners[a + 1]);
    const uz = (this.uz = corners[b + 2] - corners[a + 2]);
    const vx = (this.vx = corners[c] - corners[a]);
    const vy = (this.vy = corners[c + 1] - corners[a + 1]);
    const vz = (this.vz = rank === 3 ? corners[c + 2] - corners[a + 2] : 1);
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const size = (this.size = Math.sqrt(x * x + y * y + z * z));
    this.x = x / size;
    this.y = y / size;
    this.z = z / size;
    this.level = this.x * corners[a] + this.y * corners[a + 1] + this.z * corners[a + 2];
    return size > 2 ** -40;
  }

  /** Finds the barycentric weights of a point's foot on the plane. */
  weigh(corners: Float64Array, points: Float64Array, point: number): void {
    const { a, x, y, z, size } = this;
    const px = points[3 * point] - corners[a];
    const py = points[3 * point + 1] - corners[a + 1];
    const pz = points[3 * point + 2] - corners[a + 2];
    const qx = y * pz - z * py;
    const qy = z * px - x * pz;
    const qz = x * py - y * px;
    this.weightB = (qx * this.vx + qy * this.vy + qz * this.vz) / size;
    this.weightC = -(qx * this.ux + qy * this.uy + qz * this.uz) / size;
  }
}
