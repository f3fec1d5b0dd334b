import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lowerEnvelope } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { check } from '../check.js';
import { compareFractions, wholePoints } from '../oracle/rationals.js';

const heightOf = ([ax, ay, bx, by], [x, w]) =>
  ax === bx ? [ay < by ? ay : by, 1n] : [ay * (bx * w - x) + by * (x - ax * w), (bx - ax) * w];

/** Every end's x, and every x at which two of the lines meet, in order. */
function eventsOf(segments) {
  const events = segments.flatMap(([ax, ay, bx, by], i) => [
    [ax, 1n],
    [bx, 1n],
    ...segments.slice(0, i).map(([cx, cy, dx, dy]) => {
      const w = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
      const x = ax * w + (bx - ax) * ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx));
      return w === 0n ? [ax, 1n] : w > 0n ? [x, w] : [-x, -w];
    }),
  ]);
  return events.sort(compareFractions).filter((x, i) => i === 0 || compareFractions(events[i - 1], x) < 0);
}

/** The pieces by their definition: the lowest segment is found at every event, and between every two. */
function bruteForce(segments) {
  const isVertical = (i) => segments[i][0] === segments[i][2];
  const lowestAt = (x) =>
    [...segments.keys()]
      .filter((i) => segments[i][0] * x[1] <= x[0] && x[0] <= segments[i][2] * x[1])
      .sort(
        (i, j) => compareFractions(heightOf(segments[i], x), heightOf(segments[j], x)) || isVertical(i) - isVertical(j),
      )[0];
  const pieces = [];
  eventsOf(segments).forEach((x, i, events) => {
    const here = lowestAt(x);
    if (here !== undefined && isVertical(here)) pieces.push({ segment: here, from: x, to: x });
    const next = events[i + 1];
    const segment = next && lowestAt([x[0] * next[1] + next[0] * x[1], 2n * x[1] * next[1]]);
    if (segment === undefined) return;
    if (pieces.at(-1)?.segment === segment) pieces.at(-1).to = next;
    else pieces.push({ segment, from: x, to: next });
  });
  return pieces;
}

function expectBruteForce(given) {
  const pieces = lowerEnvelope(given);
  const whole = wholePoints([[Number.MIN_VALUE], ...given, ...pieces.map(({ from, to }) => [...from, ...to])]).slice(1);
  // The events are found in the segments' own unit, which keeps their numbers short.
  const segments = wholePoints(given).map(([ax, ay, bx, by]) => (ax <= bx ? [ax, ay, bx, by] : [bx, by, ax, ay]));
  const [fine, coarse] = [whole, segments].map((rows) =>
    rows
      .slice(0, given.length)
      .flat()
      .reduce((a, b) => a + (b < 0n ? -b : b), 0n),
  );
  const unit = coarse === 0n ? 1n : fine / coarse;
  const expected = bruteForce(segments);
  expect(pieces.map(({ segment }) => segment)).toEqual(expected.map(({ segment }) => segment));
  expected.forEach(({ segment, from, to }, i) => {
    [from, heightOf(segments[segment], from), to, heightOf(segments[segment], to)].forEach(([value, weight], k) => {
      const [miss, size] = [whole[given.length + i][k] * weight - value * unit, value * unit].map((n) =>
        n < 0n ? -n : n,
      );
      expect(miss <= (size >> 52n) + weight).toBe(true);
    });
  });
}

const small = fc.integer({ min: -4, max: 4 });
const smallSegments = (constraints) => fc.array(fc.tuple(small, small, small, small), { size: 'max', ...constraints });

test('the pieces of segments on a small grid are those of brute force', () => {
  check(200, smallSegments({ maxLength: 8 }), expectBruteForce);
  check(40, smallSegments({ minLength: 17, maxLength: 50 }), expectBruteForce);
});

test('the pieces of segments between hard points are those of brute force', () => {
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 24, size: 'max' });
  check(60, hardPoints({ dimension: 2 }), picks, (points, pairs) => {
    expectBruteForce(pairs.map((pair) => pair.flatMap((pick) => points[pick % points.length])));
  });
});

test('the envelope of hundreds of segments is that of the few that are seen', () => {
  const wide = fc.integer({ min: -40, max: 40 });
  check(30, fc.array(fc.tuple(wide, wide, wide, wide), { minLength: 300, maxLength: 700 }), (segments) => {
    const pieces = lowerEnvelope(segments);
    const parts = [segments.slice(0, 100), segments.slice(100, 200), segments.slice(200)];
    const seen = parts.flatMap((part, i) => lowerEnvelope(part).map(({ segment }) => 100 * i + segment));
    const kept = [...new Set(seen)].sort((a, b) => a - b);
    const again = lowerEnvelope(kept.map((index) => segments[index]));
    expect(again.map((piece) => ({ ...piece, segment: kept[piece.segment] }))).toEqual(pieces);
  });
});
