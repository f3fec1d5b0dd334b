// Walks from simplex to simplex toward a target that only the caller can see.

/** Returned by `firstCorner` to end the walk where it is. */
export const STOP = -1;

export interface Guide {
  /** Whether the target is strictly beyond the ridge opposite one corner of a simplex. */
  isBeyond(simplex: number, corner: number): boolean;
  /**
   * Called once at each simplex, for the corner to try first, or STOP. Without it that is corner 0, with which a
   * walk is sure to end in a Delaunay triangulation. With a random corner it ends in any triangulation.
   */
  firstCorner?(simplex: number): number;
  /** Whether the other corners are tried in descending order. */
  readonly descending?: boolean;
}

/** The simplex with no ridge that the target is beyond, or −1 if the walk leaves through a boundary. */
export function walkMesh(neighbors: Int32Array, cornerCount: number, start: number, guide: Guide): number {
  const step = guide.descending ? cornerCount - 1 : 1;
  let previous = start;
  let simplex = start;
  while (simplex >= 0) {
    const at = simplex * cornerCount;
    let corner = guide.firstCorner?.(simplex) ?? 0;
    if (corner === STOP) return simplex;
    // The target is never beyond the ridge through which the walk came.
    for (let tried = 1; neighbors[at + corner] === previous || !guide.isBeyond(simplex, corner); tried++) {
      if (tried === cornerCount) return simplex;
      corner = (corner + step) % cornerCount;
    }
    previous = simplex;
    simplex = neighbors[at + corner];
  }
  return -1;
}
