// Lists the faces and edges of the usual cell in space, which is unclipped and has a corner for each of its simplices.
// Such a cell needs no mesh of its own.
import { siteCount, type Dual, type Sites } from '../sites.js';
import { addEdge, type EdgeList } from './edge-list.js';

export class SimpleStar {
  /** For each simplex at the last site, its corner. Those of other cells are stale. */
  private readonly cornerOf: Int32Array;
  /** For each neighbour of the last site, the first corner of its face. */
  private readonly baseOf: Int32Array;

  constructor(
    sites: Sites,
    private readonly dual: Dual,
  ) {
    this.cornerOf = new Int32Array(dual.cellOf.length);
    this.baseOf = new Int32Array(siteCount(sites));
  }

  /** Gives the number of faces. They come in the order of a `StarMesh`'s rows, and `across` needs one spare entry. */
  read(site: number, across: Int32Array, edges: EdgeList): number {
    const { simplices, neighbors, stars } = this.dual;
    const { cornerOf, baseOf } = this;
    const { items } = stars;
    const { codes } = edges;
    const start = stars.starts[site];
    const count = stars.starts[site + 1] - start;
    for (let corner = count - 1; corner >= 0; corner--) {
      const position = items[(start + corner) | 0];
      cornerOf[position >> 2] = corner;
      baseOf[simplices[position ^ 1]] = corner;
      baseOf[simplices[position ^ 3]] = corner;
      baseOf[simplices[position ^ 2]] = corner;
    }
    let faceCount = 0;
    let edgeCount = 0;
    for (let corner = 0; corner < count; corner++) {
      const position = items[(start + corner) | 0];
      const a = simplices[position ^ 1];
      const b = simplices[position ^ 3];
      const c = simplices[position ^ 2];
      const aBase = baseOf[a];
      const bBase = baseOf[b];
      const cBase = baseOf[c];
      // Each face and edge is stored at every sight, and counted at only one, since a branch would be unpredictable.
      across[faceCount] = a;
      faceCount = (faceCount + isNotBelow(aBase, corner)) | 0;
      across[faceCount] = b;
      faceCount = (faceCount + isNotBelow(bBase, corner)) | 0;
      across[faceCount] = c;
      faceCount = (faceCount + isNotBelow(cBase, corner)) | 0;
      edgeCount = addEdge(codes, edgeCount, corner, cornerOf[neighbors[position ^ 1]], bBase, cBase);
      edgeCount = addEdge(codes, edgeCount, corner, cornerOf[neighbors[position ^ 3]], cBase, aBase);
      edgeCount = addEdge(codes, edgeCount, corner, cornerOf[neighbors[position ^ 2]], aBase, bBase);
    }
    edges.count = edgeCount;
    return faceCount;
  }
}

/** 1 or 0. */
const isNotBelow = (value: number, other: number): number => ~(value - other) >>> 31;
