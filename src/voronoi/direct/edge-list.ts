// The edges of a closed cell in space, each packed into one integer, in the form that its volume is summed from.
import { NONE, type StarMesh } from './star-mesh.js';

/** A corner's number takes a byte, so a cell may have this many simplices. */
export const MOST_SIMPLICES = 256;

/**
 * The bytes of a code, from the lowest, are corners: the edge's start, its end, the base of the face that runs along it
 * counter-clockwise, and the base of its other face. A face's base is any one corner of it.
 */
export class EdgeList {
  readonly codes = new Int32Array(3 * MOST_SIMPLICES);
  count = 0;
  /** For each row of a mesh. Those are little over half as many as its simplices. */
  private readonly bases = new Int32Array(MOST_SIMPLICES);

  /** The mesh's generators must be the corners' numbers. */
  read({ corners, neighbors, generatorOf, count }: StarMesh): void {
    const { codes, bases } = this;
    for (let simplex = 0, at = 0; simplex < count; simplex++, at += 3) {
      const corner = generatorOf[simplex];
      if (corner !== NONE) bases[corners[at]] = bases[corners[at + 1]] = bases[corners[at + 2]] = corner;
    }
    let found = 0;
    for (let simplex = 0, at = 0; simplex < count; simplex++, at += 3) {
      const corner = generatorOf[simplex];
      if (corner === NONE) continue;
      const aBase = bases[corners[at]];
      const bBase = bases[corners[at + 1]];
      const cBase = bases[corners[at + 2]];
      found = addEdge(codes, found, corner, generatorOf[neighbors[at]], bBase, cBase);
      found = addEdge(codes, found, corner, generatorOf[neighbors[at + 1]], cBase, aBase);
      found = addEdge(codes, found, corner, generatorOf[neighbors[at + 2]], aBase, bBase);
    }
    this.count = found;
  }
}

/** Gives the new count. An edge is met from both ends, and counts from the lower one. */
export function addEdge(
  codes: Int32Array,
  count: number,
  start: number,
  end: number,
  left: number,
  right: number,
): number {
  codes[count] = start | (end << 8) | (left << 16) | (right << 24);
  return (count - ((start - end) >> 31)) | 0;
}
