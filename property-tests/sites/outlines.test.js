// Alpha shapes and concave hulls against whole numbers, on the triangulation that `delaunay` gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextUp } from '../../predicates/float.js';
import { toDouble } from '../../predicates/integers.js';
import { alphaShape, concaveHull, delaunay } from '../../src/index.js';
import { Circumradii } from '../../src/outlines/alpha/circumradii.js';
import { radiusBounds } from '../../src/outlines/alpha/radius-bounds.js';
import { compareLengths } from '../../src/outlines/concave/lengths.js';
import { triangulatedSitesOf } from '../../src/outlines/sites.js';
import { openPoints } from '../../src/points/source.js';
import { stepUlps } from '../../src/testing/families.js';
import { hardPoints } from '../../src/testing/index.js';
import { chunks } from '../../test/helpers.js';
import { check } from '../check.js';
import { determinant, dot, minus, signOf, sum, wholeOf } from '../oracle/rationals.js';

const below = (value) => (value === Infinity ? Number.MAX_VALUE : stepUlps(value, -1));

/** A finite double in units of 2⁻¹⁰⁷⁴. */
const whole = (value) => wholeOf(value, 1074);
const inUnits = (points) => points.map((point) => point.map(whole));
const edgesOf = (P, [first, ...others]) => others.map((corner) => minus(P[corner], P[first]));
const squareOf = (P, a, b) => dot(minus(P[a], P[b]), minus(P[a], P[b]));

/** A test of whether the simplex's circumradius is at most a double, from Cramer's rule. */
function radiusTest(P, simplex) {
  const edges = edgesOf(P, simplex);
  const centre = edges.map((_, k) => determinant(edges.map((edge) => edge.with(k, dot(edge, edge)))));
  const [square, divisor] = [dot(centre, centre), 2n * determinant(edges)];
  return (radius) => radius === Infinity || (radius > 0 && square <= (whole(radius) * divisor) ** 2n);
}

function expectVolume(found, P, simplices, dimension) {
  const total = sum(simplices.map((simplex) => determinant(edgesOf(P, simplex))));
  const exact = toDouble(total, dimension === 2 ? 2n : 6n, -1074 * dimension);
  if (found !== exact) expect(Math.abs(found - exact)).toBeLessThanOrEqual(2e-11 * exact + 1e-323);
}

const ringEdges = (ring) => Array.from(ring, (vertex, at) => [vertex, ring[(at + 1) % ring.length]]);
const ringArea = (P, ring) => sum(ringEdges(ring).map(([a, b]) => determinant([P[a], P[b]])));
const sorted = (rows) => rows.map(String).sort();

function expectAlphaShape(shape, points, P, kept) {
  const d = shape.dimension;
  expect(chunks(shape.simplices, d + 1)).toEqual(kept);
  expectVolume(shape.volume, P, kept, d);
  const faces = chunks(shape.boundary, d);
  const owners = (face) => kept.filter((simplex) => face.every((vertex) => simplex.includes(vertex)));
  const across = kept.flatMap((simplex) =>
    simplex.map((_, k) => kept.indexOf(owners(simplex.toSpliced(k, 1)).find((other) => other !== simplex))),
  );
  expect([...shape.neighbors]).toEqual(across);
  expect(new Set(sorted(faces)).size).toBe(across.filter((other) => other < 0).length);
  const facesOutward = (face) => {
    const inner = owners(face)
      .flat()
      .filter((vertex) => !face.includes(vertex));
    return inner.length === 1 && determinant(edgesOf(P, [...inner, ...face])) > 0n;
  };
  expect(faces.every(facesOutward)).toBe(true);
  const places = new Set(kept.flat().map((vertex) => String(points[vertex])));
  expect([...shape.outside]).toEqual([...points.keys()].filter((at) => !places.has(String(points[at]))));
  if (d === 3) return;
  expect(sorted(shape.polygons.flat().flatMap(ringEdges))).toEqual(sorted(faces));
  for (const rings of shape.polygons) {
    expect(rings.map((ring) => signOf(ringArea(P, ring)))).toEqual(rings.map((_, at) => (at === 0 ? 1 : -1)));
  }
}

test.each([2, 3])('a %i-d alpha shape has the simplices within its radius', (dimension) => {
  check(60, hardPoints({ dimension, minPoints: 4, maxPoints: 28 - 6 * dimension }), (points) => {
    const mesh = delaunay(points);
    const simplices = mesh.rank === dimension ? chunks(mesh.simplices, dimension + 1) : [];
    const P = inUnits(points);
    const tests = simplices.map((simplex) => radiusTest(P, simplex));
    const keptAt = (radius) => simplices.filter((_, at) => tests[at](radius));
    const chosen = alphaShape(points);
    expectAlphaShape(chosen, points, P, keptAt(chosen.radius));
    if (simplices.length === 0) return;
    const least = new Circumradii(triangulatedSitesOf(openPoints(points))).leastCovering();
    expect(chosen.radius).toBe(1.01 * least);
    for (const radius of [least, below(least)]) {
      const shape = alphaShape(points, { radius });
      expectAlphaShape(shape, points, P, keptAt(radius));
      expect(shape.outside.length > 0).toBe(radius < least);
    }
  });
});

