// Workers load built files, so these tests use the built package.
import { approximateHull, convexHull, HullError, verify } from 'hullwright';
import { convexHullAsync, convexHulls } from 'hullwright/parallel';
import { generatePoints } from 'hullwright/testing';
import { describe, expect, test } from 'vitest';
import { runModule } from '../cli/process.js';
import { chunks } from '../helpers.js';
import { refusal } from '../hull/solids.js';

const cloud = (distribution, count, dimension = 3, seed = 1) =>
  generatePoints(distribution, count, { dimension, seed });
const tuples = (flat) => chunks(flat, 3);
const shapeOf = ({ rank, vertices, coordinates, facets }) =>
  [rank, vertices, coordinates, facets.map((facet) => facet.vertices.join()).sort()].join('\n');
const arraysOf = ({ mode, dimension, rank, vertices, coordinates, simplices, neighbors, stats, volume, width }) => ({
  ...{ mode, dimension, rank, vertices, coordinates, simplices, neighbors, stats, volume, width },
});
/** Takes minutes, unless it is stopped. */
const endless = [cloud('sphere', 2000, 10), { dimension: 10, maxFacets: Infinity }];

describe('convexHullAsync', () => {
  const twice = (points) => Float64Array.from([...points, ...points]);
  const onSlope = (points) => points.map((value, at) => (at % 3 === 2 ? points[at - 1] : value));
  test.each([
    ['a ball', () => cloud('ball', 210_001), 3],
    ['a disc', () => cloud('ball', 110_000, 2), 2],
    ['a circle', () => cloud('sphere', 100_000, 2), 2],
    ['a line', () => cloud('cube', 110_000, 1), 1],
    ['4 dimensions', () => cloud('cube', 100_000, 4), 4],
    ['a grid', () => cloud('grid', 50 ** 3), 3],
    ['each point twice', () => twice(cloud('cube', 60_000)), 3],
    ['a flat cloud', () => onSlope(cloud('cube', 110_000)), 3],
    ['equal points', () => new Float64Array(330_000), 3],
    ['32-bit floats', () => Float32Array.from(cloud('cube', 110_000)), 3],
    ['integers', () => Int16Array.from(cloud('ball', 110_000), (value) => 50 * value), 3],
    ['tuples', () => tuples(cloud('cube', 110_000)), undefined],
    ['a few points', () => tuples(cloud('cube', 9)), undefined],
    ['no points', () => [], undefined],
  ])('has the vertices and facets of convexHull for %s', async (_, make, dimension) => {
    const points = make();
    expect(shapeOf(await convexHullAsync(points, { dimension }))).toBe(shapeOf(convexHull(points, { dimension })));
  });

  test.each([2, 3])('thins many survivors by sector, and keeps the first of equal ones, in %i-d', async (dimension) => {
    const points = cloud('cube', 1_000_000, dimension).map((value) => value / 4);
    const rim = cloud('sphere', 25_000, dimension);
    for (let i = 0; i < 50_000; i++) {
      const from = dimension * (i % 25_000);
      points.set(rim.subarray(from, from + dimension), 20 * dimension * i);
    }
    const [hull, expected] = [await convexHullAsync(points, { dimension }), convexHull(points, { dimension })];
    expect(hull.vertices).toEqual(expected.vertices);
    // The last hull got each vertex once, and nothing else.
    expect(hull.stats.distanceTests).toBe(convexHull(rim, { dimension }).stats.distanceTests);
  });

  test('reads a large cloud part by part, or in place from shared memory, and leaves it whole', async () => {
    const points = cloud('ball', 2_900_003);
    const shared = new Float64Array(new SharedArrayBuffer(points.byteLength + 8), 8);
    shared.set(points);
    const hull = await convexHullAsync(points, { dimension: 3 });
    expect(shapeOf(hull)).toBe(shapeOf(convexHull(points, { dimension: 3 })));
    expect(arraysOf(await convexHullAsync(shared, { dimension: 3 }))).toEqual(arraysOf(hull));
    expect(shared).toEqual(points);
  });

  test('gives the same arrays whatever the workers, and whatever happens to the input after the call', async () => {
    const points = cloud('ball', 210_000);
    const first = await convexHullAsync(points, { dimension: 3, workers: 1 });
    const second = convexHullAsync(points, { dimension: 3 });
    points.fill(0);
    expect(arraysOf(await second)).toEqual(arraysOf(first));
  });

  test('keeps the promises of merged mode for every point', async () => {
    const points = generatePoints('grid', 47 ** 3, { noise: 5e-8, seed: 2 });
    const hull = await convexHullAsync(points, { dimension: 3, mode: 'merged', tolerance: 1e-5 });
    expect([hull.mode, hull.facets.length]).toEqual(['merged', 6]);
    expect(verify(hull, points).faults).toEqual([]);
  });

  test("applies maxFacets to the whole, though a part's hull is larger", async () => {
    const points = cloud('ball', 110_000);
    await expect(convexHullAsync(points, { dimension: 3, maxFacets: 100 })).rejects.toMatchObject({ code: 'LIMIT' });
    points.set([-9, -9, -9, 99, 0, 0, 0, 99, 0, 0, 0, 99]);
    expect((await convexHullAsync(points, { dimension: 3, maxFacets: 100 })).vertices).toHaveLength(4);
  });

  test('names a bad point by its index in the whole', async () => {
    const flat = cloud('cube', 110_000);
    const rows = tuples(flat);
    flat[3 * 109_000 + 1] = rows[109_000][1] = NaN;
    for (const points of [flat, rows]) {
      const error = await convexHullAsync(points, { dimension: 3 }).catch((reason) => reason);
      expect(error).toBeInstanceOf(HullError);
      expect(error).toEqual(refusal('INVALID_INPUT', /109000/));
    }
  });
});

