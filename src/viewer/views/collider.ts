// The view of a hull with few vertices, and of the oriented box around it.
import { cached } from '../../core/cache.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { Hull } from '../../hull/types.js';
import { approximateFor } from '../../io/write/approximate-for.js';
import { fileOf } from '../../io/write/format-table.js';
import { hullFormats } from '../../io/write/write-hull.js';
import { orientedBox } from '../../solids/bounds/oriented-box.js';
import { approximateHull } from '../../toolbox/approximate/approximate-hull.js';
import { pick } from '../drawing.js';
import { contentName, count, measure, timed, type Figure } from '../figures.js';
import { hullDrawing } from '../hull-drawing.js';
import { hullProduct } from './hulls.js';
import { hasArea, productOf, type Scene, type View } from './view.js';

const wholeHull = cached(({ subject: { coordinates, dimension } }: Scene) => convexHull(coordinates, { dimension }));

export const collider: View = {
  title: 'Collider',
  suits: hasArea,
  run(scene, { value, switches: { Cover = true, Box = true } = {} }) {
    const { subject, frame } = scene;
    const { dimension } = subject;
    const whole = wholeHull(scene);
    const least = dimension + 1;
    const maxVertices = value ?? (dimension === 3 ? 32 : 8);
    const options = { dimension, maxVertices, cover: Cover, mode: 'merged' } as const;
    const [{ hull, error }, time] = timed(() => approximateHull(whole.coordinates, options));
    const share = hull.volume / whole.volume;
    const box = Box ? boxOf(hull) : undefined;
    const figures: Figure[] = [
      ['Vertices', `${count(hull.vertices.length)} of ${count(whole.vertices.length)}`],
      ['Facets', count(hull.facets.length)],
      [contentName(dimension), measure(hull.volume)],
      ['Of the whole hull', Number.isFinite(share) ? `${(100 * share).toFixed(1)}%` : '–'],
      [Cover ? 'Stands out by at most' : 'Falls short by at most', measure(error, 3)],
    ];
    // A cover's corners are new, and any other collider was made from the vertices of the whole hull.
    const indices = Cover ? null : [...whole.vertices];
    const products = [
      productOf('collider', hullFormats(), dimension, (format) => {
        const { hull: written, notes = [] } = approximateFor(format, whole.coordinates, options);
        const file = fileOf(hullFormats(), written, { format, points: subject.coordinates, indices });
        return { ...file, notes: [...file.notes, ...notes] };
      }),
    ];
    if (box) {
      figures.push(['Box', box.sides.map((side) => measure(side, 4)).join(' × ')]);
      products.push(hullProduct('box', convexHull(box.corners, { dimension, mode: 'merged' }), subject, null));
    }
    return {
      panes: [
        {
          title: 'Collider',
          remark: Cover ? 'holds every point' : 'made of the points, and inside their hull',
          drawing: { ...hullDrawing(hull, frame), box: box && pick(frame.placeAll(box.corners), box.edges) },
          figures: [...figures, time],
        },
      ],
      parameter: {
        label: 'Vertices',
        value: maxVertices,
        track: [0, Math.log10(256 / least)],
        unit: least,
        range: [least, Infinity],
        isWhole: true,
      },
      switches: { Cover, Box },
      products,
    };
  },
};

/** Each bit of a corner's number gives its side on one axis, so an edge joins numbers that differ in one bit. */
function boxOf(hull: Hull): { corners: Float64Array; edges: number[]; sides: number[] } {
  const { dimension } = hull;
  const { center, axes, halfSizes } = orientedBox(hull);
  const corners = new Float64Array(dimension << dimension).map((_, at) => center[at % dimension]);
  const edges: number[] = [];
  for (let corner = 0; corner < 1 << dimension; corner++) {
    for (let axis = 0; axis < dimension; axis++) {
      const isHigh = (corner >> axis) & 1;
      const step = isHigh ? halfSizes[axis] : -halfSizes[axis];
      for (let k = 0; k < dimension; k++) corners[corner * dimension + k] += step * axes[axis * dimension + k];
      if (isHigh) edges.push(corner, corner - (1 << axis));
    }
  }
  return { corners, edges, sides: Array.from(halfSizes, (half) => 2 * half) };
}
