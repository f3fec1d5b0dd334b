// Judges the mesh of a shape by brute force. It shares nothing with `verify` either.
import assert from 'node:assert/strict';
import { chunks } from '../../test/helpers.js';
import { dot, minus, sign, similarPoints, sum } from './numbers.js';

export const doubledArea = (a, b, c) =>
  b[0]
    .minus(a[0])
    .times(c[1].minus(a[1]))
    .minus(b[1].minus(a[1]).times(c[0].minus(a[0])));
export const turn = (a, b, c) => sign(doubledArea(a, b, c));
export const edgesOf = (ring) => ring.map((point, k) => [point, ring[(k + 1) % ring.length]]);
export const doubledRingArea = (ring) => sum(edgesOf(ring).map(([a, b]) => doubledArea(ring[0], a, b)));
export const isOn = (p, [a, b]) => p.every((x, k) => x.cmp(a[k]) * x.cmp(b[k]) <= 0) && turn(a, b, p) === 0;

const boxesMeet = ([a, b], [c, d]) =>
  [0, 1].every((k) => Math.abs(a[k].cmp(c[k]) + a[k].cmp(d[k]) + b[k].cmp(c[k]) + b[k].cmp(d[k])) < 4);
const straddles = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0;
export const cross = (first, second) =>
  boxesMeet(first, second) && straddles(first, second) && straddles(second, first);

/** How often some edges wind round a point that is on none of them. */
export function winding(p, edges) {
  const rise = ([a, b]) => a[1].lte(p[1]) - b[1].lte(p[1]);
  return edges.reduce(
    (total, edge) => total + (rise(edge) !== 0 && turn(...edge, p) === rise(edge) ? rise(edge) : 0),
    0,
  );
}

/** Whether a point is within 2⁻⁴⁴ of `largest` from a segment. */
export function isNear(p, [a, b], largest) {
  const isShort = (square, divisor = 1) => square.times(`${2n ** 88n}`).lte(largest.pow(2).times(divisor));
  const [fromA, fromB, step] = [minus(p, a), minus(p, b), minus(b, a)];
  if (sign(dot(fromA, step)) <= 0) return isShort(dot(fromA, fromA));
  if (sign(dot(fromB, step)) >= 0) return isShort(dot(fromB, fromB));
  return isShort(doubledArea(a, b, p).pow(2), dot(step, step));
}

function inCircle(a, b, c, d) {
  const lift = (p) => dot(minus(p, d), minus(p, d));
  return sign(
    sum([
      lift(a).times(doubledArea(d, b, c)),
      lift(b).times(doubledArea(d, c, a)),
      lift(c).times(doubledArea(d, a, b)),
    ]),
  );
}

/** A plane mesh and some further points, all exact and at one scale, with the segments as the interface numbers them. */
export function exactMesh(mesh, { points = [], segments = [], rings = [] }, further = []) {
  const own = chunks(mesh.points, 2);
  const all = similarPoints([...own, ...further]);
  let count = points.length;
  const ringEdges = rings.flatMap((ring) => edgesOf(ring.map(() => count++)));
  const largest = all
    .slice(0, count)
    .flat()
    .reduce((most, x) => (x.abs().gt(most) ? x.abs() : most), sum([]));
  const at = (indices) => [...indices].map((index) => all[index]);
  const triangles = chunks(mesh.simplices, 3);
  return {
    at,
    count,
    largest,
    triangles,
    ringEdges,
    ends: [...segments, ...ringEdges],
    further: all.slice(own.length),
  };
}

export const hasCrossing = ({ at, ends }) =>
  ends.some((one, i) => ends.slice(0, i).some((other) => cross(at(one), at(other))));

