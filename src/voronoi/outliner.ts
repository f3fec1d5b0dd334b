// Turns closed meshes into shapes, whose `across` lists the mesh's rows.
import { exponentAbove } from '../../predicates/float.js';
import type { Corners } from '../halfspace/corners.js';
import { walkFace, type DualMesh } from '../halfspace/dual-mesh.js';
import { fanVolume } from '../halfspace/fan-volume.js';
import { NO_POINTS, type CellShape } from './shape.js';
import { Slab } from './slab.js';

/** A closed cell in the plane or in space: the first `simplexCount` simplices of a mesh, and each generator's point. */
interface ClosedMesh extends DualMesh {
  readonly simplexCount: number;
  readonly pointOf: readonly number[];
}

export class Outliner {
  /** For each row, the last call that met it. */
  private readonly seen: Int32Array;
  private stamp = 0;
  private readonly slab = new Slab(Float64Array);

  constructor(rowCount: number) {
    this.seen = new Int32Array(rowCount);
  }

  /** The volume is NaN if the cell is too thin for floating point. */
  shape(mesh: ClosedMesh, points: Corners): CellShape {
    const { dimension } = points;
    const across: number[] = [];
    const order = dimension === 2 ? aroundPolygon(mesh, across) : mesh.pointOf;
    const polygons = dimension === 2 ? null : this.polygons(mesh, across);
    const coordinates = this.slab.take(order.length * dimension);
    let extent = 0;
    for (let i = 0, to = 0; i < order.length; i++) {
      for (let k = 0; k < dimension; k++) {
        coordinates[to++] = points.coordinates[order[i] * dimension + k];
        extent = Math.max(extent, Math.abs(points.difference(order[i], order[0], k)));
      }
    }
    const rings = (): number[][] => polygons ?? order.map((_, i) => [i, (i + 1) % order.length]);
    const volume = (): number =>
      fanVolume(points, polygons?.map((ring) => ring.map((corner) => order[corner])) ?? [order], exponentAbove(extent));
    return { coordinates, rays: NO_POINTS, across, rings, volume };
  }

  private polygons(mesh: ClosedMesh, across: number[]): number[][] {
    const { seen } = this;
    const stamp = ++this.stamp;
    const rings: number[][] = [];
    for (let at = 0; at < 3 * mesh.simplexCount; at++) {
      const row = mesh.corners[at];
      if (mesh.generatorOf[(at / 3) | 0] < 0 || seen[row] === stamp) continue;
      seen[row] = stamp;
      const ring: number[] = [];
      walkFace(mesh, at, ring);
      if (ring.length < 3) continue;
      rings.push(ring);
      across.push(row);
    }
    return rings;
  }
}

/** The points counter-clockwise, adding to `across` the row of the edge that leaves each. */
function aroundPolygon({ corners, neighbors, generatorOf, pointOf }: ClosedMesh, across: number[]): number[] {
  const order: number[] = [];
  let start = 0;
  while (generatorOf[start] < 0) start++;
  let simplex = start;
  do {
    const next = neighbors[2 * simplex];
    if (generatorOf[next] !== generatorOf[simplex]) {
      order.push(pointOf[generatorOf[simplex]]);
      across.push(corners[2 * simplex + 1]);
    }
    simplex = next;
  } while (simplex !== start);
  return order;
}
