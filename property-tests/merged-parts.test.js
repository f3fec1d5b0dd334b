// The parts of the merging kernel that stand in for a slower, plain method agree with that method.
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { levelSign } from '../predicates/level.js';
import { range } from '../src/core/arrays.js';
import { joinLists } from '../src/core/lists.js';
import { UnitNormals } from '../src/planes/unit-normals.js';
import { Cloud } from '../src/points/cloud.js';
import { dot } from '../src/points/vectors.js';
import { Apexes } from '../src/quickhull/merged/apexes.js';
import { tiltOf } from '../src/quickhull/merged/exact-start.js';
import { Incidence } from '../src/quickhull/merged/incidence.js';
import { NormalFitter } from '../src/quickhull/merged/normal-fitter.js';
import { times } from '../test/helpers.js';
import { check } from './check.js';
import { below, randoms } from './inputs.js';

test.each([2, 3, 4, 6])('in %i dimensions no point of a true plane is above the tilt of its rounded normal', (d) => {
  let closeCalls = 0;
  check(150, randoms, (random) => {
    // Whole multiples of whole edges are exactly on the plane of those edges, which passes through the origin.
    const stretch = times(d, () => 2 ** below(20, random));
    const edges = times(d - 1, () => stretch.map((scale) => scale * (below(2 ** 16, random) - 2 ** 15)));
    const far = times(12, () => {
      const multiples = edges.map(() => below(2 ** 11, random));
      return stretch.map((_, k) => edges.reduce((sum, edge, i) => sum + multiples[i] * edge[k], 0));
    });
    const cloud = new Cloud(Float64Array.from([times(d, () => 0), ...edges, ...far].flat()), d);
    const normal = new Float64Array(d);
    new UnitNormals(cloud).fit(range(d), 0, normal);
    for (const plane of [normal, normal.map((entry) => -entry)].map((side) => ({ normal: side, offset: 0 }))) {
      const tilt = tiltOf(plane.normal, 0, cloud);
      for (let at = 0; at < cloud.coordinates.length; at += d) {
        assert.ok(levelSign(plane, cloud.coordinates, at, tilt) <= 0);
        if (levelSign(plane, cloud.coordinates, at, tilt / 32) > 0) closeCalls++;
      }
    }
  });
  expect(closeCalls).toBeGreaterThan(0);
});

test('in 4-d the corners of a sliver are within round-off of its fitted plane, which faces the true way', () => {
  check(300, randoms, (random) => {
    const thinness = 10 ** -below(13, random);
    const line = times(4, () => random() - 0.5);
    const edges = times(3, random).map((length) => line.map((entry) => length * entry + thinness * (random() - 0.5)));
    const cloud = new Cloud(Float64Array.from([[0, 0, 0, 0], ...edges].flat()), 4);
    const [fitted, accurate] = times(2, () => new Float64Array(4));
    assert.ok(new NormalFitter(cloud, []).fit(range(4), 0, fitted));
    for (const corner of [1, 2, 3]) assert.ok(Math.abs(dot(fitted, cloud.point(corner))) < 2 ** -50);
    new UnitNormals(cloud).fit(range(4), 0, accurate);
    assert.ok(dot(fitted, accurate) > 0);
  });
});

test('the apex of a simplex is the one that lists of faces give', () => {
  check(40, randoms, (random) => {
    const pointCount = 20 + below(150, random);
    // Some points are on most faces and some on few, and the last is a kept vertex of them all.
    const shares = times(pointCount, (point) => (point === pointCount - 1 ? 1 : [0.02, 0.3, 0.97][below(3, random)]));
    const faces = times(3 + below(140, random), () => [...range(pointCount)].filter((p) => random() < shares[p]));
    const kept = Uint8Array.from(shares, (share) => +(share === 1 || random() < 0.7));
    const asBuilt = Uint8Array.from(faces, () => +(random() < 0.03));
    const mesh = { sizes: faces, pointsOfEach: () => joinLists(faces.length, (face) => faces[face]) };
    const apexes = new Apexes(new Incidence(mesh, [...faces.keys()], pointCount), { kept, asBuilt });

    const holding = (points) => faces.filter((face) => points.every((point) => face.includes(point)));
    const lowestOn = (some) => some[0].find((point) => kept[point] && some.every((face) => face.includes(point)));
    const face = below(faces.length, random);
    assert.equal(apexes.ofFace(face), lowestOn([faces[face]]));
    for (let trial = 0; trial < 30; trial++) {
      const points = faces[face].filter(() => random() < 3 / faces[face].length);
      if (points.length === 0) continue;
      const expected = holding(points).some((other) => asBuilt[faces.indexOf(other)])
        ? Math.min(...points.map((point) => (kept[point] ? point : lowestOn(holding([point])))))
        : lowestOn(holding(points));
      assert.equal(apexes.ofSimplex(face, Int32Array.from(points), 0, points.length), expected);
    }
  });
});