test.each([2, 3])('the bounds on %i-d circumradii hold', (dimension) => {
  const rounded = fc.array(fc.integer({ min: -(2 ** 30), max: 2 ** 30 }), {
    minLength: dimension,
    maxLength: dimension,
  });
  const squeezed = fc
    .tuple(
      fc.array(rounded, { minLength: 8, maxLength: 8 }),
      fc.constantFrom(1, 1e-5, 1e-12),
      fc.constantFrom(1, 1e-320, 1e290),
    )
    .map(([points, flatness, scale]) =>
      points.map(([x, ...rest]) => [x / 7, ...rest.map((y) => x / 3 + y * flatness)].map((v) => v * scale)),
    );
  check(120, fc.oneof(hardPoints({ dimension, minPoints: 4, maxPoints: 10 }), fc.noBias(squeezed)), (points) => {
    const sites = triangulatedSitesOf(openPoints(points));
    fc.pre(sites.rank === dimension);
    const [P, bounds] = [inUnits(points), chunks(radiusBounds(sites), 2)];
    chunks(sites.corners, dimension + 1).forEach((simplex, at) => {
      const [isWithin, [low, high]] = [radiusTest(P, simplex), bounds[at]];
      expect([low > 0 && isWithin(below(low)), isWithin(high)]).toEqual([false, true]);
    });
  });
});

test('lengths that nearly tie are compared exactly', () => {
  const part = fc.noBias(fc.integer({ min: 1, max: 2 ** 30 }));
  check(
    500,
    part,
    part,
    part,
    fc.constantFrom(1, 0.1, 1e-165, 1e150),
    fc.constantFrom(0, 0.3),
    (a, b, c, scale, shift) => {
      const [x, y] = [a * scale, b * scale];
      const other = Math.hypot(x, y) * (c / 2 ** 30);
      const rest = Math.sqrt(Math.abs((x / scale) ** 2 + (y / scale) ** 2 - (other / scale) ** 2)) * scale;
      const ends = [shift * scale, 0, x + shift * scale, y, 0, 0, other, rest];
      const P = inUnits(chunks(ends, 2));
      expect(compareLengths(Float64Array.from(ends))).toBe(signOf(squareOf(P, 0, 1) - squareOf(P, 2, 3)));
    },
  );
});

/** The triangles that are left, by a search of them all at each step. */
function eroded(P, triangles, maxEdge) {
  for (;;) {
    const all = triangles.flatMap((triangle) =>
      ringEdges(triangle).map((edge, k) => ({ edge, triangle, apex: triangle[(k + 2) % 3] })),
    );
    const names = new Set(all.map(({ edge }) => String(edge)));
    const ring = all.filter(({ edge }) => !names.has(String(edge.toReversed())));
    const [longest] = ring
      .filter(({ apex }) => !ring.some(({ edge }) => edge[0] === apex))
      .sort((a, b) => signOf(squareOf(P, ...b.edge) - squareOf(P, ...a.edge)) || a.edge[0] - b.edge[0]);
    if (!longest || maxEdge === Infinity || squareOf(P, ...longest.edge) <= whole(maxEdge) ** 2n) {
      return { triangles, edges: ring.map(({ edge }) => edge) };
    }
    triangles = triangles.filter((triangle) => triangle !== longest.triangle);
  }
}

test('a concave hull is what erosion by exact lengths leaves, and holds every point', () => {
  check(120, hardPoints({ dimension: 2, minPoints: 4 }), fc.nat(), (points, pick) => {
    const mesh = delaunay(points);
    fc.pre(mesh.rank === 2);
    const [P, triangles] = [inUnits(points), chunks(mesh.simplices, 3)];
    const [a, b] = triangles[pick % triangles.length].map((vertex) => points[vertex]);
    const tie = Math.min(Math.hypot(a[0] - b[0], a[1] - b[1]), 1e308);
    for (const maxEdge of [undefined, 0, tie, nextUp(tie)]) {
      const hull = concaveHull(points, { maxEdge });
      const left = eroded(P, triangles, hull.maxEdge);
      expect(chunks(hull.simplices, 3)).toEqual(left.triangles);
      expect(sorted(ringEdges(hull.vertices))).toEqual(sorted(left.edges));
      expect([new Set(hull.vertices).size, new Set(hull.simplices).size]).toEqual([
        left.edges.length,
        mesh.vertices.length,
      ]);
      expectVolume(hull.area, P, left.triangles, 2);
    }
  });
});
