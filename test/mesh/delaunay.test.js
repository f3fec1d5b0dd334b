import { describe, expect, test } from 'vitest';
import { finiteSnapshot, trimmed } from '../../src/delaunay/kernels/complex.js';
import { exactSide, turnWith } from '../../src/delaunay/lift/exact.js';
import { INFINITE } from '../../src/delaunay/lift/general.js';
import { delaunay } from '../../src/index.js';
import { Cavity } from '../../src/mesh/cavity.js';
import { Retriangulator } from '../../src/mesh/retriangulate.js';
import { SimplexMesh } from '../../src/mesh/simplex-mesh.js';
import { STOP, walkMesh } from '../../src/mesh/walk.js';
import { insertionsOf, KERNELS } from './kernels.js';
import { compact, cornersOf, keyOf, shapeOf, slotsHolding, slotsOf, validate } from './validate.js';

/** Inserts a site in general position, with nothing but the mesh's own walk and cavity. */
function insert(mesh, lift, site) {
  const { corners, neighbors, dimension: size } = mesh;
  const side = (simplex) => {
    const infinite = mesh.entryOf(simplex, INFINITE);
    if (infinite < 0) return exactSide(lift, corners, simplex * size, site);
    return turnWith(lift, corners, simplex * size, infinite % size, site);
  };
  const isFinite = (simplex) => mesh.entryOf(simplex, INFINITE) < 0;
  const start = walkMesh(neighbors, size, slotsOf(mesh).find(isFinite), {
    firstCorner: (simplex) => (isFinite(simplex) ? 0 : STOP),
    isBeyond: (simplex, corner) => turnWith(lift, corners, simplex * size, corner, site) < 0,
  });
  const cavity = new Cavity(mesh);
  cavity.search(start, side);
  cavity.fill(site);
}

describe.each(KERNELS)('the mesh of the $name kernel', ({ rank, build }) => {
  const shapeOfComplex = (complex) => shapeOf(new SimplexMesh(rank + 1, complex));

  test('takes more sites after a snapshot, and is then the triangulation of them all', () => {
    const insertions = insertionsOf(rank, 50, 1, 30);
    const { lift, names } = insertions;
    const expected = (count) => {
      const { simplices } = delaunay(lift.projection.slice(0, count * rank), { dimension: rank });
      return shapeOfComplex({ corners: simplices });
    };
    const mesh = build(insertions);
    const early = finiteSnapshot(mesh, names);
    for (let site = 30; site < 50; site++) insert(mesh, lift, site);
    validate(mesh);
    expect(shapeOfComplex(early)).toEqual(expected(30));
    expect(shapeOfComplex(finiteSnapshot(mesh, names))).toEqual(expected(50));
    compact(mesh, (simplex) => mesh.entryOf(simplex, INFINITE) < 0);
    expect(shapeOfComplex(trimmed(mesh))).toEqual(expected(50));
    validate(mesh);
  });

  test('gives up a site, when its star is triangulated anew', () => {
    const mesh = build(insertionsOf(rank, 40, 2));
    const without = build(insertionsOf(rank, 40, 2, 39));
    const known = new Set(shapeOf(mesh));
    const [hole, filling] = [new Cavity(mesh), new Cavity(without)];
    hole.enclose(slotsHolding(mesh, [39]));
    filling.enclose(slotsOf(without).filter((slot) => !known.has(keyOf(cornersOf(without, slot)))));
    new Retriangulator().replace(hole, filling);
    validate(mesh);
    expect(shapeOf(mesh)).toEqual(shapeOf(without));
  });
});

test('a site with over a thousand neighbours in space is linked to them all', () => {
  const { lift, ...insertions } = insertionsOf(3, 1201, 3);
  for (let at = 0; at < 3600; at += 3) {
    const length = Math.hypot(...lift.projection.subarray(at, at + 3));
    for (let k = 0; k < 3; k++) lift.projection[at + k] /= length;
  }
  lift.projection.fill(0, 3600);
  const mesh = KERNELS[1].build({ lift, ...insertions });
  validate(mesh);
  expect(slotsHolding(mesh, [1200])).toHaveLength(2 * 1200 - 4);
});