/** The promises of a plane mesh, but for its fill. */
export function assertMesh(mesh, shape, isRefined) {
  const { at, count, largest, triangles, ends } = exactMesh(mesh, shape);
  const given = [...(shape.points ?? []), ...(shape.rings ?? []).flat()];
  assert.deepEqual([...mesh.points.subarray(0, 2 * count)], given.flat());
  const firsts = given.map(([x, y]) => given.findIndex((p) => p[0] === x && p[1] === y));
  assert.deepEqual([...mesh.representative], firsts);

  const isStraight = !isRefined && !hasCrossing({ at, ends });
  if (isStraight) assert.equal(mesh.points.length, 2 * count, 'A point was added.');
  const segmentOf = new Map();
  ends.forEach(([a, b], segment) => {
    const chain = [...mesh.chain(segment)];
    assert.deepEqual([chain[0], chain.at(-1)], [firsts[a], firsts[b]]);
    for (const p of at(chain.slice(1, -1)))
      assert.ok(isStraight ? isOn(p, at([a, b])) : isNear(p, at([a, b]), largest));
    for (const [u, v] of edgesOf(chain).slice(0, -1)) {
      if (!segmentOf.has(`${u},${v}`)) segmentOf.set(`${u},${v}`, segment).set(`${v},${u}`, segment);
    }
  });

  const leftOf = new Map(triangles.flatMap((corners, t) => edgesOf(corners).map((edge) => [`${edge}`, t])));
  assert.equal(leftOf.size, 3 * triangles.length, 'Two triangles are on one side of an edge.');
  const boundary = [];
  triangles.forEach((corners, t) => {
    assert.equal(turn(...at(corners)), 1, `Triangle ${t} is not counter-clockwise.`);
    edgesOf(corners).forEach(([u, v], k) => {
      const other = leftOf.get(`${v},${u}`) ?? -1;
      const segment = segmentOf.get(`${u},${v}`) ?? -1;
      assert.deepEqual(
        [mesh.neighbors[3 * t + ((k + 2) % 3)], mesh.segmentAt[3 * t + ((k + 2) % 3)]],
        [other, segment],
      );
      if (other < 0) boundary.push(at([u, v]));
      if (other < t || segment >= 0) return;
      const far = triangles[other].find((point) => point !== u && point !== v);
      assert.ok(inCircle(...at([...corners, far])) <= 0, `The edge ${u}–${v} is not Delaunay.`);
      assert.equal(mesh.regionOf[t], mesh.regionOf[other]);
    });
  });

  // With a boundary that does not cross itself, a place that is covered twice shows at the centroid of a triangle.
  boundary.forEach((one, i) => assert.ok(!boundary.slice(0, i).some((other) => cross(one, other))));
  const tripled = boundary.map((edge) => edge.map((p) => p.map((x) => x.times(3))));
  const coverOf = (three) =>
    winding(
      [0, 1].map((k) => sum(at(three).map((p) => p[k]))),
      tripled,
    );
  for (const corners of triangles) assert.equal(coverOf(corners), 1, `Triangle ${corners} is overlapped.`);
  for (const step of segmentOf.keys()) {
    const [u, v] = step.split(',').map(Number);
    if (u > v || leftOf.has(step) || leftOf.has(`${v},${u}`)) continue;
    assert.ok(coverOf([u, u, v]) === 0 && !boundary.some((edge) => cross(edge, at([u, v]))), `${step} is no edge.`);
  }
}

/** Each ring is simple, the first of a polygon is counter-clockwise and holds the others, and they cover the triangles. */
export function assertOutline(mesh) {
  const polygons = mesh.outline();
  const { at, triangles, further } = exactMesh(mesh, {}, polygons.flat(2));
  const exact = polygons.map((polygon) => polygon.map((ring) => further.splice(0, ring.length)));
  for (const [outer, ...holes] of exact) {
    assert.equal(sign(doubledRingArea(outer)), 1);
    const doubled = edgesOf(outer.map((p) => p.map((x) => x.times(2))));
    for (const hole of holes) {
      assert.equal(sign(doubledRingArea(hole)), -1);
      assert.equal(
        winding(
          hole[0].map((x, k) => x.plus(hole[1][k])),
          doubled,
        ),
        1,
        'A hole is outside.',
      );
      const shared = hole.filter((p) => outer.some((q) => `${p}` === `${q}`));
      assert.ok(shared.length <= 1, 'A hole cuts its polygon in two.');
    }
  }
  for (const ring of exact.flat()) assert.equal(new Set(ring.map(String)).size, ring.length, 'A ring meets itself.');
  const edges = exact.flat().flatMap(edgesOf);
  edges.forEach((edge, i) => {
    assert.ok(!edges.slice(0, i).some((other) => cross(edge, other)), 'Two edges of the outline cross.');
    const isInside = (p) => isOn(p, edge) && edge.every((end) => `${end}` !== `${p}`);
    assert.ok(!edges.some(([p]) => isInside(p)), 'A corner of the outline is inside an edge.');
  });
  const area = sum(triangles.map((corners) => doubledArea(...at(corners))));
  assert.ok(sum(exact.flat().map(doubledRingArea)).eq(area), 'The outline has another area.');
}
