// Records which points are on which facets. A facet is known here by its face number: its position in `facets`.
import { positionTable } from '../../core/arrays.js';
import { isSubset, listAt, listSize, transposeLists, type Lists } from '../../core/lists.js';
import type { ThickMesh } from './thick-mesh.js';

export class Incidence {
  readonly facets: readonly number[];
  /** For each facet, its face. */
  readonly faceOf: Int32Array;
  readonly pointsOn: Lists;
  /** For each point, its faces in ascending order. */
  readonly facesAt: Lists;

  constructor(mesh: ThickMesh, facets: readonly number[], pointCount: number) {
    this.facets = facets;
    this.faceOf = positionTable(facets, mesh.sizes.length);
    this.pointsOn = mesh.pointsOfEach(facets);
    this.facesAt = transposeLists(this.pointsOn, pointCount);
  }

  degree(point: number): number {
    return listSize(this.facesAt, point);
  }

  sizeOf(face: number): number {
    return listSize(this.pointsOn, face);
  }

  /** The points of the smallest of some faces. Any point that is on all those faces is among them. */
  candidatesOn(faces: Int32Array): Int32Array {
    const smallest = faces.reduce((best, face) => (this.sizeOf(face) < this.sizeOf(best) ? face : best));
    return listAt(this.pointsOn, smallest);
  }

  /** The faces ascend. */
  isOnAll(point: number, faces: Int32Array): boolean {
    return this.degree(point) >= faces.length && isSubset(faces, listAt(this.facesAt, point));
  }
}
