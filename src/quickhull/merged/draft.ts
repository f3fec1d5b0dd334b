// Lists each thick facet's kept vertices and neighbours, and triangulates it. outline.ts may reject a draft.
import { lookUp } from '../../core/arrays.js';
import type { Boundary } from '../../core/boundary.js';
import { joinLists, transposeLists, type Lists } from '../../core/lists.js';
import type { Incidence } from './incidence.js';
import type { ThickHull } from './merger.js';
import type { Polygons } from './polygons.js';
import { Pulling } from './pulling.js';
import type { KeptVertices, Pins } from './redundant-vertices.js';
import { Triangulator } from './triangulator.js';

/** A thick hull's facets on their kept vertices, and their triangulation. */
export interface Draft {
  readonly boundary: Boundary;
  /** For each face, its points and its neighbouring faces, in the orders that `Facet` promises. */
  readonly vertices: Lists;
  readonly neighbors: Lists;
  /** The facets at ridges that have more than two simplices. */
  readonly crowded: readonly number[];
}

/** Makes one draft after another, of facets that do not change in between. */
export type Drafter = (kept: KeptVertices, pins: Pins) => Draft;

/** For rank 3. */
export function polygonDrafter(hull: ThickHull, { facets, faceOf }: Incidence, polygons: Polygons): Drafter {
  const { sizes } = hull.mesh;
  return ({ kept }, pins) => {
    const { vertices, neighbors } = polygons.outlines(facets, faceOf, kept);
    const { starts, items } = vertices;
    const triangulator = new Triangulator(hull, Math.max(0, items.length - 2 * facets.length));
    facets.forEach((facet, face) => {
      if (sizes[facet] === 1 && starts[face + 1] - starts[face] === 3) return triangulator.copyFacet(facet);
      // Each time that a facet is pinned again, its fan starts one vertex further on.
      const retries = (pins.get(facet) ?? 1) - 1;
      polygons.addFan(facet, items, starts[face], starts[face + 1], retries, triangulator);
    });
    return { ...triangulator.finish(), vertices, neighbors };
  };
}

/** For ranks above 3. A later draft pulls only the faces near a change, and copies the rest from the one before. */
export function pullingDrafter(hull: ThickHull, incidence: Incidence): Drafter {
  const { mesh } = hull;
  const { facets, faceOf } = incidence;
  const neighbors = joinLists(facets.length, (face) => mesh.neighborsOf(facets[face]));
  lookUp(neighbors.items, faceOf);
  let last: { kept: KeptVertices; simplices: Lists } | undefined;
  return (kept, pins) => {
    const triangulator = new Triangulator(hull, facets.length);
    const pulling = new Pulling(hull, incidence, kept, triangulator);
    const changed = last && facesNearChanges(incidence, last.kept, kept);
    const starts = new Int32Array(facets.length + 1);
    const unsorted = joinLists(facets.length, (face) => {
      const facet = facets[face];
      if (mesh.sizes[facet] === 1 || pins.has(facet)) triangulator.copyFacet(facet);
      else if (last && !changed?.[face]) triangulator.addFacet(facet, last.simplices, face);
      else pulling.addFace(face);
      starts[face + 1] = triangulator.count * mesh.rank;
      return mesh.distinctPoints(triangulator.corners, starts[face], starts[face + 1]);
    });
    const { boundary, crowded } = triangulator.finish();
    last = { kept, simplices: { starts, items: boundary.corners } };
    // Transposing twice puts every list in ascending order.
    const vertices = transposeLists(transposeLists(unsorted, kept.kept.length), facets.length);
    return { boundary, crowded, vertices, neighbors };
  };
}

/** How a face is pulled depends only on which of its points are kept, and which faces at those points stay as built. */
function facesNearChanges({ pointsOn, facesAt }: Incidence, before: KeptVertices, now: KeptVertices): Uint8Array {
  const points = now.kept.map((kept, point) => kept ^ before.kept[point]);
  const faces = now.asBuilt.map((asBuilt, face) => asBuilt ^ before.asBuilt[face]);
  markItems(pointsOn, faces, points);
  markItems(facesAt, points, faces);
  return faces;
}

function markItems({ starts, items }: Lists, chosen: Uint8Array, marks: Uint8Array): void {
  for (let list = 0; list < chosen.length; list++) {
    for (let at = starts[list]; chosen[list] && at < starts[list + 1]; at++) marks[items[at]] = 1;
  }
}
