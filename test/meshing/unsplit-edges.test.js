import { expect, test } from 'vitest';
import { triangulate, verify } from '../../src/index.js';

const skinnyOf = (shape, options) => [...triangulate(shape, { dimension: 2, ...options }).skinny];

test('a segment is split where its x is much coarser than its y', () => {
  const hole = [
    0.9024956093853949, 0.7794589136625985, 0.4772975707314189, 0.9894737987934645, 0.05781968509968721,
    0.711131639302735, 0.09564946549907688, 0.2232317842511215, 0.5677524473019575, 0.014706680568755959,
    0.937277287464616, 0.2788923930128421,
  ];
  const slit = [0.649627369967188, 1.239977596817693, 0.3128374257992491, 1.734457183337488];
  for (const minAngle of [30, 34]) {
    expect(skinnyOf({ rings: [[0, 0, 1, 0, 1, 2, 0, 2], hole, slit] }, { minAngle })).toEqual([]);
  }
});

test('the circumcentre of a right triangle does not land an ulp from its long side', () => {
  const points = [0, 0, -1, 0, 0, 0.8474974406789072];
  expect(skinnyOf({ points }, { maxArea: points[5] / 100 })).toEqual([]);
});

test('maxArea is met beside an edge of the hull that has a point within an ulp', () => {
  const points = [0, 0, 0, 1, -0.051119496752426566, 0.6647038750422802, -0.06517735835934386, 0.8474974406789072];
  expect(skinnyOf({ points }, { maxArea: 0.00065 })).toEqual([]);
});

test('a long segment beside a tiny triangle is not split at its own end', () => {
  const shape = { rings: [[0, 0, 0, -3e-171, 2e-170, -3e-171, 1, 0]] };
  const options = { dimension: 2, fill: 'hull', minAngle: 20, maxAdded: 100 };
  expect(verify(triangulate(shape, options), shape, options).faults).toEqual([]);
});

test('at 34°, a vertex does not come so near a segment that refinement runs into a right angle', () => {
  const first = [
    0.45007706070479303, 0.497225088807353, 0.4773137805345662, 0.45544289679112687, 0.5281395897552839,
    0.45867006546818245, 0.549717199678777, 0.5053103725011173, 0.5221731386971915, 0.5448146395758697,
    0.472598052848373, 0.5418226409053689,
  ];
  const second = [
    1.7405848513147668, 0.3207824525392351, 1.7667812980543, 0.6372142084787966, 1.5254864100316035, 0.7989154444047697,
    1.2478943563241895, 0.6626122517733682, 1.2257295882085406, 0.3784444932726483, 1.4698965404213298,
    0.20151418505832586,
  ];
  const slit = [0.5168208893167188, 1.5470856420004517, 0.49009693245151176, 1.4509905187424914];
  const points = [
    2.4608950416156707, 0.46884230063435584, 1.7537092240404883, 1.0807964341316103, 2.6752959055935555,
    1.042428862927156,
  ];
  expect(skinnyOf({ points, rings: [[0, 0, 3, 0, 3, 2, 0, 2], first, second, slit] }, { minAngle: 34 })).toEqual([]);
});
