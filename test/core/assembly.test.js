// The WebAssembly builds match their source, and no result depends on whether they run.
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { BUILDS, compile } from '../../assembly/build.js';
import { convexHull, delaunay } from '../../src/index.js';
import { SpaceHull } from '../../src/quickhull/exact/space-hull.js';
import { hullAssemblies } from '../../src/quickhull/hull-assembly.js';
import { generatePoints, hardPoints } from '../../src/testing/index.js';
import { check } from '../../property-tests/check.js';
import { copierOf } from '../fresh-copy.js';

test.each(BUILDS)('the embedded build of $entry is what its source compiles to', async (build) => {
  expect(readFileSync(build.embedded, 'utf8') === (await compile(build)), 'Run node assembly/build.js.').toBe(true);
});

const libraryWith = copierOf('hull/convex-hull.js', 'delaunay/delaunay.js');
const inJavaScript = libraryWith(undefined);

/** Comparing long arrays as text is far quicker. */
const textOf = ({ vertices, simplices, neighbors, representative, stats }) =>
  `${vertices} ${simplices} ${neighbors} ${representative} ${JSON.stringify(stats)}`;

const CLOUDS = [
  ['ball', 250_000, {}],
  ['cube', 30_000, {}],
  ['sphere', 12_000, {}],
  ['grid', 8000, {}],
  ['grid', 3000, { rotate: true }],
  ['near-duplicates', 2000, {}],
  ['ball', 300, {}],
];

describe.each([2, 3])('in %i-d', (dimension) => {
  test.each(CLOUDS)('a %s of %i points, %o, gives the same without WebAssembly', (shape, count, options) => {
    const points = generatePoints(shape, count, { dimension, ...options });
    const resultsOf = (library) => [
      textOf(library.convexHull(points, { dimension })),
      textOf(library.convexHull(points, { dimension, mode: 'merged' })),
      dimension === 2 && textOf(library.delaunay(points.subarray(0, 40_000), { dimension })),
    ];
    const expected = resultsOf({ convexHull, delaunay });
    expect(resultsOf(inJavaScript)).toEqual(expected);
  });
});

test('hard points give the same without WebAssembly', () => {
  convexHull(generatePoints('ball', 1000), { dimension: 3 });
  expect(hullAssemblies.isCompiled).toBe(true);
  check(200, hardPoints({ dimension: [2, 3] }), (points) => {
    expect(textOf(inJavaScript.convexHull(points))).toBe(textOf(convexHull(points)));
    expect(textOf(inJavaScript.delaunay(points))).toBe(textOf(delaunay(points)));
  });
});

test('JavaScript takes over where a large memory is refused', () => {
  const points = generatePoints('sphere', 10_000);
  const expected = textOf(convexHull(points, { dimension: 3 }));
  const { Module, Instance, Memory } = WebAssembly;
  let refusals = 0;
  function SmallMemory(pages) {
    if (pages.initial <= 64) return new Memory(pages);
    refusals++;
    throw new RangeError('out of memory');
  }
  const library = libraryWith({ Module, Instance, Memory: SmallMemory });
  expect(textOf(library.convexHull(points, { dimension: 3 }))).toBe(expected);
  expect(refusals).toBeGreaterThan(0);
});

test('JavaScript takes over, with the same counts, from a build that fills its heap', () => {
  const points = generatePoints('lens', 30_000);
  const expected = textOf(convexHull(points, { dimension: 3 }));
  const { open } = Object.getPrototypeOf(hullAssemblies);
  const build = vi.spyOn(SpaceHull.prototype, 'build');
  vi.spyOn(hullAssemblies, 'open').mockImplementation(() => open.call(hullAssemblies, 0));
  expect(textOf(convexHull(points, { dimension: 3 }))).toBe(expected);
  expect(build).toHaveBeenCalled();
});

test('a result does not change when its instance is used again', () => {
  const build = (seed) => [
    convexHull(generatePoints('sphere', 2000, { seed }), { dimension: 3 }),
    delaunay(generatePoints('ball', 2000, { dimension: 2, seed }), { dimension: 2 }),
  ];
  const results = build(1);
  const before = results.map(textOf);
  build(2);
  expect(results.map(textOf)).toEqual(before);
});

test('a call that reaches maxFacets in WebAssembly leaves the library usable', () => {
  const [space, plane] = [3, 2].map((dimension) => generatePoints('sphere', 2000, { dimension }));
  expect(() => convexHull(space, { dimension: 3, maxFacets: 3995 })).toThrow(/maxFacets/);
  expect(() => delaunay(plane, { dimension: 2, maxFacets: 3997 })).toThrow(/maxFacets/);
  expect(convexHull(space, { dimension: 3, maxFacets: 3996 }).vertices).toHaveLength(2000);
  expect(delaunay(plane, { dimension: 2, maxFacets: 3998 }).simplices).toHaveLength(3 * 1998);
});
