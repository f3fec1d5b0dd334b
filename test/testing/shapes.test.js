import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { triangulate } from '../../dist/src/index.js';
import { hardShapes, shapeFamilies } from '../../dist/src/testing/index.js';

const pointsOf = ({ points, rings = [] }) => [...points, ...rings.flat()];

test.each(shapeFamilies)('%s gives finite shapes of the size that was asked for', (family) => {
  for (const maxPoints of [0, 1, 5, 30]) {
    const shapes = fc.sample(hardShapes({ family, maxPoints }), { seed: 1, numRuns: 40 });
    const sizes = shapes.map((shape) => pointsOf(shape).length);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(maxPoints);
    expect(Math.max(...sizes)).toBeGreaterThanOrEqual(maxPoints / 2);
    expect(shapes.flatMap(pointsOf).every((point) => point.length === 2 && point.every(Number.isFinite))).toBe(true);
    expect(shapes.every(({ points, segments }) => segments.flat().every((end) => end in points))).toBe(true);
  }
});

test('a seed gives the same shapes again', () => {
  const sample = (seed) => fc.sample(hardShapes(), { seed, numRuns: 20 });
  expect(sample(1)).toEqual(sample(1));
  expect(sample(1)).not.toEqual(sample(2));
});

test.each(['scribble', 'chords'])('a %s with a crossing shrinks to a few short numbers', (family) => {
  const addsNoPoint = (shape) => triangulate(shape).points.length === 2 * pointsOf(shape).length;
  const [shape] = fc.check(fc.property(hardShapes({ family }), addsNoPoint), { seed: 1 }).counterexample;
  expect(pointsOf(shape).length).toBeLessThanOrEqual(5);
  expect(JSON.stringify(pointsOf(shape)).length).toBeLessThan(60);
});

test('bad options are refused', () => {
  expect(() => hardShapes({ family: 'combs' })).toThrow(/combs-and-spirals/);
  expect(() => hardShapes({ family: [] })).toThrow(/family/);
  expect(() => hardShapes({ maxPoints: -1 })).toThrow(/maxPoints/);
  expect(() => hardShapes({ points: 3 })).toThrow(/points/);
});

test("the project's fuzzer prints a failing shape as a line that replays it", () => {
  const input = '{"shape":{"points":[[-0,1]],"segments":[[0,1]]},"options":{"fill":"hull"}}';
  const args = ['property-tests/fuzz.js', '--only', 'triangulate', '--replay', input];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stdout).toContain('Segment 0 has the index 1');
  expect(stdout).toContain(`--replay '${input}'`);
});
