// Holds the double description against the dual hull of simplices, and merged mode against exact mode.
import assert from 'node:assert/strict';
import { certifiedSkeleton, wholeSkeleton } from '../dist/src/halfspace/degenerate-skeleton.js';
import { placeRows } from '../dist/src/halfspace/rows.js';
import { skeletonOf } from '../dist/src/halfspace/skeleton.js';
import { exactSystem, solve } from '../dist/src/halfspace/system.js';
import { convexHull, halfspaceIntersection } from '../dist/src/index.js';
import { chunks } from '../test/helpers.js';
import { turned } from './degenerate-systems.js';
import { assertSamePoints, assertVolume } from './oracle/polyhedron.js';

const listsOf = ({ starts, items }) => Array.from(starts.subarray(1), (end, i) => [...items.subarray(starts[i], end)]);

/** Each generator by its rows, with its coordinates and its neighbours. Rays are left out of the coordinates. */
function textOf({ rows, vertices, rowsAt, facets, skeleton }) {
  const names = listsOf(rowsAt).map(String);
  const places = chunks(vertices, rows.width - 1);
  const edges = listsOf(skeleton.edges()).map((ends) => ends.map((end) => names[end]).sort());
  return { facets, generators: names.map((name, i) => `${name} at ${places[i]} to ${edges[i].join(' ')}`).sort() };
}

/** Returns the number of double descriptions that took the rows. */
export function assertSameSkeletons(rows) {
  const dimension = rows[0].length - 1;
  const system = exactSystem(placeRows(Float64Array.from(rows.flat()), dimension + 1));
  if (!system.reduced || system.reduced.rows.width < 5) return 0;
  const expected = solve(system, Infinity, skeletonOf).figure;
  const makers = [certifiedSkeleton, wholeSkeleton];
  const figures = makers.map((maker) => solve(system, Infinity, maker).figure).filter(Boolean);
  for (const found of figures) {
    assert.deepEqual(textOf(found), textOf(expected));
    assertSamePoints(chunks(found.rays, dimension), chunks(expected.rays, dimension), 1e-15, 'rays');
  }
  return figures.length;
}

/** The volume of a bounded solid is that of the hull of its vertices, which are rounded. */
export function assertHullVolume(rows) {
  const { status, rank, dimension, vertices, volume } = halfspaceIntersection(rows);
  if (status !== 'bounded' || rank < dimension) return;
  assertVolume(volume, convexHull(vertices, { dimension, mode: 'merged' }).volume);
}

const namesOf = (incidence) => incidence.map(String).sort();
const countsOf = ({ status, rank, rays, lines, equalities, facets }) => [
  status,
  rank,
  rays.length,
  lines.length,
  equalities,
  facets.length,
];

/** Whole rows give the same in both modes. So do their rounded copies, if the set is bounded. */
export function assertMergesToExact(rows, angle) {
  const expected = halfspaceIntersection(rows);
  const same = halfspaceIntersection(rows, { mode: 'merged' });
  assert.deepEqual([countsOf(same), namesOf(same.incidence)], [countsOf(expected), namesOf(expected.incidence)]);
  if (expected.status !== 'empty') assert.deepEqual(same.redundant, expected.redundant);
  if (expected.status !== 'bounded') return;

  const rounded = turned(rows, angle);
  const found = halfspaceIntersection(rounded, { mode: 'merged' });
  const { dimension } = found;
  assert.deepEqual(countsOf(found), countsOf(expected));
  assertVolume(found.volume, expected.volume);
  const nearRows = chunks(found.vertices, dimension).map((place, vertex) => {
    const heights = rounded.map((row) => place.reduce((sum, x, k) => sum + x * row[k], row[dimension]));
    const near = [...rows.keys()].filter((row) => Math.abs(heights[row]) < 1e-10 && rows[row].some(Boolean));
    assert.ok(Math.max(...heights) < 1e-10 && found.incidence[vertex].every((row) => near.includes(row)));
    return near;
  });
  assert.deepEqual(namesOf(nearRows), namesOf(expected.incidence));
  // The rows that are kept give the same set, and none of them can be spared.
  const kept = halfspaceIntersection(rows.filter((_, row) => !found.redundant.includes(row)));
  assert.deepEqual([kept.status, kept.redundant.length], ['bounded', 0]);
  assertSamePoints(chunks(kept.vertices, dimension), chunks(expected.vertices, dimension), 0, 'vertices');
}
