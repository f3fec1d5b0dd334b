// The kernel for rank 3, in both its forms, on sites that outgrow its first room or its table of cones.
import { expect, test } from 'vitest';
import { delaunayBy } from '../../src/delaunay/delaunay.js';
import { delaunay } from '../../src/index.js';
import { generatePoints } from '../../src/testing/index.js';
import { canonical } from '../../property-tests/oracle/index.js';
import { copierOf } from '../fresh-copy.js';
import { chunks } from '../helpers.js';

const inJavaScript = copierOf('delaunay/delaunay.js')(undefined);

const skewLines = (count) => Array.from({ length: count }, (_, i) => (i % 2 ? [i, 0, 0] : [0, i, 1])).flat();

test.each([
  ['random sites', generatePoints('cube', 1500)],
  ['a rotated grid', generatePoints('grid', 343, { rotate: true })],
  ['two skew lines', skewLines(160)],
  ['a sphere and its centre', [...generatePoints('sphere', 1200), 0, 0, 0]],
])('%s get the simplices of the lifted kernel, with or without WebAssembly', (_, points) => {
  const { simplices, neighbors } = delaunay(points, { dimension: 3 });
  const lifted = delaunayBy('lifted', points, { dimension: 3 });
  expect(`${canonical(chunks(simplices, 4))}`).toBe(`${canonical(chunks(lifted.simplices, 4))}`);

  const inScript = inJavaScript.delaunay(points, { dimension: 3 });
  expect(`${inScript.simplices} ${inScript.neighbors}`).toBe(`${simplices} ${neighbors}`);
});

test('the limit holds after the room has grown, and leaves the library usable', () => {
  expect(() => delaunay(skewLines(160), { dimension: 3, maxFacets: 5000 })).toThrow(/maxFacets, 5000/);
  expect(delaunay(skewLines(160), { dimension: 3, maxFacets: 7000 }).simplices).toHaveLength(4 * 79 * 79);
});
