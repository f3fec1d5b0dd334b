// Edits at random places among a million sites, beside the same among ten thousand.
import { EditableDelaunay } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import type { SolidRow, Work } from './row.js';

/** Each step is one `add`, one `remove` and one `move`, so the number of sites stays. */
const STEPS = 1500;
/** The runs of one side: the first, and the warm ones. Each edits other sites, which are not in the cache. */
const RUNS = 8;

/** Points in a cube, or the same drawn toward its middle, so that their density spans many powers of ten. */
function pointsOf(count: number, dimension: number, isClustered: boolean): Float64Array {
  const points = generatePoints('cube', count, { dimension, seed: 1 });
  if (!isClustered) return points;
  const factors = generatePoints('cube', count, { dimension: 1, seed: 2 });
  return points.map((value, at) => value * 2 ** (20 * factors[Math.floor(at / dimension)]));
}

function editsAmong(count: number, dimension: number, isClustered: boolean): Work {
  const points = pointsOf(count + 2 * STEPS * RUNS, dimension, isClustered);
  const editable = new EditableDelaunay({ dimension });
  const live = editable.addAll(points.subarray(0, count * dimension));
  let next = count;
  const nextPoint = (): Float64Array => points.subarray(next * dimension, ++next * dimension);
  let turn = 0;
  return () => {
    for (let step = 0; step < STEPS; step++) {
      const replaced = turn++ % count;
      editable.remove(live[replaced]);
      live[replaced] = editable.add(nextPoint());
      editable.move(live[turn++ % count], nextPoint());
    }
    // A query makes sure that no edit is still waiting.
    return editable.neighborsOf(live[0]).length;
  };
}

const rowOf = (dimension: number, isClustered: boolean): SolidRow => ({
  name: `An edit among 1,000,000 ${isClustered ? 'clustered ' : ''}sites in ${dimension}-d`,
  against: 'one among 10,000',
  prepare: () => ({
    ours: editsAmong(1e6, dimension, isClustered),
    other: editsAmong(1e4, dimension, isClustered),
    calls: 3 * STEPS,
  }),
});

export const editableRows: SolidRow[] = [rowOf(2, false), rowOf(2, true), rowOf(3, false)];
