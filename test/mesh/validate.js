// The one validator under every test of the mesh. It uses none of the mesh's own searches.
import { equal, ok } from 'node:assert/strict';
import { dropSlots } from '../../src/mesh/compact.js';

export const keyOf = (vertices) => vertices.toSorted((a, b) => a - b).join(' ');

export const slotsOf = (mesh) => [...Array(mesh.slotCount).keys()].filter((slot) => mesh.isLive(slot));

export const cornersOf = ({ corners, dimension }, slot) => [
  ...corners.subarray(slot * dimension, (slot + 1) * dimension),
];

/** The simplices as sorted text, whatever their slots. */
export const shapeOf = (mesh) =>
  slotsOf(mesh)
    .map((slot) => keyOf(cornersOf(mesh, slot)))
    .sort();

export const slotsHolding = (mesh, face) =>
  slotsOf(mesh).filter((slot) => face.every((vertex) => cornersOf(mesh, slot).includes(vertex)));

/** Drops the simplices that fail a test, and closes every gap. */
export function compact(mesh, keeps) {
  const slots = [...Array(mesh.slotCount).keys()];
  dropSlots(
    mesh,
    slots.filter((slot) => !mesh.isLive(slot) || !keeps(slot)),
  );
}

/** For each ridge's key, the sides that it has: their simplices, entries and orientations. */
export function ridgesOf(mesh) {
  const ridges = new Map();
  for (const slot of slotsOf(mesh)) {
    const corners = cornersOf(mesh, slot);
    corners.forEach((_, k) => {
      const ridge = corners.toSpliced(k, 1);
      const inversions = ridge.flatMap((a, i) => ridge.slice(i + 1).filter((b) => b < a)).length;
      const side = { slot, entry: slot * mesh.dimension + k, parity: (inversions + k) % 2 };
      ridges.set(keyOf(ridge), [...(ridges.get(keyOf(ridge)) ?? []), side]);
    });
  }
  return ridges;
}

export function validate(mesh) {
  const slots = slotsOf(mesh);
  equal(slots.length, mesh.count);
  equal(new Set(shapeOf(mesh)).size, mesh.count, 'A simplex is repeated.');
  for (const slot of slots) equal(new Set(cornersOf(mesh, slot)).size, mesh.dimension, 'A corner is repeated.');
  for (const [key, sides] of ridgesOf(mesh)) {
    const [near, far] = sides;
    ok(sides.length <= 2, `Ridge ${key} has more than two simplices.`);
    equal(mesh.neighbors[near.entry], far?.slot ?? -1, `Ridge ${key} has a wrong neighbour.`);
    if (far) equal(mesh.neighbors[far.entry], near.slot, `Ridge ${key} has a wrong neighbour.`);
    ok(near.parity !== far?.parity, `Ridge ${key} runs the same way on both sides.`);
  }
}
