import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexHull, intersects } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { comesWithin, minus, wholePoints } from '../oracle/rationals.js';

test('two hulls meet just if some simplex of their differences holds the origin', () => {
  check(200, hardPoints({ dimension: [1, 2, 3], minPoints: 2, maxPoints: 6 }), fc.nat(), (points, pick) => {
    const cut = 1 + (pick % (points.length - 1));
    const whole = wholePoints(points);
    const differences = whole.slice(0, cut).flatMap((p) => whole.slice(cut).map((q) => minus(p, q)));
    const [a, b] = [convexHull(points.slice(0, cut)), convexHull(points.slice(cut))];
    const meet = comesWithin(differences, 0n);
    expect([intersects(a, b), intersects(b, a)]).toEqual([meet, meet]);
  });
});

test('a hull meets just the points that it contains, rounded midpoints of its own points among them', () => {
  check(100, hardPoints({ dimension: [2, 3, 4, 6], minPoints: 2, maxPoints: 12 }), ([first, ...points]) => {
    const hull = convexHull(points);
    const middles = points.map((point, i) => point.map((value, axis) => value / 2 + points.at(i - 1)[axis] / 2));
    for (const point of [first, ...middles]) expect(intersects(hull, convexHull([point]))).toBe(hull.contains(point));
  });
});

test('the two sides of a cut meet just if they share a point in it', () => {
  check(100, hardPoints({ dimension: [1, 2, 3], minPoints: 2, maxPoints: 10 }), (points) => {
    const [even, odd] = [0, 1].map((parity) => points.filter((_, i) => i % 2 === parity));
    const solid = (base, tip) => convexHull([...base.map((point) => [...point, 0]), [...points[0], tip]]);
    expect(intersects(solid(even, 1), solid(odd, -1))).toBe(intersects(convexHull(even), convexHull(odd)));
  });
});
