import { describe, expect, test } from 'vitest';
import { Editor } from '../../src/editable/editor.js';
import { EditableDelaunay, HullError, verify } from '../../src/index.js';
import { writeDelaunay } from '../../src/io/index.js';
import { generatePoints } from '../../src/testing/index.js';

// prettier-ignore
const WHEEL = [[0, 0], [4, 0], [4, 4], [0, 4], [2, 2]];

function editableOf(points) {
  const editable = new EditableDelaunay({ dimension: points[0].length });
  for (const point of points) editable.add(point);
  return editable;
}

test('an index is never used again', () => {
  const editable = editableOf(WHEEL);
  editable.remove(4);
  expect(editable.add({ x: 1, y: 2 })).toBe(5);
  expect([...editable.addAll([7, 7, 8, 9])]).toEqual([6, 7]);
  expect([...editable.indices()]).toEqual([0, 1, 2, 3, 5, 6, 7]);
  expect([4, 5, 8, -1, 0.5, '1'].map((index) => editable.has(index))).toEqual([
    false,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(editable.size).toBe(7);
});

test('a site that moves keeps its index', () => {
  const editable = editableOf(WHEEL);
  expect([...editable.neighborsOf(4)]).toEqual([0, 1, 2, 3]);
  editable.move(4, [-0, -9]);
  expect([...editable.pointAt(4)]).toEqual([0, -9]);
  expect([...editable.neighborsOf(4)]).toEqual([0, 1]);
  expect(editable.nearest([2, 2])).toBe(0);
});

test('the lowest live duplicate stands for all', () => {
  const editable = editableOf([...WHEEL, [2, 2], [2, 2]]);
  expect([...editable.neighborsOf(6)]).toEqual([0, 1, 2, 3]);
  editable.remove(4);
  expect([...editable.neighborsOf(0)]).toEqual([1, 3, 5]);
  editable.move(1, [2, 2]);
  expect([...editable.triangulation().representative]).toEqual([0, 1, 2, 3, -1, 1, 1]);
  editable.move(1, [4, 0]);
  expect(editable.nearest([2, 2])).toBe(5);
});

test('the rank falls to nothing and rises again', () => {
  // prettier-ignore
  const corners = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]];
  const editable = editableOf(corners);
  const rankAfter = (edit) => (item) => {
    edit(item);
    const result = editable.triangulation();
    expect(verify(result, result.points).faults).toEqual([]);
    return result.rank;
  };
  expect([0, 1, 2, 3].map(rankAfter((index) => editable.remove(index)))).toEqual([2, 1, 0, -1]);
  expect(editable.nearest([0, 0, 0])).toBe(-1);
  expect(corners.map(rankAfter((point) => editable.add(point)))).toEqual([0, 1, 2, 3]);
});

test('a triangulation is a copy, with a place for each removed index', () => {
  const editable = editableOf(WHEEL);
  editable.remove(0);
  const result = editable.triangulation();
  editable.move(1, [9, 9]);
  expect([...result.points]).toEqual([4, 0, 4, 0, 4, 4, 0, 4, 2, 2]);
  expect([[...result.liveIndices], [...result.vertices]]).toEqual(Array(2).fill([1, 2, 3, 4]));
  expect([result.locate([1, 1]), result.cells.length]).toEqual([-1, 2]);
  expect(JSON.parse(Buffer.from(writeDelaunay(result, { format: 'json' }).bytes)).representative).toEqual([
    -1, 1, 2, 3, 4,
  ]);
});

test('verify finds a removed site that is on a simplex', () => {
  const result = editableOf(WHEEL).triangulation();
  const { faults } = verify({ ...result, liveIndices: [0, 1, 2, 3] }, WHEEL);
  expect(faults.map(({ message }) => message)).toEqual(['Point 4 was removed, but is on a simplex.']);
});

