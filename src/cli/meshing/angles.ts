// Measures the angles of a mesh's triangles, and draws their histogram as text.
import type { ShapeMesh } from '../../meshing/types.js';

const BIN_DEGREES = 10;
const BAR_CELLS = 40;
/** Round-off must not put a right angle, or one that was refined to 30°, into the bin below. */
const SLACK_DEGREES = 1e-9;

export interface Angles {
  /** In degrees. Undefined without triangles. */
  readonly smallest?: number;
  readonly largest?: number;
  /** How many angles are at least `from` degrees and less than `to`. */
  readonly histogram: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

export function anglesOf(mesh: ShapeMesh): Angles {
  const counts = new Array<number>(180 / BIN_DEGREES).fill(0);
  const edges = new Float64Array(9);
  let smallest = Infinity;
  let largest = 0;
  for (let at = 0; at < mesh.simplices.length; at += 3) {
    for (let corner = 0; corner < 3; corner++) readEdge(mesh, at + corner, at + ((corner + 1) % 3), edges, 3 * corner);
    for (let corner = 0; corner < 3; corner++) {
      const angle = angleBetween(edges, 3 * corner, 3 * ((corner + 1) % 3));
      smallest = Math.min(smallest, angle);
      largest = Math.max(largest, angle);
      counts[Math.min(counts.length - 1, Math.floor((angle + SLACK_DEGREES) / BIN_DEGREES))]++;
    }
  }
  const histogram = counts.map((count, bin) => ({ from: bin * BIN_DEGREES, to: (bin + 1) * BIN_DEGREES, count }));
  return mesh.simplices.length > 0 ? { smallest, largest, histogram } : { histogram };
}

/** Writes the edge between two entries of `simplices`, at a size of about 1, so that its products stay in range. */
function readEdge(
  { points, dimension, simplices }: ShapeMesh,
  from: number,
  to: number,
  edges: Float64Array,
  at: number,
): void {
  const start = simplices[from] * dimension;
  const end = simplices[to] * dimension;
  let size = Infinity;
  // The second round halves coordinates whose difference overflows.
  for (let scale = 1; size === Infinity; scale /= 2) {
    size = 0;
    for (let axis = 0; axis < dimension; axis++) {
      edges[at + axis] = points[end + axis] * scale - points[start + axis] * scale;
      size = Math.max(size, Math.abs(edges[at + axis]));
    }
  }
  for (let axis = 0; axis < dimension; axis++) edges[at + axis] /= size;
}

/** In degrees, at the corner where the edge at `u` ends and the edge at `v` starts. */
function angleBetween(edges: Float64Array, u: number, v: number): number {
  const x = edges[u + 1] * edges[v + 2] - edges[u + 2] * edges[v + 1];
  const y = edges[u + 2] * edges[v] - edges[u] * edges[v + 2];
  const z = edges[u] * edges[v + 1] - edges[u + 1] * edges[v];
  const dot = edges[u] * edges[v] + edges[u + 1] * edges[v + 1] + edges[u + 2] * edges[v + 2];
  const cross = x === 0 && y === 0 ? Math.abs(z) : Math.hypot(x, y, z);
  return (Math.atan2(cross, -dot) * 180) / Math.PI;
}

/** A line for each bin from the first that has an angle to the last. */
export function histogramLines({ histogram }: Angles): string[] {
  const filled = histogram.flatMap(({ count }, bin) => (count > 0 ? [bin] : []));
  const most = Math.max(...histogram.map(({ count }) => count));
  return histogram.slice(filled[0], filled[filled.length - 1] + 1).map(({ from, to, count }) => {
    const bar = '#'.repeat(Math.ceil((BAR_CELLS * count) / most));
    return `${`${from}-${to}`.padStart(7)}  ${String(count).padStart(String(most).length)}  ${bar}`.trimEnd();
  });
}
