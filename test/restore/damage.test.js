import { TextEncoder } from 'node:util';
import { describe, expect, test } from 'vitest';
import { convexHull, delaunay, HullError, restoreHull, verify } from '../../src/index.js';
import { writeHull } from '../../src/io/index.js';
import { decoded } from '../helpers.js';
import { cube, expectRefusal, lattice, parse } from '../hull/solids.js';
import { CASES } from './first-release/cases.js';

const refused = (value, message) => expectRefusal(() => restoreHull(value), 'INVALID_INPUT', message);
const FORMS = {
  json: (hull) => hull.toJSON(),
  'old JSON': (hull) => JSON.parse(JSON.stringify({ ...hull })),
  file: (hull) => JSON.parse(decoded(writeHull(hull, { format: 'json' }))),
};
const { points } = CASES['noisy-cube'];
const HULLS = { exact: convexHull(lattice(3, 3)), merged: convexHull(points, { mode: 'merged', tolerance: 1e-5 }) };

test('what is no stored hull is named', () => {
  refused(undefined, /is undefined/);
  refused('hull.json', /"hull.json", which is no JSON object/);
  refused(cube(3), /is an array/);
  refused({}, /no mode and no rank/);
  refused(new TextEncoder().encode('{}'), /binary data/);
  refused({ points: 8, dimension: 3, rank: 3, vertices: 8, facets: 6 }, /summary.*--to json/);
  refused({ parts: [] }, /one of its parts/);
  refused(delaunay(cube(2)), /triangulation/);
  refused(JSON.stringify(HULLS.exact).slice(0, -40), /cut short/);
});

describe.each(Object.entries(HULLS))('%s', (_, hull) => {
  const without = (list, count) => list.slice(0, -count);
  const swapPairs = (list) => list.map((_, at) => list[at % 3 === 2 ? at : at + 1 - 2 * (at % 3)]);

  describe.each(['with', 'without'])('%s facets', (has) => {
    const json = { ...hull.toJSON(), ...(has === 'without' && { facets: undefined, equalities: undefined }) };
    const { vertices, coordinates, simplices, neighbors } = json;
    test.each([
      [{ coordinates: coordinates.with(4, null) }, /coordinates\[4\] is null/],
      [{ coordinates: coordinates.with(4, NaN) }, /coordinates\[4\] is NaN/],
      [{ coordinates: without(coordinates, 3) }, /coordinates has 21 entries, but must have 24/],
      [{ vertices: vertices.with(1, 0) }, /point 0 is a vertex twice/],
      [{ simplices: simplices.with(5, 13) }, /simplices\[5\] is 13, but must be the index of a vertex/],
      [{ simplices: without(simplices, 1) }, /simplices has 35 indices/],
      [{ simplices: without(simplices, 3) }, /neighbors has 36 entries, but must have 33/],
      [{ simplices: without(simplices, 3), neighbors: without(neighbors, 3).fill(0) }, /not closed|neighbour/],
      [{ simplices: swapPairs(simplices), neighbors: swapPairs(neighbors) }, /faces inward/],
      [{ neighbors: neighbors.with(0, 0) }, /neighbour is wrong, at simplex 0/],
      [{ coordinates: [0.9, 0.9, 0.9, ...coordinates.slice(3)] }, /not convex|plane does not fit/],
      [{ rank: 2 }, /rank|plane|not closed/],
      [{ dimension: '3' }, /dimension is the string "3"/],
    ])('damage %# is named', (change, message) => refused({ ...json, ...change }, message));
  });

  test('a coordinate that moved, but left the hull convex, no longer fits its planes', () => {
    const json = convexHull(parse('0 0, 4 0, 0 3'), { mode: hull.mode }).toJSON();
    refused({ ...json, coordinates: json.coordinates.with(2, 3) }, /plane does not fit/);
  });

  test('a file that has lost a simplex or a facet', () => {
    const file = FORMS.file(hull);
    refused({ ...file, simplices: file.simplices.slice(1) }, /not closed|neighbour/);
    refused({ ...file, facets: file.facets.slice(0, -1) }, /facet|index/);
    refused({ ...file, inputIndices: [0, 1] }, /inputIndices has 2 entries, but must have 8/);
  });

  test.each(Object.entries(FORMS))('any one change to its %s is refused, or leaves a sound hull', (_, store) => {
    const stored = store(hull);
    const outcomes = new Set();
    const changeEach = (holder) => {
      for (const [key, value] of Object.entries(holder)) {
        for (const wrong of [null, undefined, typeof value === 'number' ? value + 1 : 1]) {
          holder[key] = wrong;
          outcomes.add(outcomeOf(stored));
        }
        holder[key] = value;
        if (typeof value === 'object') changeEach(value);
      }
    };
    changeEach(stored);
    expect([...outcomes].sort()).toEqual(['refused', 'sound']);
  });
});

function outcomeOf(stored) {
  let hull;
  try {
    hull = restoreHull(stored);
  } catch (error) {
    return error instanceof HullError ? 'refused' : error.stack;
  }
  // A changed index can still name a point, so the hull is held against its own vertices.
  const own = Array(Math.max(...hull.vertices) + 1).fill([1, 1, 1]);
  hull.vertices.forEach((vertex, at) => (own[vertex] = [...hull.coordinates.subarray(3 * at, 3 * at + 3)]));
  return verify(hull, own).faults[0]?.message ?? 'sound';
}
