// The clipped cells in the plane and in space that need exact signs. They are read from the dual hull, without the
// bookkeeping of a whole polyhedron.
import { Corners } from '../halfspace/corners.js';
import { DualHull, NONE } from '../halfspace/dual-hull.js';
import { numberGenerators } from '../halfspace/generators.js';
import type { Bisectors } from './bisectors.js';
import { Outliner } from './outliner.js';
import { EMPTY, type CellShape } from './shape.js';

/** The low walls and the row at infinity. */
export function lowCorner({ width, count }: Bisectors): number[] {
  return Array.from({ length: width }, (_, row) => (row < width - 1 ? row : count - 1));
}

export class DualHullCells {
  private readonly outliner: Outliner;
  private corners: Corners;

  constructor(dimension: number, siteCount: number) {
    this.outliner = new Outliner(siteCount + 2 * dimension);
    this.corners = new Corners(0, dimension);
  }

  /** Up to three dimensions the corners are in proportion to the rows, and need no limit. */
  shape(rows: Bisectors): CellShape {
    // With the box made first, a bisector that lies in a wall only touches it, and the face is the wall's.
    const hull = new DualHull(rows, lowCorner(rows), Infinity);
    if (!hull.build(rows.wallCount)) return EMPTY;
    const { dimension: size, corners, neighbors, slotCount } = hull.mesh;
    const { generatorOf, count } = numberGenerators(hull, rows.count);
    if (count > this.corners.count) this.corners = new Corners(2 * count, size);
    const pointOf = new Array<number>(count).fill(NONE);
    const basis = new Int32Array(size);
    for (let slot = 0; slot < slotCount; slot++) {
      const generator = generatorOf[slot];
      if (generator === NONE || pointOf[generator] !== NONE) continue;
      for (let k = 0; k < size; k++) basis[k] = corners[slot * size + k];
      pointOf[generator] = generator;
      this.corners.solve(generator, rows, basis);
    }
    const mesh = { size, corners, neighbors, generatorOf, simplexCount: slotCount, pointOf };
    const shape = this.outliner.shape(mesh, this.corners);
    return { ...shape, across: shape.across.map((row) => rows.neighborAt(row)) };
  }
}