test.each([
  [(editable) => editable.add([1, NaN]), /NaN/],
  [(editable) => editable.add([1, 2, 3]), /3 coordinates/],
  [(editable) => editable.addAll([1, 2, 3, Infinity]), /Infinity/],
  [(editable) => editable.move(1, [1]), /1 coordinates/],
  [(editable) => editable.move(0, [1, 1]), /index 0 was removed/],
  [(editable) => editable.remove(0), /index 0 was removed/],
  [(editable) => editable.remove(5), /index is 5, which no site was given/],
  [(editable) => editable.remove('1'), /the string "1"/],
  [(editable) => editable.neighborsOf(1.5), /1\.5/],
  [(editable) => editable.pointAt(-1), /-1/],
  [(editable) => editable.nearest([0, NaN]), /NaN/],
])('a refused call changes nothing: %s', (call, message) => {
  const editable = editableOf(WHEEL);
  editable.remove(0);
  const before = { ...editable.triangulation() };
  expect(() => call(editable)).toThrow(HullError);
  expect(() => call(editable)).toThrow(message);
  expect({ ...editable.triangulation() }).toEqual(before);
});

test.each([undefined, {}, { dimension: 4 }, { dimension: 2, mode: 'merged' }])(
  'the options %j are refused',
  (options) => {
    expect(() => new EditableDelaunay(options)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
  },
);

test.each([2, 3])('the centre of a sphere of sites in %i-d is removed', (dimension) => {
  const editable = new EditableDelaunay({ dimension });
  editable.addAll(generatePoints('sphere', 500, { dimension, seed: 1 }));
  const centre = editable.add(Array(dimension).fill(0));
  expect(editable.neighborsOf(centre)).toHaveLength(500);
  editable.remove(centre);
  const result = editable.triangulation();
  expect(verify(result, result.points).faults).toEqual([]);
});

describe('the work and the memory', () => {
  function add(editor, index, point) {
    editor.attach(index, Float64Array.from(point), 0);
    editor.endEdit();
  }

  function remove(editor, index) {
    editor.detach(index, editor.store.table.get(index));
    editor.endEdit();
  }

  test('two long rows are added and removed in order with few changes for each site', () => {
    const editor = new Editor(2);
    let changed = 0;
    const counting = (edit) => {
      editor.hierarchy.changed = 0;
      edit();
      changed += editor.hierarchy.changed;
    };
    for (let i = 0; i < 4000; i++) counting(() => add(editor, i, [i % 2000, Math.floor(i / 2000)]));
    for (let i = 0; i < 4000; i++) counting(() => remove(editor, i));
    expect(changed).toBeLessThan(20 * 8000);
  });

  test('a search for the nearest site after each such edit does not make them one by one', () => {
    const editor = new Editor(2);
    const pointAt = (i) => Float64Array.of(i % 1000, Math.floor(i / 1000));
    let changed = 0;
    const editAndSearch = (edit, i) => {
      editor.hierarchy.changed = 0;
      edit();
      const index = editor.nearest(pointAt(i));
      changed += editor.hierarchy.changed;
      return index;
    };
    for (let i = 0; i < 2000; i++) expect(editAndSearch(() => add(editor, i, pointAt(i)), i)).toBe(i);
    for (let i = 0; i < 1999; i++) expect(editAndSearch(() => remove(editor, i), i)).toBe(i === 999 ? 1999 : i + 1);
    expect(changed).toBeLessThan(20 * 4000);
  });

  test('the arrays shrink with the sites, and do not grow as sites are replaced', () => {
    const editor = new Editor(2);
    const points = generatePoints('cube', 8000, { dimension: 2, seed: 1 });
    const pointAt = (i) => points.subarray(2 * i, 2 * i + 2);
    for (let i = 0; i < 4000; i++) add(editor, i, pointAt(i));
    for (let i = 0; i < 3990; i++) remove(editor, i);
    for (let i = 4000; i < 8000; i++) {
      add(editor, i, pointAt(i));
      remove(editor, i - 10);
    }
    const [{ mesh, sites }] = editor.current().levels;
    const arrays = [mesh.corners, sites.coordinates, editor.store.coordinates, editor.store.table.pairs];
    expect(Math.max(...arrays.map(({ length }) => length))).toBeLessThan(4000);
  });
});
