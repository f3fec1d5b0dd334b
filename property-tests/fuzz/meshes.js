// Searches for shapes on which `triangulate` breaks a promise, throws, or makes far too many points.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { triangulate, verify } from '../../dist/src/index.js';
import { hardShapes, shapeFamilies } from '../../dist/src/testing/index.js';
import { mapShape } from '../../dist/src/testing/shape-parts.js';

export const pointsOf = ({ points = [], rings = [] }) => [...points, ...rings.flat()];
export const fills = fc.constantFrom('hull', 'evenodd', 'nonzero', 'enclosed');

const sizedShapes = (options) =>
  fc.oneof(...[12, 24, 40, 40, 120].map((maxPoints) => hardShapes({ ...options, maxPoints })));

/** Each hole is the mean of three of the shape's points, so it is often on a segment or a vertex. */
const holeCorners = fc.oneof(fc.constant([]), fc.array(fc.tuple(fc.nat(40), fc.nat(40), fc.nat(40)), { maxLength: 3 }));

/** `parts` asks for a `maxArea` of that share of the shape's box. */
const refinements = fc.record(
  {
    minAngle: fc.constantFrom(20, 0, 5, 28, 30, 33, 34),
    parts: fc.constantFrom(10, 300),
    maxAdded: fc.constantFrom(3000, 3000, 300, 7),
  },
  { requiredKeys: ['minAngle', 'maxAdded'] },
);

function caseOf([shape, fill, corners, { parts, ...refinement } = {}]) {
  const all = pointsOf(shape);
  const options = { fill, ...refinement };
  if (all.length === 0) return { shape, options };
  const meanOf = (indices) => all[0].map((_, k) => indices.reduce((sum, i) => sum + all[i % all.length][k] / 4, 0));
  if (corners.length > 0) options.holes = corners.map(([a, b, c]) => meanOf([a, a, b, c]));
  const [width, height] = [0, 1].map((k) => Math.max(...all.map((p) => p[k])) - Math.min(...all.map((p) => p[k])));
  const maxArea = (width / parts) * height;
  if (maxArea > 0 && maxArea < Infinity) options.maxArea = maxArea;
  return { shape, options };
}

/** The shapes laid into planes in space, with their coordinates rounded. */
const faces = fc
  .tuple(
    sizedShapes({ family: shapeFamilies.filter((name) => !name.endsWith('exponents')) }),
    fc.constantFrom([0, 0], [1, 0], [1, 1], [0.3, -0.7], [5, 0.1], [1e-9, 1e9]),
    fc.nat(2),
    fc.constantFrom(1, 1, 2 ** -1060, 2 ** -530, 2 ** 520, 2 ** 940),
  )
  .map(([shape, [a, b], turn, scale]) =>
    mapShape(shape, ([x, y]) => [0, 1, 2].map((k) => [x, y, a * x + b * y + 2][(k + turn) % 3] * scale)),
  );

export const plainCases = (options) => fc.tuple(sizedShapes(options), fills, holeCorners).map(caseOf);
export const refinedCases = (options) => fc.tuple(sizedShapes(options), fills, holeCorners, refinements).map(caseOf);
export const faceCases = () => fc.tuple(faces, fills, holeCorners, fc.oneof(fc.constant({}), refinements)).map(caseOf);

export function assertVerified(mesh, shape, options) {
  const { faults } = verify(mesh, shape, options);
  assert.ok(faults.length === 0, faults[0]?.message);
}

/** Refinement that ran to its end leaves a large triangle only where doubles are too coarse to split it. */
function assertSmall({ points, simplices, skinny }, maxArea) {
  for (const triangle of skinny) {
    const corners = [...simplices.subarray(3 * triangle, 3 * triangle + 3)].flatMap((i) => [
      points[2 * i],
      points[2 * i + 1],
    ]);
    const size = Math.max(...corners.map(Math.abs));
    const [ax, ay, bx, by, cx, cy] = corners.map((x) => x / size);
    const area = ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
    assert.ok(area < 2 ** -39 || area * size * size <= 1.001 * maxArea + 1e-322, `Triangle ${triangle} is too large.`);
  }
}

export function checkCase({ shape, options }) {
  const mesh = triangulate(shape, options);
  assertVerified(mesh, shape, options);
  // Two segments cross once at most. Rounding may lead them through a few more points, but never through very many.
  const points = mesh.points.length / mesh.dimension;
  const added = points - pointsOf(shape).length - (options.maxAdded ?? 0);
  assert.ok(added <= mesh.segmentCount ** 2, `${mesh.segmentCount} segments made ${added} points.`);
  assert.ok(mesh.area >= 0, `The area is ${mesh.area}.`);

  if (options.maxArea && mesh.dimension === 2 && points - pointsOf(shape).length < options.maxAdded)
    assertSmall(mesh, options.maxArea);

  const rings = mesh.outline().flat();
  const boundary = mesh.neighbors.filter((neighbor) => neighbor < 0);
  assert.equal(rings.flat().length, boundary.length, 'The outline is not the boundary.');
  if (mesh.dimension === 3) return;
  const repaired = triangulate({ rings });
  assertVerified(repaired, { rings }, {});
  assert.equal(repaired.points.length, 2 * boundary.length, 'The outline crosses itself.');
}
