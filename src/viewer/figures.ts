// The figures that the page lists under its panes.
import type { Comparison, ModeFigures } from '../verify/compare.js';

export type Figure = readonly [name: string, value: string];

/** The page's three lists, by the ids of their elements. */
export type Figures = Readonly<Record<'exact' | 'merged' | 'difference', readonly Figure[]>>;

const FLAT_SHAPES = ['no points', 'a point', 'a segment', 'a flat polygon'];

const count = (value: number): string => value.toLocaleString('en');

function measure(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size > 0 && (size < 1e-3 || size >= 1e9) ? rounded.toExponential() : String(rounded);
}

export function figuresOf(comparison: Comparison): Figures {
  const { figures, onlyExact, onlyMerged, volumeGap, width, withinThickFacets } = comparison;
  const { dimension } = comparison.exact;
  const content = ['Length', 'Area', 'Volume'][dimension - 1];
  const ofMode = ({ rank, facets, vertices, volume, milliseconds }: ModeFigures): Figure[] => [
    ['Facets', count(facets)],
    ['Vertices', count(vertices)],
    rank < dimension ? ['Shape', FLAT_SHAPES[rank + 1]] : [content, measure(volume, 9)],
    ['Time', `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`],
  ];
  return {
    exact: ofMode(figures.exact),
    merged: ofMode(figures.merged),
    difference: [
      ['Vertices only in exact', count(onlyExact.length)],
      ['Only in merged', count(onlyMerged.length)],
      [`${content} gap`, measure(volumeGap, 3)],
      ['Widest merged facet', measure(width, 3)],
      ['Merges', count(figures.merged.merges)],
      ['Exact boundary within the thick facets', withinThickFacets ? 'proven' : 'not proven'],
    ],
  };
}
