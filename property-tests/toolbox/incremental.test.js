import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexHull, IncrementalHull, verify } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { midRange } from '../inputs.js';
import { assertExactHull, canonical } from '../oracle/index.js';

const shapeOf = (hull) => [hull.rank, [...hull.vertices], canonical(hull.facets.map((facet) => facet.vertices))];
const batchSizes = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 });
const byCoordinates = (a, b) => a.map((value, axis) => Math.sign(value - b[axis])).find(Boolean) ?? 0;

/** Calls `visit` with the stream and its points so far after each batch. */
function feed(points, sizes, visit) {
  const stream = new IncrementalHull({ dimension: points[0].length });
  for (let batch = 0; stream.count < points.length; batch++) {
    stream.add(points.slice(stream.count, stream.count + sizes[batch % sizes.length]));
    visit?.(stream, points.slice(0, stream.count));
  }
  return stream;
}

test('a stream ends in the hull that the oracle accepts', () => {
  check(40, hardPoints({ dimension: [1, 2, 3, 4], family: midRange, maxPoints: 9 }), batchSizes, (points, sizes) => {
    assertExactHull(points, feed(points, sizes).hull());
  });
});

test('after every batch, the hull is that of the points so far', () => {
  check(150, hardPoints({ dimension: [1, 2, 3, 4, 5], maxPoints: 16 }), batchSizes, (points, sizes) => {
    feed(points, sizes, (stream, seen) => expect(shapeOf(stream.hull())).toEqual(shapeOf(convexHull(seen))));
  });
});

test('long streams, sorted or not, keep their hull while covered points are dropped', () => {
  const sets = hardPoints({ dimension: [2, 3], minPoints: 150, maxPoints: 400 });
  check(25, sets, fc.boolean(), fc.constantFrom([1], [1, 70]), (drawn, isSorted, sizes) => {
    const points = isSorted ? drawn.toSorted(byCoordinates) : drawn;
    const hull = feed(points, sizes).hull();
    expect(shapeOf(hull)).toEqual(shapeOf(convexHull(points)));
    expect(verify(hull, points).faults).toEqual([]);
  });
});

test('a batch that passes maxFacets is as if it had never come', () => {
  check(
    60,
    hardPoints({ dimension: [2, 3, 4] }),
    batchSizes,
    fc.integer({ min: 2, max: 12 }),
    (points, sizes, maxFacets) => {
      const dimension = points[0].length;
      const stream = new IncrementalHull({ dimension, maxFacets });
      const taken = [];
      for (let at = 0; at < points.length; at += sizes[0]) {
        const batch = points.slice(at, at + sizes[0]);
        try {
          stream.add(batch);
          taken.push(...batch);
        } catch (error) {
          expect(error.code).toBe('LIMIT');
        }
      }
      expect(shapeOf(stream.hull())).toEqual(shapeOf(convexHull(taken, { dimension })));
    },
  );
});
