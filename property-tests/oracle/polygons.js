// Judges the polygons of a Voronoi diagram in the plane with whole numbers, apart from the library's own predicates.
import assert from 'node:assert/strict';
import { cellsOf, chunks } from '../../test/helpers.js';
import { shiftToWhole } from './numbers.js';
import { wholeOf } from './rationals.js';

/** A function that turns any of these points into whole numbers, all by one scale. */
function scalerFor(points) {
  const shift = shiftToWhole(points.flat());
  return (point) => point.map((value) => wholeOf(value, shift));
}

export const cornersOf = (flat) => chunks(flat, 2);

const same = (a, b) => a[0] === b[0] && a[1] === b[1];
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const isOn = (a, b, p) => cross(a, b, p) === 0n && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) <= 0n;
const crosses = (a, b, c, d) => cross(a, b, c) * cross(a, b, d) < 0n && cross(c, d, a) * cross(c, d, b) < 0n;
const edgesOf = (ring, isOpen) => ring.map((corner, i) => [ring.at(i - 1), corner]).slice(isOpen ? 1 : 0);
const twiceArea = (ring) => edgesOf(ring).reduce((sum, [a, b]) => sum + cross([0n, 0n], a, b), 0n);
const distinct = (ring, isOpen) => ring.filter((corner, i) => (isOpen && i === 0) || !same(corner, ring.at(i - 1)));

/** No edge crosses another, and none holds a corner but its own two. */
function isSimple(ring, isOpen) {
  const edges = edgesOf(ring, isOpen);
  return edges.every(
    ([a, b]) =>
      ring.every((p) => p === a || p === b || !isOn(a, b, p)) && edges.every(([c, d]) => !crosses(a, b, c, d)),
  );
}

/** Whether a cell is a simple chain, a simple counter-clockwise polygon, a segment or a point. */
function isValidCell({ coordinates, rays }) {
  if (!coordinates.every(Number.isFinite)) return true;
  const corners = cornersOf(coordinates);
  const isOpen = rays.length > 0;
  const ring = distinct(corners.map(scalerFor(corners)), isOpen);
  return ring.length < 3 || (isSimple(ring, isOpen) && (isOpen || twiceArea(ring) > 0n));
}

/** Each face between two cells has the same ends in both. In merged mode one of no length may be in one cell alone. */
function assertSharedCorners(diagram, cells) {
  const endsOf = ({ coordinates }, { vertices }) =>
    Array.from(vertices, (i) => `${coordinates[2 * i]},${coordinates[2 * i + 1]}`).sort();
  cells.forEach((cell, site) => {
    for (const face of cell.faces.filter(({ neighbor }) => neighbor >= 0)) {
      const other = cells[face.neighbor];
      const twin = other.faces.find(({ neighbor }) => neighbor === site);
      const ends = endsOf(cell, face);
      if (!twin && diagram.mode === 'merged' && ends[0] === ends[1]) continue;
      assert.deepEqual(twin && endsOf(other, twin), ends, `Cells ${site} and ${face.neighbor} differ on their face.`);
      assert.ok(cell.neighbors.includes(face.neighbor), `Cell ${site} does not list ${face.neighbor}.`);
    }
  });
}

/** Simple polygons that share their edges and have the box's area tile it. Without a box, no two edges may cross. */
function assertNoOverlap({ bounds }, cells) {
  const closed = cells.filter(({ coordinates, rays }) => rays.length === 0 && coordinates.every(Number.isFinite));
  const box = bounds ? [[...bounds.min], [...bounds.max]] : [];
  const whole = scalerFor([...box, ...closed.flatMap((cell) => cornersOf(cell.coordinates))]);
  const rings = closed
    .map((cell) => distinct(cornersOf(cell.coordinates).map(whole)))
    .filter((ring) => ring.length > 2);
  if (bounds) {
    const [min, max] = box.map(whole);
    const isInBox = (corner) => corner.every((x, k) => x >= min[k] && x <= max[k]);
    assert.ok(rings.flat().every(isInBox), 'A corner is outside the box.');
    const total = rings.reduce((sum, ring) => sum + twiceArea(ring), 0n);
    assert.ok(total === 2n * (max[0] - min[0]) * (max[1] - min[1]), 'The polygons do not add up to the box.');
    return;
  }
  const edges = rings.flatMap((ring) => edgesOf(ring));
  const isApart = (a, b, c, d) => [c, d].every((p) => p[0] < a[0] && p[0] < b[0]);
  for (const [a, b] of edges) {
    assert.ok(!edges.some(([c, d]) => !isApart(a, b, c, d) && crosses(a, b, c, d)), 'Two closed cells overlap.');
  }
}

/** Every corner off the walls is one of `vertices`. */
function assertCornersAreVertices({ vertices, bounds }, cells) {
  const names = new Set(cornersOf(vertices).map(String));
  for (const corner of cells.flatMap((cell) => cornersOf(cell.coordinates))) {
    const isOnWall = corner.some((x, k) => x === bounds?.min[k] || x === bounds?.max[k]);
    assert.ok(isOnWall || names.has(String(corner)), `The corner ${corner} is no vertex.`);
  }
}

/** All that a diagram in the plane promises of its rounded corners. */
export function assertPolygons(diagram) {
  const cells = cellsOf(diagram);
  cells.forEach((cell, site) => assert.ok(isValidCell(cell), `Cell ${site} is not a simple polygon.`));
  // Strips and slabs have no corners of their own.
  if (diagram.rank < 2 && !diagram.bounds) return;
  assertSharedCorners(diagram, cells);
  assertNoOverlap(diagram, cells);
  if (diagram.mode === 'exact') assertCornersAreVertices(diagram, cells);
}
