import { deepEqual, equal } from 'node:assert/strict';
import { test } from 'vitest';
import { Random } from '../../src/core/random.js';
import { Editor } from '../../src/editable/editor.js';
import { IndexTable } from '../../src/editable/index-table.js';
import { delaunay, EditableDelaunay, verify } from '../../src/index.js';
import { hardPoints } from '../../src/testing/index.js';
import { ascending } from '../../test/helpers.js';
import { check } from '../check.js';
import { seeds } from '../inputs.js';
import { dot, minus, wholePoints } from '../oracle/rationals.js';

function simplicesOf({ simplices, rank }, names) {
  const size = rank + 1;
  const corners = Array.from(simplices, (corner) => names?.[corner] ?? corner);
  return Array.from({ length: size && corners.length / size }, (_, i) =>
    ascending(corners.slice(i * size, (i + 1) * size)),
  );
}

/** An editable triangulation beside a plain map of its sites. */
class Session {
  live = new Map();

  constructor(dimension, seed, draw) {
    this.editable = new EditableDelaunay({ dimension });
    this.random = new Random(seed);
    this.draw = () => draw(this.random);
  }

  someIndex() {
    return [...this.live.keys()][this.random.below(this.live.size)];
  }

  edit(addShare) {
    const { editable, live } = this;
    const [chance, index, point] = [this.random.uniform(), this.someIndex(), this.draw()];
    if (live.size === 0 || chance < addShare) {
      live.set(editable.add(point), point);
    } else if (chance < 0.8) {
      editable.remove(index);
      live.delete(index);
    } else {
      editable.move(index, point);
      live.set(index, point);
    }
  }

  addAll(count) {
    const points = Array.from({ length: count }, this.draw);
    this.editable.addAll(points).forEach((index, i) => this.live.set(index, points[i]));
  }

  checkNearest(query) {
    const [whole, ...sites] = wholePoints([query, ...this.live.values()]);
    const distances = sites.map((site) => dot(minus(site, whole), minus(site, whole)));
    const least = distances.reduce((a, b) => (b < a ? b : a), distances[0]);
    equal(this.editable.nearest(query), [...this.live.keys()][distances.indexOf(least)] ?? -1);
  }

  checkAll() {
    const { editable, live } = this;
    const names = [...live.keys()];
    const fresh = delaunay([...live.values()], { dimension: editable.dimension });
    const expected = simplicesOf(fresh, names);
    for (let i = 0; i < Math.min(3, live.size); i++) {
      const position = this.random.below(live.size);
      const vertex = names[fresh.representative[position]];
      const joined = new Set(expected.filter((simplex) => simplex.includes(vertex)).flat());
      joined.delete(vertex);
      deepEqual([...editable.neighborsOf(names[position])], ascending(joined));
    }
    const [a, b] = [this.draw(), this.draw()];
    this.checkNearest(a.map((x, k) => x / 2 + b[k] / 2));
    this.checkNearest(a.map((x, k) => (k === 0 ? x / 2 - b[1] / 2 : x)));

    const result = editable.triangulation();
    equal(result.rank, fresh.rank);
    deepEqual(simplicesOf(result).sort(), expected.sort());
    deepEqual([[...editable.indices()], editable.size], [names, names.length]);
    return result;
  }

  verify() {
    const result = this.checkAll();
    deepEqual(verify(result, result.points).faults, []);
  }
}

test.each([2, 3])('edits among hard points in %i-d give what delaunay gives', (dimension) => {
  check(25, hardPoints({ dimension }), seeds, (points, seed) => {
    const session = new Session(dimension, seed, (random) => points[random.below(points.length)]);
    for (let step = 0; step < 60; step++) {
      session.edit(step < 30 ? 0.6 : 0.1);
      if (step % 20 === 9) session.verify();
      else if (step % 3 === 0) session.checkAll();
    }
    session.verify();
  });
});

/** Each places three small whole numbers, so that ties and duplicates abound. */
const LATTICES = {
  'a line in the plane': [2, (u, v) => [3 * (30 * u + v), -2 * (30 * u + v)]],
  'a line with a few sites off it': [2, (u, v, w) => [30 * u + v, +(u === 7 && w === 0)]],
  'a square grid': [2, (u, v) => [u, v]],
  'clusters of three sizes': [2, (u, v, w) => [u, v].map((x) => [x, 7 + x / 1024, 9 + x / 2 ** 30][w % 3])],
  'a grid of tenths': [2, (u, v) => [0.1 * u, 0.1 * v]],
  'a line in space': [3, (u, v) => [30 * u + v, 1, 60 * u + 2 * v]],
  'a level plane': [3, (u, v) => [u, 5, v]],
  'a tilted plane': [3, (u, v) => [u - v, u + v, v - u]],
  'a plane with a few sites off it': [3, (u, v, w) => [u, v, u + +(v === 7 && w === 0)]],
  'a cubic grid': [3, (u, v, w) => [u % 10, v % 10, w % 10]],
};

test.each(Object.keys(LATTICES))('hundreds of sites on %s come and go', (name) => {
  const [dimension, place] = LATTICES[name];
  check(1, seeds, (seed) => {
    const session = new Session(dimension, seed, (random) => place(...[30, 30, 30].map((n) => random.below(n))));
    session.addAll(seed % 2 === 0 ? 200 : 5);
    for (let step = 0; step < 1700; step++) {
      session.edit(step < 700 ? 0.75 : 0);
      if (step === 720) session.addAll(40);
      if (step % 340 === 20) session.checkAll();
    }
    session.verify();
  });
});

test.each(Object.keys(LATTICES))('nearest is right while edits on %s wait', (name) => {
  const [dimension, place] = LATTICES[name];
  check(2, seeds, (seed) => {
    const random = new Random(seed);
    const draw = () => Float64Array.from(place(random.below(6), random.below(8), random.below(3)));
    const [waiting, prompt] = [new Editor(dimension), new Editor(dimension)];
    const live = [];
    for (let step = 0; step < 300; step++) {
      const isAdded = live.length === 0 || random.uniform() < (step < 120 ? 0.8 : 0.25);
      const index = isAdded ? step : live.splice(random.below(live.length), 1)[0];
      const [point, other] = [draw(), draw()];
      if (isAdded) live.push(index);
      for (const editor of [waiting, prompt]) {
        if (isAdded) editor.attach(index, point, 0);
        else editor.detach(index, editor.store.table.get(index));
      }
      if (step % 60 === 20) waiting.current();
      prompt.current();
      const query = point.map((x, k) => (x + other[k] + (step % 2) * k) / 2);
      equal(waiting.nearest(query), prompt.nearest(query));
    }
  });
});

test('ties on a tilted plane follow the shape of the bounding box, as those of delaunay do', () => {
  check(15, seeds, (seed) => {
    const session = new Session(3, seed, (random) => {
      const [u, v] = [random.below(4), random.below(4)];
      return [u - v, v, -u];
    });
    for (let step = 0; step < 50; step++) {
      session.edit(session.live.size < 9 ? 0.7 : 0.2);
      session.checkAll();
    }
  });
});

test('the table of indices agrees with a Map as it grows and shrinks', () => {
  check(10, seeds, (seed) => {
    const [random, table, map] = [new Random(seed), new IndexTable(), new Map()];
    for (let step = 0; step < 4000; step++) {
      const index = 977 * random.below(300);
      equal(table.get(index), map.get(index) ?? -1);
      if (step < 2000 && random.below(3) > 0) {
        table.set(index, step);
        map.set(index, step);
      } else if (map.delete(index)) {
        table.delete(index);
      }
      equal(table.size, map.size);
    }
  });
});
