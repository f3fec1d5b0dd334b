// The view of a concave hull or an alpha shape.
import { isAlphaShape, polygonsOf, type SiteOutline } from '../../io/write/outline-rings.js';
import { outlineFormats, writeOutline } from '../../io/write/write-outline.js';
import { alphaShape } from '../../outlines/alpha-shape.js';
import { concaveHull } from '../../outlines/concave-hull.js';
import { pick, ringEdges, triangleDrawing, type Drawing } from '../drawing.js';
import { contentName, count, measure, timed, type Figure } from '../figures.js';
import { hasArea, productOf, type View } from './view.js';

export const outline: View = {
  title: 'Outline',
  suits: hasArea,
  run({ subject, frame, points }, { value, switches: { Holes = false } = {} }) {
    const { coordinates, dimension, attributes } = subject;
    const [result, time] = timed<SiteOutline>(() =>
      Holes || dimension === 3
        ? alphaShape(coordinates, { dimension, radius: value })
        : concaveHull(coordinates, { dimension, maxEdge: value }),
    );
    const [title, remark, label, length] = isAlphaShape(result)
      ? ['Alpha shape', 'what a ball of this radius cannot reach', 'Radius', result.radius]
      : ['Concave hull', 'one ring around every point', 'Longest edge', result.maxEdge];
    return {
      panes: [{ title, remark, drawing: drawingOf(result, points), figures: [...figuresOf(result), time] }],
      parameter: { label, value: length, track: [-2.5, 0.5], unit: frame.radius, range: [0, Infinity] },
      switches: dimension === 2 ? { Holes } : undefined,
      products: [
        productOf('outline', outlineFormats(), dimension, (format) => writeOutline(result, { format, attributes })),
      ],
    };
  },
};

function drawingOf(result: SiteOutline, points: Float32Array): Drawing {
  if (isAlphaShape(result) && result.dimension === 3) return triangleDrawing('opaque', points, result.boundary);
  const ends = polygonsOf(result).flatMap((rings) => rings.flatMap((ring) => ringEdges(ring)));
  return { look: 'flat', triangles: pick(points, result.simplices), strokes: pick(points, ends) };
}

function figuresOf(result: SiteOutline): Figure[] {
  if (!isAlphaShape(result)) {
    return [
      ['Vertices', count(result.vertices.length)],
      ['Area', measure(result.area)],
    ];
  }
  const { dimension, polygons, boundary, outside, volume } = result;
  const counts: Figure[] =
    dimension === 3
      ? [['Triangles', count(boundary.length / 3)]]
      : [
          ['Pieces', count(polygons.length)],
          ['Holes', count(polygons.flat().length - polygons.length)],
        ];
  return [...counts, ['Points left out', count(outside.length)], [contentName(dimension), measure(volume)]];
}
