// Exact side tests against simplices that no longer change, by the quickest means for each dimension.
import { orient2d } from '../../predicates/orient2d.js';
import { orient3dAt } from '../../predicates/orient3d.js';
import { withRoom } from '../core/arrays.js';
import type { Cloud } from '../points/cloud.js';
import { PlaneTable } from './plane-table.js';

/** Positive, zero or negative as the point at `point[at]`, within the cloud's box, is above, on or below a simplex. */
export type SideTest = (simplex: number, point: Float64Array, at: number) => number;

/** The exact side test for fixed simplices of `dimension` points each, in two dimensions or more. */
export function sideTest(cloud: Cloud, corners: Int32Array): SideTest {
  const { coordinates: c, dimension } = cloud;
  if (dimension === 2) {
    return (simplex, p, at) => {
      const i = 2 * corners[2 * simplex];
      const j = 2 * corners[2 * simplex + 1];
      return orient2d(c[j], c[j + 1], c[i], c[i + 1], p[at], p[at + 1]);
    };
  }
  if (dimension === 3) {
    return (simplex, p, at) => {
      const first = 3 * simplex;
      return orient3dAt(c, 3 * corners[first], 3 * corners[first + 1], 3 * corners[first + 2], p, at);
    };
  }
  return tabledSideTest(cloud, corners);
}

/** Fits planes only for the simplices that are asked about, which may be few of very many. */
function tabledSideTest(cloud: Cloud, corners: Int32Array): SideTest {
  const { dimension } = cloud;
  const asked: { corners: Int32Array } = { corners: new Int32Array(0) };
  const planes = new PlaneTable(cloud, asked);
  // Each simplex's row in the table plus 1, or 0 while it has none.
  const rowAfter = new Int32Array(corners.length / dimension);
  let rowCount = 0;
  return (simplex, point, at) => {
    if (rowAfter[simplex] === 0) {
      rowAfter[simplex] = ++rowCount;
      planes.reserve(rowCount);
      asked.corners = withRoom(asked.corners, rowCount * dimension);
      for (let k = 0; k < dimension; k++)
        asked.corners[(rowCount - 1) * dimension + k] = corners[simplex * dimension + k];
    }
    return planes.height(rowAfter[simplex] - 1, point, at);
  };
}