describe('convexHulls', () => {
  const clouds = Array.from({ length: 300 }, (_, i) => tuples(cloud('ball', i % 40, 3, i)));
  clouds.push([[0], [2]], [{ x: 1, y: 2 }]);

  test.each(['exact', 'merged'])('gives what convexHull gives in %s mode, in order', async (mode) => {
    const hulls = await convexHulls(clouds.values(), { mode });
    const expected = clouds.map((points) => convexHull(points, { mode }));
    expect(hulls.map(arraysOf)).toEqual(expected.map(arraysOf));
    expect(hulls.map(shapeOf)).toEqual(expected.map(shapeOf));
    expect(hulls[39].locate([5, 5, 5])).toBe('outside');
    expect(hulls[38].coordinates.buffer).not.toBe(hulls[39].coordinates.buffer);
  });

  test('takes no clouds, and only empty ones', async () => {
    expect(await convexHulls([])).toEqual([]);
    expect((await convexHulls([[], []])).map((hull) => hull.rank)).toEqual([-1, -1]);
  });

  test.each([[[[0, 0, NaN]]], [[0, 0, Infinity]], [null]])('names the bad cloud %j', async (bad) => {
    const call = convexHulls([...clouds.slice(0, 200), bad], { dimension: 3 });
    await expect(call).rejects.toEqual(refusal('INVALID_INPUT', /^Cloud 200: /));
  });

  test('serves many calls at once', async () => {
    const hulls = await Promise.all(clouds.slice(0, 40).map((points) => convexHulls([points, points])));
    expect(hulls.map((pair) => shapeOf(pair[1]))).toEqual(
      clouds.slice(0, 40).map((points) => shapeOf(convexHull(points))),
    );
  });
});

