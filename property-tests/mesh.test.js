import { deepEqual, equal, ok } from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { Cavity, releaseInPlace } from '../src/mesh/cavity.js';
import { compact } from '../src/mesh/compact.js';
import { flip } from '../src/mesh/flips.js';
import { retriangulate } from '../src/mesh/retriangulate.js';
import { RidgeFlags } from '../src/mesh/ridge-flags.js';
import { SimplexMesh, surfaceOfSimplex } from '../src/mesh/simplex-mesh.js';
import { linkOf, starOf, VertexMap } from '../src/mesh/stars.js';
import { insertionsOf, KERNELS } from '../test/mesh/kernels.js';
import { cornersOf, keyOf, ridgesOf, shapeOf, slotsHolding, slotsOf, validate } from '../test/mesh/validate.js';
import { check } from './check.js';

const subsetsOf = (items) => items.reduce((sets, item) => sets.concat(sets.map((set) => [...set, item])), [[]]);

/** Each edit acts at a face of a simplex. Those that would not leave a manifold are passed over. */
const EDITS = {
  flag({ mesh, flags, flagged }, slot, _, number) {
    const k = number % mesh.dimension;
    flags.set(slot * mesh.dimension + k, number);
    flagged.set(keyOf(cornersOf(mesh, slot).toSpliced(k, 1)), number);
  },
  insert(state, slot, face, number) {
    const { mesh, cavity } = state;
    cavity.search(slot, (simplex) => (face.every((vertex) => mesh.entryOf(simplex, vertex) >= 0) ? 1 : -1));
    const { countAfterFill } = cavity;
    cavity.raise(state.nextVertex++);
    if (number % 2 === 0) cavity.release();
    else releaseInPlace(cavity);
    equal(mesh.count, countAfterFill);
  },
  flip({ mesh }, slot, face) {
    const link = linkOf(mesh, starOf(mesh, slot, face), face);
    if (slotsHolding(mesh, link).length > 0) return;
    const before = shapeOf(mesh);
    const made = flip(mesh, slot, face);
    if (made) deepEqual([slotsHolding(mesh, face), slotsHolding(mesh, link).sort()], [[], made.sort()]);
    else deepEqual(shapeOf(mesh), before);
  },
  /** Removes a vertex, by joining the far side of its star to one of its neighbours. */
  collapse({ mesh, vertexMap }, slot, [vertex]) {
    const heir = cornersOf(mesh, slot).find((corner) => corner !== vertex);
    const star = vertexMap.star([vertex]);
    const filling = star
      .map((simplex) => cornersOf(mesh, simplex))
      .filter((corners) => !corners.includes(heir))
      .map((corners) => corners.with(corners.indexOf(vertex), heir));
    const isOnlyOutside = (face) => {
      const holders = slotsHolding(mesh, face);
      return holders.length > 0 && !holders.some((simplex) => star.includes(simplex));
    };
    if (filling.flatMap(subsetsOf).some(isOnlyOutside)) return;
    const isAtBoundary = [...ridgesOf(mesh)].some(([key, sides]) => !sides[1] && key.split(' ').includes(`${vertex}`));
    equal(retriangulate(mesh, star, filling.flat()) === null, isAtBoundary);
  },
  /** Replaces a star by itself, which must keep the flags within it. */
  rebuild({ mesh }, slot, face) {
    const star = starOf(mesh, slot, face);
    deepEqual(star.toSorted(), slotsHolding(mesh, face).sort());
    ok(
      retriangulate(
        mesh,
        star,
        star.toReversed().flatMap((simplex) => cornersOf(mesh, simplex)),
      ),
    );
  },
  /** The first time, this also cuts a hole where a vertex was. */
  compact(state, _, [vertex]) {
    compact(state.mesh, (simplex) => state.hasHole || state.mesh.entryOf(simplex, vertex) < 0);
    state.hasHole = true;
    equal(state.mesh.slotCount, state.mesh.count);
  },
  snapshot({ mesh, snapshots }) {
    snapshots.push({ copy: new SimplexMesh(mesh.dimension, mesh.snapshot()), shape: shapeOf(mesh) });
  },
};

const names = fc.constantFrom(...Object.keys(EDITS), 'flag', 'flag', 'flip', 'flip', 'insert');
const edits = fc.array(fc.noBias(fc.tuple(names, fc.nat(), fc.nat(), fc.nat())), { maxLength: 40, size: 'max' });

function applyEdits(mesh, list) {
  const tables = { vertexMap: new VertexMap(mesh), flags: new RidgeFlags(mesh), flagged: new Map() };
  const state = { mesh, ...tables, cavity: new Cavity(mesh), nextVertex: 20, hasHole: false, snapshots: [] };
  for (const [name, place, choice, number] of list) {
    const slot = slotsOf(mesh)[place % mesh.count];
    const faces = subsetsOf(cornersOf(mesh, slot)).slice(1);
    EDITS[name](state, slot, faces[choice % faces.length], number);
    const ridges = ridgesOf(mesh);
    for (const key of tables.flagged.keys()) if (!ridges.has(key)) tables.flagged.delete(key);
    validate(mesh, tables);
  }
  for (const { copy, shape } of state.snapshots) {
    validate(copy);
    deepEqual(shapeOf(copy), shape);
  }
}

test.each([2, 3, 4, 5])('random edits keep a mesh of %i corners and its tables valid', (size) => {
  check(40, edits, (list) => applyEdits(surfaceOfSimplex([...Array(size + 1).keys()]), list));
});

test.each(KERNELS)('random edits keep the mesh of the $name kernel valid', ({ rank, build }) => {
  check(15, fc.nat(), edits, (seed, list) => applyEdits(build(insertionsOf(rank, 12, seed)), list));
});
