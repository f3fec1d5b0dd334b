import assert from 'node:assert/strict';
import { ascending, chunks } from '../../test/helpers.js';
import { determinant, edges } from './algebra.js';
import { canonical, extremePoints, planeThrough, withinFlat } from './hull.js';
import { dot, exact, exactPoint, sign, sum } from './numbers.js';

/** Throws unless `hull` is the exact hull of these tuples: its rank, vertices, simplices, neighbours and facets. */
export function assertExactHull(points, hull) {
  if (points.length === 0) return assert.deepEqual([hull.rank, hull.vertices.length], [-1, 0]);
  const flat = withinFlat(points);
  const { rank, distinct } = flat;
  assert.equal(hull.rank, rank, 'the rank');
  const simplices = chunks(hull.simplices, rank);
  const isFull = rank === points[0].length;
  const planes = simplices.map((simplex) => supportingPlane(simplex, flat));
  if (rank > 1) {
    assertClosed(simplices, chunks(hull.neighbors, rank));
    assertCoveredOnce(simplices, planes, flat);
    const facing = isFull ? 1 : planes[0].facing;
    assert.ok(
      planes.every((plane) => plane.facing === facing),
      'a simplex faces inward',
    );
  }
  const contacts = [...new Map(planes.map(({ contact }) => [contact.join(), contact])).values()];
  const vertices = extremePoints(distinct, contacts);
  assert.deepEqual(rank === 2 ? ascending(hull.vertices) : [...hull.vertices], vertices, 'the vertices');
  if (rank > 0) assert.deepEqual(ascending(new Set(hull.simplices)), vertices, 'the corners of the simplices');
  assert.deepEqual(
    canonical(hull.facets.map((facet) => facet.vertices)),
    canonical(contacts.map((contact) => contact.filter((index) => vertices.includes(index)))),
    'the facets',
  );
}

function supportingPlane(simplex, { placed, distinct }) {
  const { normal, side } = planeThrough(simplex.map((corner) => placed[corner]));
  const sides = distinct.map((index) => (simplex.includes(index) ? 0 : side(placed[index])));
  assert.ok(sides.includes(1) || sides.includes(-1), `simplex ${simplex} is flat`);
  assert.ok(!(sides.includes(1) && sides.includes(-1)), `simplex ${simplex} has points on both sides`);
  return { normal, facing: sides.includes(1) ? -1 : 1, contact: distinct.filter((_, at) => sides[at] === 0) };
}

const inversions = (list) => list.flatMap((entry, at) => list.slice(at).filter((later) => later < entry)).length;

/** Every ridge belongs to two simplices, which give it opposite orientations and name each other. */
export function assertClosed(simplices, neighbors) {
  assert.ok(simplices.length > 0, 'there are no simplices');
  const ridges = new Map();
  simplices.forEach((simplex, index) => {
    for (const corner of simplex.keys()) {
      const ridge = simplex.toSpliced(corner, 1);
      const name = ascending(ridge).join();
      const use = { index, across: neighbors[index][corner], parity: (corner + inversions(ridge)) % 2 };
      ridges.set(name, [...(ridges.get(name) ?? []), use]);
    }
  });
  for (const [name, uses] of ridges) {
    assert.equal(uses.length, 2, `the number of simplices at ridge ${name}`);
    assert.notEqual(uses[0].parity, uses[1].parity, `the orientations at ridge ${name} agree`);
    assert.deepEqual([uses[0].across, uses[1].across], [uses[1].index, uses[0].index], `neighbours at ridge ${name}`);
  }
}

/** A closed, oriented boundary covers every spot equally often, so one spot decides: the first simplex's centroid. */
function assertCoveredOnce(simplices, planes, { rank, placed }) {
  const dropped = planes[0].normal.findIndex((entry) => sign(entry) !== 0);
  const projection = (corner) => placed[corner].toSpliced(dropped, 1);
  const first = simplices[0].map(projection);
  const centroid = first[0].map((_, axis) => sum(first.map((corner) => corner[axis])));
  simplices.forEach((simplex, index) => {
    if (index === 0 || planes[index].contact.join() !== planes[0].contact.join()) return;
    const corners = simplex.map((corner) => projection(corner).map((entry) => entry.times(rank)));
    const sides = corners.map((_, at) => sign(determinant(edges(corners.with(at, centroid)))));
    assert.ok(sides.includes(1) && sides.includes(-1), `simplices ${simplices[0]} and ${simplex} overlap`);
  });
}

/** Throws unless every point is under each outer plane, and each facet's vertices are over its inner plane. */
export function assertBands(points, hull) {
  const exactPoints = points.map(exactPoint);
  const compare = (level, bound) => (Number.isFinite(bound) ? level.cmp(exact(bound)) : -Math.sign(bound));
  for (const [name, plane] of [...hull.facets, ...hull.equalities].entries()) {
    assert.ok(Math.abs(Math.hypot(...plane.normal) - 1) < 1e-14, `the normal of plane ${name} is no unit vector`);
    const normal = exactPoint(plane.normal);
    const offset = exact(plane.offset);
    const levels = exactPoints.map((point) => dot(normal, point).plus(offset));
    levels.forEach((level, index) => assert.ok(compare(level, plane.outer) <= 0, `point ${index} over plane ${name}`));
    for (const vertex of plane.vertices ?? hull.vertices) {
      assert.ok(compare(levels[vertex], plane.inner) >= 0, `vertex ${vertex} under plane ${name}`);
    }
  }
}
