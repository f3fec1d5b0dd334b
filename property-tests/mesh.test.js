import { deepEqual, equal } from 'node:assert/strict';
import fc from 'fast-check';
import { test } from 'vitest';
import { Cavity, releaseInPlace } from '../src/mesh/cavity.js';
import { Retriangulator } from '../src/mesh/retriangulate.js';
import { SimplexMesh, surfaceOfSimplex } from '../src/mesh/simplex-mesh.js';
import { insertionsOf, KERNELS } from '../test/mesh/kernels.js';
import { compact, cornersOf, shapeOf, slotsHolding, slotsOf, validate } from '../test/mesh/validate.js';
import { check } from './check.js';

const subsetsOf = (items) => items.reduce((sets, item) => sets.concat(sets.map((set) => [...set, item])), [[]]);

/** Each edit acts at a face of a simplex. */
const EDITS = {
  insert(state, slot, face, number) {
    const { mesh, cavity } = state;
    cavity.search(slot, (simplex) => (face.every((vertex) => mesh.entryOf(simplex, vertex) >= 0) ? 1 : -1));
    const { countAfterFill } = cavity;
    cavity.raise(state.nextVertex++);
    if (number % 2 === 0) cavity.release();
    else releaseInPlace(cavity);
    equal(mesh.count, countAfterFill);
  },
  /** Replaces a star by a copy of itself. */
  rebuild({ mesh, cavity }, _, face) {
    const before = shapeOf(mesh);
    const filling = new Cavity(new SimplexMesh(mesh.dimension, mesh.snapshot()));
    filling.enclose(slotsHolding(filling.mesh, face).reverse());
    cavity.enclose(slotsHolding(mesh, face));
    new Retriangulator().replace(cavity, filling);
    deepEqual(shapeOf(mesh), before);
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

const names = fc.constantFrom(...Object.keys(EDITS), 'insert');
const edits = fc.array(fc.noBias(fc.tuple(names, fc.nat(), fc.nat(), fc.nat())), { maxLength: 40, size: 'max' });

function applyEdits(mesh, list) {
  const state = { mesh, cavity: new Cavity(mesh), nextVertex: 20, hasHole: false, snapshots: [] };
  for (const [name, place, choice, number] of list) {
    const slot = slotsOf(mesh)[place % mesh.count];
    const faces = subsetsOf(cornersOf(mesh, slot)).slice(1);
    EDITS[name](state, slot, faces[choice % faces.length], number);
    validate(mesh);
  }
  for (const { copy, shape } of state.snapshots) {
    validate(copy);
    deepEqual(shapeOf(copy), shape);
  }
}

test.each([2, 3, 4, 5])('random edits keep a mesh of %i corners valid', (size) => {
  check(40, edits, (list) => applyEdits(surfaceOfSimplex([...Array(size + 1).keys()]), list));
});

test.each(KERNELS)('random edits keep the mesh of the $name kernel valid', ({ rank, build }) => {
  check(15, fc.nat(), edits, (seed, list) => applyEdits(build(insertionsOf(rank, 12, seed)), list));
});
