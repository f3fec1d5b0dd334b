import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random.js';

const draw = (next) => Array.from({ length: 200 }, next);

test.each([0, 1, 1989, -5, 2 ** 31 + 7, 2 ** 53 - 1])(
  "seed %i gives the doubles of pure-rand's xoroshiro128+",
  (seed) => {
    const theirs = xoroshiro128plus(seed);
    theirs.jump();
    const ours = new Random(seed);
    expect(draw(() => ours.uniform())).toEqual(draw(() => uniformFloat64(theirs)));
  },
);

test('a shuffle reaches every order about equally often', () => {
  const random = new Random();
  const counts = new Map();
  for (let trial = 0; trial < 6000; trial++) {
    const order = random.shuffle([0, 1, 2]).join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect([...counts.keys()].sort()).toEqual(['012', '021', '102', '120', '201', '210']);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
