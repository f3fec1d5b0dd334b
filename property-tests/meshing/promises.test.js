import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triangulate, verify } from '../../src/index.js';
import { hardShapes, shapeFamilies } from '../../src/testing/index.js';
import { mapShape } from '../../src/testing/shape-parts.js';
import { chunks } from '../../test/helpers.js';
import { check } from '../check.js';
import { assertVerified, checkCase, faceCases, fills, plainCases, pointsOf, refinedCases } from '../fuzz/meshes.js';
import { exact, sum } from '../oracle/index.js';
import {
  assertMesh,
  assertOutline,
  doubledArea,
  edgesOf,
  exactMesh,
  hasCrossing,
  isNear,
  turn,
  winding,
} from '../oracle/mesh.js';

// big.js is too slow where exponents are far apart, and chains among subnormal numbers have a wider limit.
const family = shapeFamilies.filter((name) => !name.endsWith('exponents') && name !== 'few-doubles');
const small = hardShapes({ family, maxPoints: 12 });
const isNormal = (shape) => pointsOf(shape).every((p) => p.every((x) => x === 0 || Math.abs(x) > 1e-60));
const shapes = fc
  .oneof({ arbitrary: small, weight: 8 }, hardShapes({ family: 'few-doubles', maxPoints: 12 }))
  .filter(isNormal);
const refinement = fc.constantFrom({}, {}, { minAngle: 25, maxAdded: 12 });

/** Points between two or three of the mesh's own, so that many are on an edge or within an ulp of one. */
const samples = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.constantFrom(0, 0.3)), {
  minLength: 8,
  maxLength: 8,
});
function samplesIn({ points }, drawn) {
  const at = (index, axis) => points[2 * (index % (points.length / 2)) + axis] ?? 0;
  return drawn.map(([a, b, c, share]) =>
    [0, 1].map((k) => ((1 - share) * (at(a, k) + at(b, k))) / 2 + share * at(c, k)),
  );
}

const trianglesOf = ({ simplices }) =>
  chunks(simplices, 3)
    .map((corners) => corners.sort().join())
    .sort();

test.each(shapeFamilies)('verify passes the meshes of %s', (name) => {
  check(25, plainCases({ family: name }), checkCase);
  check(8, refinedCases({ family: name }), checkCase);
});

test('verify passes the meshes of faces in space', () => check(60, faceCases(), checkCase));

test('verify passes the meshes of shapes with a thousand points', () => {
  const large = hardShapes({ family: ['touching-holes', 'combs-and-spirals', 'corridor', 'slivers'], maxPoints: 2000 });
  check(12, large, fills, fc.constantFrom({}, { minAngle: 25, maxAdded: 4000 }), (shape, fill, options) => {
    checkCase({ shape, options: { fill, ...options } });
  });
});

test('a mesh keeps its promises', () => {
  check(120, shapes, fills, refinement, (shape, fill, options) => {
    assertMesh(triangulate(shape, { fill, ...options }), shape, 'minAngle' in options);
  });
});

test('a place is kept just if the winding of the rings asks for it', () => {
  const ringed = shapes.filter(({ rings }) => rings !== undefined);
  check(100, ringed, fc.constantFrom('evenodd', 'nonzero'), refinement, samples, (shape, fill, options, drawn) => {
    const mesh = triangulate(shape, { fill, ...options });
    const queries = samplesIn(mesh, drawn);
    const { at, ringEdges, largest, further } = exactMesh(mesh, shape, queries);
    const edges = ringEdges.map(at);
    further.forEach((p, i) => {
      if (edges.some((edge) => isNear(p, edge, largest))) return;
      const turns = winding(p, edges);
      expect(mesh.locate(queries[i]) >= 0).toBe((fill === 'evenodd' ? turns % 2 : turns) !== 0);
    });
  });
});

test('locate gives a triangle that holds the point, if there is one', () => {
  check(80, shapes, fills, samples, (shape, fill, drawn) => {
    const mesh = triangulate(shape, { fill });
    const queries = [...samplesIn(mesh, drawn), ...pointsOf(shape).slice(0, 3)];
    const { at, triangles, further } = exactMesh(mesh, shape, queries);
    const found = [...mesh.locateAll(queries)];
    further.forEach((p, i) => {
      const holds = (corners) => edgesOf(at(corners)).every((edge) => turn(...edge, p) >= 0);
      expect(found[i] < 0 ? !triangles.some(holds) : holds(triangles[found[i]])).toBe(true);
    });
    expect(queries.map((query) => mesh.locate(query))).toEqual(found);
  });
});

test('the outline is valid polygons with the same area', () => {
  const holed = hardShapes({ family: 'touching-holes', maxPoints: 30 }).filter(isNormal);
  check(100, fc.oneof(shapes, holed), fills, (shape, fill) => assertOutline(triangulate(shape, { fill })));
});

test('the area is right to twelve digits', () => {
  check(80, shapes, fills, (shape, fill) => {
    const mesh = triangulate(shape, { fill });
    const points = chunks(mesh.points, 2).map((p) => p.map((x) => exact(x)));
    const doubled = sum(chunks(mesh.simplices, 3).map((corners) => doubledArea(...corners.map((i) => points[i]))));
    expect(
      exact(2 * mesh.area)
        .minus(doubled)
        .abs()
        .lte(doubled.times(1e-12)),
    ).toBe(true);
  });
});

test('scaling by a power of two changes no triangle, unless points may be added', () => {
  const scales = fc.constantFrom(2 ** -700, 2 ** -300, 2, 2 ** 300, 2 ** 900);
  const larger = hardShapes({ family, maxPoints: 24 }).filter(isNormal);
  check(200, larger, fills, refinement, scales, (shape, fill, options, scale) => {
    const mesh = triangulate(shape, { fill, ...options });
    const scaled = mapShape(shape, (p) => p.map((x) => x * scale));
    const other = triangulate(scaled, { fill, ...options });
    assertVerified(other, scaled, { fill, ...options });
    // Where a filter gives up, the triangles come in another order and a crossing is not joined to a vertex near it.
    if ('minAngle' in options || hasCrossing(exactMesh(mesh, shape))) return;
    expect(trianglesOf(other)).toEqual(trianglesOf(mesh));
  });
});

test('verify finds a triangle that is lost, or a corner that is changed', () => {
  check(300, hardShapes({ maxPoints: 20 }), fills, fc.nat(), fc.nat(), (shape, fill, place, point) => {
    const mesh = triangulate(shape, { fill });
    const { points, simplices } = mesh;
    const entry = place % simplices.length;
    const other = point % (points.length / 2);
    fc.pre(simplices.length > 0 && simplices[entry] !== other);
    const passes = (claimed) => verify({ points, simplices: claimed, chain: (s) => mesh.chain(s) }, shape, { fill }).ok;
    expect(passes(simplices)).toBe(true);
    expect(passes(simplices.with(entry, other))).toBe(false);
    expect(passes([...simplices].toSpliced(entry - (entry % 3), 3))).toBe(false);
  });
});
