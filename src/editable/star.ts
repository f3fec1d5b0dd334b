// Finds the simplices round a vertex, and the vertices that they join it to.
import { withRoom } from '../core/arrays.js';
import { INFINITE } from '../delaunay/lift/general.js';
import { Cavity } from '../mesh/cavity.js';
import type { SimplexMesh } from '../mesh/simplex-mesh.js';

/** A workspace for one star after another. */
export class Star {
  /** The simplices. Each has one ridge on the horizon, opposite the centre. */
  readonly cavity: Cavity;
  centre = 0;
  /** The finite vertices that are joined to the centre. It is longer than their count. */
  link: Int32Array = new Int32Array(16);
  linkCount = 0;
  /** A bit for each vertex, which is set only while `find` has it in the link. So few bytes stay in the cache. */
  private isInLink: Int32Array = new Int32Array(0);

  constructor(mesh: SimplexMesh) {
    this.cavity = new Cavity(mesh);
  }

  /** `start` is a simplex at the centre, and every vertex is below `vertexEnd`. */
  find(centre: number, start: number, vertexEnd: number): void {
    const { cavity } = this;
    const { corners, dimension: size } = cavity.mesh;
    this.centre = centre;
    cavity.search(start, this.holdsCentre);
    this.isInLink = withRoom(this.isInLink, (vertexEnd >> 5) + 1);
    this.link = withRoom(this.link, cavity.count + size);
    const { isInLink, link } = this;
    let count = 0;
    for (let i = 0; i < cavity.count; i++) {
      const first = cavity.simplices[i] * size;
      for (let at = first; at < first + size; at++) {
        const vertex = corners[at];
        const bit = 1 << (vertex & 31);
        if (vertex === centre || vertex === INFINITE || (isInLink[vertex >> 5] & bit) !== 0) continue;
        isInLink[vertex >> 5] |= bit;
        link[count++] = vertex;
      }
    }
    for (let i = 0; i < count; i++) isInLink[link[i] >> 5] = 0;
    this.linkCount = count;
  }

  private readonly holdsCentre = (_: number, ridge: number): number =>
    this.cavity.mesh.corners[ridge] === this.centre ? -1 : 1;
}
