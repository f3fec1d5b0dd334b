// The orientation test of a growing hull, chosen for the rank of its flat.
import type { Sign } from '../../../predicates/float.js';
import { orient2d } from '../../../predicates/orient2d.js';
import { orient3d } from '../../../predicates/orient3d.js';
import { flatOrientation } from '../../../predicates/orientation.js';
import type { PointStore } from './point-store.js';

/**
 * The orientation of the point at `first[at]` followed by the stored points in `slots`, on the axes of a flat. It is
 * positive for a point under an outward facet.
 */
export type OrientationTest = (first: Float64Array, at: number, slots: Int32Array) => Sign;

export function turnOn(store: PointStore, axes: readonly number[]): OrientationTest {
  const { dimension } = store;
  const [x, y, z] = axes;
  if (axes.length === 2) {
    return (p, at, slots) => {
      const c = store.coordinates;
      const i = slots[0] * dimension;
      const j = slots[1] * dimension;
      return orient2d(p[at + x], p[at + y], c[i + x], c[i + y], c[j + x], c[j + y]);
    };
  }
  if (axes.length === 3) {
    return (p, at, slots) => {
      const c = store.coordinates;
      const i = slots[0] * dimension;
      const j = slots[1] * dimension;
      const k = slots[2] * dimension;
      // prettier-ignore
      return orient3d(
        p[at + x], p[at + y], p[at + z], c[i + x], c[i + y], c[i + z],
        c[j + x], c[j + y], c[j + z], c[k + x], c[k + y], c[k + z],
      );
    };
  }
  const simplex: number[] = [];
  return (p, at, slots) => {
    let to = 0;
    for (const axis of axes) simplex[to++] = p[at + axis];
    for (const slot of slots) for (const axis of axes) simplex[to++] = store.coordinates[slot * dimension + axis];
    return flatOrientation(simplex, axes.length);
  };
}
