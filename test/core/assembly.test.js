// The WebAssembly builds match their source, and no result depends on whether they run.
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BUILDS, compile } from '../../assembly/build.js';
import { convexHull, delaunay } from '../../src/index.js';
import { SpaceHull } from '../../src/quickhull/exact/space-hull.js';
import { hullAssemblies } from '../../src/quickhull/hull-assembly.js';
import { generatePoints } from '../../src/testing/index.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test.each(BUILDS)('the embedded build of $entry is what its source compiles to', { timeout: 60_000 }, async (build) => {
  expect(readFileSync(build.embedded, 'utf8') === (await compile(build)), 'Run node assembly/build.js.').toBe(true);
});

/** A fresh copy of the library, which finds this in place of the global. */
async function libraryWith(standIn) {
  vi.stubGlobal('WebAssembly', standIn);
  vi.resetModules();
  const hulls = await import('../../src/hull/convex-hull.js');
  const triangulations = await import('../../src/delaunay/delaunay.js');
  return { ...hulls, ...triangulations };
}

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
  test.each(CLOUDS)('a %s of %i points, %o, gives the same without WebAssembly', async (shape, count, options) => {
    const points = generatePoints(shape, count, { dimension, ...options });
    const resultsOf = (library) => [
      textOf(library.convexHull(points, { dimension })),
      textOf(library.convexHull(points, { dimension, mode: 'merged' })),
      dimension === 2 && textOf(library.delaunay(points.subarray(0, 40_000), { dimension })),
    ];
    const expected = resultsOf({ convexHull, delaunay });
    expect(resultsOf(await libraryWith(undefined))).toEqual(expected);
  });
});

test('JavaScript takes over where a large memory is refused', async () => {
  const points = generatePoints('sphere', 10_000);
  const expected = textOf(convexHull(points, { dimension: 3 }));
  const { Module, Instance, Memory } = WebAssembly;
  let refusals = 0;
  function SmallMemory(pages) {
    if (pages.initial <= 64) return new Memory(pages);
    refusals++;
    throw new RangeError('out of memory');
  }
  const library = await libraryWith({ Module, Instance, Memory: SmallMemory });
  expect(textOf(library.convexHull(points, { dimension: 3 }))).toBe(expected);
  expect(refusals).toBeGreaterThan(0);
});

test('JavaScript takes over, with the same counts, from a build that fills its heap', () => {
  const points = generatePoints('lens', 30_000);
  const expected = textOf(convexHull(points, { dimension: 3 }));
  const { open } = Object.getPrototypeOf(hullAssemblies);
  const inJavaScript = vi.spyOn(SpaceHull.prototype, 'build');
  vi.spyOn(hullAssemblies, 'open').mockImplementation(() => open.call(hullAssemblies, 0));
  expect(textOf(convexHull(points, { dimension: 3 }))).toBe(expected);
  expect(inJavaScript).toHaveBeenCalled();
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
