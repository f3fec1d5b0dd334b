// The view of the exact and the merged hull, side by side.
import type { Hull } from '../../hull/types.js';
import { toleranceOfFile } from '../../io/file-tolerance.js';
import { fileOf } from '../../io/write/format-table.js';
import { hullFormats } from '../../io/write/write-hull.js';
import { compareModes, type ModeFigures } from '../../verify/compare.js';
import { contentName, count, duration, measure, type Figure } from '../figures.js';
import { hullDrawing } from '../hull-drawing.js';
import type { Subject } from '../input/subject.js';
import { productOf, type Product, type View } from './view.js';

const FLAT_SHAPES = ['no points', 'a point', 'a segment', 'a flat polygon'];

/** `indices` is null for a hull whose vertices are no points of the subject. */
export const hullProduct = (name: string, hull: Hull, { coordinates: points }: Subject, indices?: null): Product =>
  productOf(name, hullFormats(), hull.dimension, (format) => fileOf(hullFormats(), hull, { format, points, indices }));

export const hulls: View = {
  title: 'Hulls',
  suits: () => true,
  run({ subject, frame }, { value: tolerance = toleranceOfFile(subject) }) {
    const { coordinates, dimension } = subject;
    const comparison = compareModes(coordinates, { dimension, tolerance });
    const { exact, merged, figures } = comparison;
    const content = contentName(dimension);
    const listed = ({ rank, facets, vertices, volume, milliseconds }: ModeFigures): Figure[] => [
      ['Facets', count(facets)],
      ['Vertices', count(vertices)],
      rank < dimension ? ['Shape', FLAT_SHAPES[rank + 1]] : [content, measure(volume, 9)],
      duration(milliseconds),
    ];
    const flat = dimension === 3 ? [exact, merged].find(({ rank }) => rank === 1 || rank === 2) : undefined;
    return {
      panes: [
        {
          title: 'Exact',
          remark: 'every true facet',
          drawing: hullDrawing(exact, frame),
          figures: listed(figures.exact),
        },
        {
          title: 'Merged',
          remark: 'flat within the tolerance',
          drawing: hullDrawing(merged, frame),
          figures: listed(figures.merged),
        },
      ],
      parameter: {
        label: 'Tolerance',
        value: tolerance,
        track: [-16, -1],
        unit: frame.radius,
        startsAtZero: true,
        range: [0, Infinity],
      },
      figures: [
        ['Vertices only in exact', count(comparison.onlyExact.length)],
        ['Only in merged', count(comparison.onlyMerged.length)],
        [`${content} gap`, measure(comparison.volumeGap, 3)],
        ['Widest merged facet', measure(comparison.width, 3)],
        ['Merges', count(figures.merged.merges)],
        ['Exact boundary within the thick facets', comparison.withinThickFacets ? 'proven' : 'not proven'],
      ],
      products: [hullProduct('merged hull', merged, subject), hullProduct('exact hull', exact, subject)],
      facing: flat && [...flat.equalities[0].normal],
    };
  },
};
