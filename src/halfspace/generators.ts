// Numbers the vertices and rays of an intersection, which are the facets of its dual hull.
import { NONE, type DualHull } from './dual-hull.js';

interface GeneratorNumbering {
  /** For each slot of the mesh; NONE if it is vacant. */
  readonly generatorOf: number[];
  readonly count: number;
  readonly vertexCount: number;
}

/** Unites the facets that have one ray, and numbers the vertices before the rays; in the plane, in boundary order. */
export function numberGenerators(hull: DualHull, rowCount: number): GeneratorNumbering {
  const { mesh, rays } = hull;
  const isRay = (slot: number): boolean => rays.height(slot, rowCount - 1) === 0;
  const slots = hull.liveSlots();
  if (mesh.dimension === 2) {
    let slot = slots.find((slot) => isRay(slot) && !isRay(mesh.neighbors[2 * slot])) ?? slots[0];
    for (let i = 0; i < slots.length; i++) {
      slot = mesh.neighbors[2 * slot];
      slots[i] = slot;
    }
  }
  const generatorOf = new Array<number>(mesh.slotCount).fill(NONE);
  const foundOn = new Array<number>(rowCount).fill(NONE);
  let count = 0;
  const start = (seed: number): void => {
    generatorOf[seed] = count++;
    if (hull.sawCoplanar) spreadGenerator(hull, seed, generatorOf, foundOn);
  };
  for (const slot of slots) if (generatorOf[slot] === NONE && !isRay(slot)) start(slot);
  const vertexCount = count;
  for (const slot of slots) if (generatorOf[slot] === NONE) start(slot);
  return { generatorOf, count, vertexCount };
}

/** Gives a facet's generator to all whose rows are tight on it. `foundOn` holds each row's last such generator. */
function spreadGenerator({ mesh, rays }: DualHull, seed: number, generatorOf: number[], foundOn: number[]): void {
  const { corners, neighbors, dimension } = mesh;
  const generator = generatorOf[seed];
  const found = [seed];
  for (const facet of found) {
    for (let side = 0; side < dimension; side++) {
      const other = neighbors[facet * dimension + side];
      if (generatorOf[other] !== NONE) continue;
      const row = corners[neighbors.indexOf(facet, other * dimension)];
      if (foundOn[row] !== generator && rays.height(seed, row) !== 0) continue;
      foundOn[row] = generator;
      generatorOf[other] = generator;
      found.push(other);
    }
  }
}