describe('control', () => {
  const points = cloud('cube', 210_000);

  test('progress rises to its total', async () => {
    for (const [call, input] of [
      [convexHullAsync, points],
      [convexHulls, Array(50).fill([0, 0, 0])],
    ]) {
      const steps = [];
      await call(input, { dimension: 3, onProgress: (done, total) => steps.push(done / total) });
      expect(steps.length).toBeGreaterThan(2);
      expect(steps).toEqual([...new Set(steps)].sort((a, b) => a - b));
      expect(steps.at(-1)).toBe(1);
    }
  });

  test('an abort stops running and waiting calls, and no other', async () => {
    const controller = new AbortController();
    const options = { ...endless[1], signal: controller.signal };
    const doomed = Promise.allSettled(Array.from({ length: 5 }, () => convexHullAsync(endless[0], options)));
    const other = convexHullAsync(points, { dimension: 3 });
    setTimeout(() => controller.abort('enough'), 100);
    expect((await doomed).map(({ reason }) => reason)).toEqual(Array(5).fill('enough'));
    expect((await other).rank).toBe(3);
    await expect(convexHulls([], { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('onProgress can abort, or throw', async () => {
    const controller = new AbortController();
    const aborting = { dimension: 3, signal: controller.signal, onProgress: () => controller.abort('seen') };
    await expect(convexHullAsync(points, aborting)).rejects.toBe('seen');
    const throwing = { dimension: 3, onProgress: () => JSON.parse('{') };
    await expect(convexHullAsync(points, throwing)).rejects.toBeInstanceOf(SyntaxError);
  });

  test.each([{ singal: 1 }, { signal: null }, { onProgress: 1 }, { workers: 0 }, { tolerance: 1 }, null])(
    'refuses the options %j',
    async (options) => {
      for (const call of [convexHullAsync, convexHulls]) {
        await expect(call([], options)).rejects.toMatchObject({ code: 'INVALID_OPTION' });
      }
    },
  );

  test('where memory cannot be shared, buffers are moved back and forth', () => {
    const program = `
      import { convexHull } from 'hullwright';
      import { convexHullAsync, convexHulls } from 'hullwright/parallel';
      import { generatePoints } from 'hullwright/testing';
      delete globalThis.SharedArrayBuffer;
      for (const seed of [1, 2]) {
        const [points, options] = [generatePoints('cube', 210000, { seed }), { dimension: 3 }];
        const hulls = [await convexHullAsync(points, options), ...(await convexHulls([points], options))];
        console.log(hulls.map(({ vertices }) => vertices.join() === convexHull(points, options).vertices.join()).join());
      }`;
    const { stdout, stderr } = runModule(program);
    expect(stderr + stdout).toBe('true,true\ntrue,true\n');
  });

  test('a worker that dies rejects its call, the pool recovers, and the process ends by itself', () => {
    const program = `
      import { convexHullAsync } from 'hullwright/parallel';
      const points = Array.from({ length: 20000 }, Math.random);
      process.once('worker', (worker) => worker.once('message', () => setTimeout(() => worker.terminate(), 20)));
      await convexHullAsync(points, { dimension: 10, maxFacets: Infinity }).catch((error) => console.log(error.message));
      console.log((await convexHullAsync([[0], [1], [2]])).volume);
      // Well before the pool ends its idle workers. It fires only if something else keeps the process alive.
      setTimeout(() => console.log('still alive'), 5000).unref();`;
    const { stdout, stderr } = runModule(program);
    expect(stderr + stdout).toMatch(/^A worker of hullwright stopped: .*\n2\n$/);
  });
});

describe('budgets', () => {
  const answerOf = (hull, error) => ({ ...arraysOf(hull), stats: null, error });

  test.each([
    { maxVertices: 12 },
    { maxVertices: 12, cover: true },
    { distance: 0.1, cover: true },
    { maxVertices: 12, mode: 'merged', tolerance: 1e-3 },
    { maxVertices: 12, cover: true, mode: 'merged', tolerance: 1e-3 },
  ])('with %j the hulls and errors are those of approximateHull', async (budget) => {
    const options = { dimension: 3, ...budget };
    const clouds = [cloud('ball', 300), cloud('cube', 5), cloud('cube', 120_000)];
    const expected = clouds
      .map((points) => approximateHull(points, options))
      .map(({ hull, error }) => answerOf(hull, error));
    const hulls = [...(await convexHulls(clouds.slice(0, 2), options)), await convexHullAsync(clouds[2], options)];
    expect(hulls.map((hull) => answerOf(hull, hull.error))).toEqual(expected);
  });

  test('without one a hull has no error, and a bad one is refused', async () => {
    const clouds = [cloud('ball', 30)];
    expect(await convexHullAsync(clouds[0], { dimension: 3, cover: false })).not.toHaveProperty('error');
    await expect(convexHulls([], { cover: true })).rejects.toEqual(refusal('INVALID_OPTION', /neither/));
    await expect(convexHulls(clouds, { dimension: 3, cover: true, maxVertices: 3 })).rejects.toEqual(
      refusal('INVALID_OPTION', /^Cloud 0: .*at least 4/),
    );
  });
});
