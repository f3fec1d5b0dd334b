// The view of a polygon's mesh.
import { edgesOf } from '../../io/shape/write/marked-mesh.js';
import { shapeMeshFormats, writeShapeMesh } from '../../io/shape/write/write-shape-mesh.js';
import { MOST_ANGLE } from '../../meshing/options.js';
import { triangulate } from '../../meshing/triangulate.js';
import { inSpace } from '../../points/vectors.js';
import { pick, triangleDrawing } from '../drawing.js';
import { count, measure, timed, type Figure } from '../figures.js';
import { productOf, type View } from './view.js';

const MOST_ADDED = 200_000;
const RED = 3;

export const mesh: View = {
  title: 'Mesh',
  suits: ({ shape, dimension, total }) => shape !== undefined || (dimension === 2 && total > 0),
  run({ subject, frame }, { value: minAngle = 25 }) {
    const { shape: input } = subject;
    const options = { dimension: 2, ...input?.options, minAngle, maxAdded: MOST_ADDED };
    const [result, time] = timed(() => triangulate(input?.shape ?? { points: subject.coordinates }, options));
    const { dimension, simplices, skinny, heights } = result;
    const points = frame.placeAll(inSpace(result.points, dimension, heights ?? undefined), 3);
    const added = points.length / 3 - result.representative.length;

    const shades = new Uint8Array(simplices.length / 3);
    for (const triangle of skinny) shades[triangle] = RED;
    const strokes = pick(
      points,
      [...edgesOf(result, true)].flatMap(({ ends }) => ends),
    );
    const drawing = {
      ...triangleDrawing(subject.dimension === 3 ? 'opaque' : 'flat', points, simplices),
      shades,
      strokes,
    };
    const figures: Figure[] = [
      ['Triangles', count(shades.length)],
      ['Points added', count(added)],
      ['Skinny, in red', count(skinny.length)],
      ['Area', measure(result.area)],
      time,
    ];
    return {
      panes: [{ title: 'Mesh', remark: 'points are added to widen the angles', drawing, figures }],
      parameter: { label: 'Least angle', value: minAngle, track: [0, MOST_ANGLE], range: [0, MOST_ANGLE] },
      notes:
        added >= MOST_ADDED ? [`The page adds up to ${MOST_ADDED} points. For more, use hullwright triangulate.`] : [],
      products: [
        productOf('mesh', shapeMeshFormats(), dimension, (format) => writeShapeMesh(result, { format, input })),
      ],
    };
  },
};
