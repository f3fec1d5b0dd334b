// Records which points are on which facets. A facet is known here by its face number: its position in `facets`.
import { isSubset, joinLists, listAt, transposeLists, type Lists } from '../../core/lists.js';
import type { ThickMesh } from './thick-mesh.js';

export class Incidence {
  readonly facets: readonly number[];
  readonly pointsOn: Lists;
  /** For each point, its faces in ascending order. */
  readonly facesAt: Lists;

  constructor(mesh: ThickMesh, facets: readonly number[], pointCount: number) {
    this.facets = facets;
    this.pointsOn = joinLists(facets.length, (face) => mesh.pointsOf(facets[face]));
    this.facesAt = transposeLists(this.pointsOn, pointCount);
  }

  degree(point: number): number {
    return this.facesAt.starts[point + 1] - this.facesAt.starts[point];
  }

  /** The ascending faces that hold all of some points. */
  facesHolding(points: readonly number[]): Int32Array {
    const rarest = points.reduce((best, point) => (this.degree(point) < this.degree(best) ? point : best));
    return listAt(this.facesAt, rarest).filter((face) =>
      points.every((point) => point === rarest || listAt(this.facesAt, point).includes(face)),
    );
  }

  /** The points of the smallest of some faces. Any point that is on all those faces is among them. */
  candidatesOn(faces: Int32Array): Int32Array {
    const { starts } = this.pointsOn;
    const sizeOf = (face: number): number => starts[face + 1] - starts[face];
    const smallest = faces.reduce((best, face) => (sizeOf(face) < sizeOf(best) ? face : best));
    return listAt(this.pointsOn, smallest);
  }

  /** The faces ascend. */
  isOnAll(point: number, faces: Int32Array): boolean {
    return this.degree(point) >= faces.length && isSubset(faces, listAt(this.facesAt, point));
  }
}
