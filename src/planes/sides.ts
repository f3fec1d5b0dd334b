// Exact side tests against simplices that no longer change, by the quickest means for each dimension.
import { isPlainlyCoplanar } from '../../predicates/coplanar.js';
import { UNDERFLOW } from '../../predicates/float.js';
import { orient2d } from '../../predicates/orient2d.js';
import { ORIENT3D_ERROR, orient3dAt } from '../../predicates/orient3d.js';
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
      const i = 3 * corners[3 * simplex];
      const j = 3 * corners[3 * simplex + 1];
      const k = 3 * corners[3 * simplex + 2];
      return isPlainlyCoplanar(c, i, j, k, p, at) ? 0 : orient3dAt(c, i, j, k, p, at);
    };
  }
  return tabledSideTest(cloud, corners);
}

/** A row has a triangle's normal, its first corner and its error bound. */
const ROW = 7;

/** As `sideTest`, where each simplex will meet many points. In space it then pays to keep every triangle's plane. */
export function repeatedSideTest(cloud: Cloud, corners: Int32Array): SideTest {
  const exactly = sideTest(cloud, corners);
  if (cloud.dimension !== 3) return exactly;
  const rows = triangleRows(cloud, corners);
  return (simplex, p, at) => {
    const row = ROW * simplex;
    const height =
      rows[row] * (p[at] - rows[row + 3]) +
      rows[row + 1] * (p[at + 1] - rows[row + 4]) +
      rows[row + 2] * (p[at + 2] - rows[row + 5]);
    return Math.abs(height) > rows[row + 6] ? 2 * +(height > 0) - 1 : exactly(simplex, p, at);
  };
}

/** The bound is that of `orient3d`, for any fourth point of the cloud's box. */
function triangleRows(cloud: Cloud, corners: Int32Array): Float64Array {
  const { coordinates } = cloud;
  const rows = new Float64Array((ROW * corners.length) / 3);
  const underflow = UNDERFLOW * (1 + cloud.extent(0) + cloud.extent(1) + cloud.extent(2));
  for (let at = 0, row = 0; at < corners.length; at += 3, row += ROW) {
    const a = 3 * corners[at];
    const b = 3 * corners[at + 1];
    const c = 3 * corners[at + 2];
    let permanent = 0;
    for (let k = 0, i = 1, j = 2; k < 3; i = j, j = k++) {
      const left = (coordinates[b + i] - coordinates[a + i]) * (coordinates[c + j] - coordinates[a + j]);
      const right = (coordinates[b + j] - coordinates[a + j]) * (coordinates[c + i] - coordinates[a + i]);
      rows[row + k] = left - right;
      rows[row + 3 + k] = coordinates[a + k];
      permanent += (Math.abs(left) + Math.abs(right)) * cloud.extent(k);
    }
    rows[row + 6] = ORIENT3D_ERROR * permanent + underflow;
  }
  return rows;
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
      for (let k = 0; k < dimension; k++) {
        asked.corners[(rowCount - 1) * dimension + k] = corners[simplex * dimension + k];
      }
    }
    return planes.height(rowAfter[simplex] - 1, point, at);
  };
}
