import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triangulate } from '../../src/index.js';
import { Choices, ofSegments, placed, times } from '../../src/testing/shape-parts.js';
import { check } from '../check.js';
import { assertVerified } from '../fuzz/meshes.js';
import { seeds } from '../inputs.js';
import { assertMesh } from '../oracle/mesh.js';

/**
 * Segment 0 runs between two rows of points, so that it cuts about two triangles for each. The rows have dangling segments
 * and islands that come close to it, whose every triangle it cuts.
 */
function longCavity(seed, length) {
  const choices = new Choices(seed);
  const shape = ofSegments([[-1, length + 1].map((x) => [x, 0])]);
  const { points, segments } = shape;
  const [height, roughness, jitter] = [choices.pick(1, 4, 40), choices.pick(0, 0.1, 0.9), choices.pick(0, 0.3)];
  const crowding = choices.pick(2, 6, 20);
  for (let x = 0; x < length; x++) {
    for (const side of [height, -height]) {
      const root = points.push([x + jitter * choices.uniform(), side * (1 - roughness * choices.uniform())]) - 1;
      if (choices.below(crowding) > 0) continue;
      const depth = side * choices.pick(0.5, 0.05, 1e-9, choices.uniform());
      const corners = times(choices.between(1, 3), (k) => points.push([x + 0.1 * k, depth * (1 + (k % 2) / 8)]) - 1);
      if (choices.below(2) > 0) segments.push([root, corners[0]]);
      corners.forEach((corner, k) => segments.push([corner, corners[(k + 1) % corners.length]]));
    }
  }
  return placed(shape, choices);
}

test('verify passes a segment through a long cavity', () => {
  check(150, seeds, fc.integer({ min: 70, max: 300 }), (seed, length) => {
    const shape = longCavity(seed, length);
    const mesh = triangulate(shape);
    assertVerified(mesh, shape, {});
    expect(mesh.segmentAt).toContain(0);
  });
});

test('the oracle passes a segment through a long cavity', () => {
  check(2, seeds, (seed) => {
    const shape = longCavity(seed, 70);
    assertMesh(triangulate(shape), shape, false);
  });
});
