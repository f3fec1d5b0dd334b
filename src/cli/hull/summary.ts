// The figures that the command `hull` prints of its input and of one hull.
import { facetCount, simplexCount } from '../../hull/counts.js';
import type { Hull } from '../../hull/types.js';
import type { Inputs } from '../several-inputs.js';
import type { Summary } from '../summary.js';
import type { HullFlags } from './flags.js';
import type { MadeHull } from './shape.js';

export function inputFigures({ sources, formats, columns, skipped, count, dimension }: Inputs): Summary {
  return {
    input: sources.length === 1 ? sources[0] : `${sources.length} files`,
    format: formats.join(', '),
    columns: columns.join('; '),
    skipped: skipped || undefined,
    points: count,
    dimension,
  };
}

export function hullFigures({ hull, error }: MadeHull, { decimal, tolerance }: HullFlags): Summary {
  const { mode, rank, volume, surface, stats } = hull;
  return {
    rank,
    vertices: hull.vertices.length,
    facets: facetCount(hull),
    simplices: simplexCount(hull),
    volume,
    surface,
    error,
    mode,
    decimal,
    ...(hull.mode === 'merged' && tolerance === 'auto' && { tolerance: hull.tolerance }),
    ...(hull.mode === 'merged' && { width: hull.width, roundoff: hull.roundoff, merges: stats.merges }),
    kernel: stats.kernel,
  };
}

export function remarksOn({ rank, dimension, stats }: Hull, { cover }: HullFlags): Record<string, string> {
  return {
    rank: rank < dimension ? (['no points', 'a point', 'a segment', 'a flat polygon'][rank + 1] ?? 'flat') : '',
    volume: dimension === 2 ? 'area' : '',
    surface: ['', 'its two ends', 'perimeter'][rank] ?? '',
    error: cover ? 'it holds every point, and stands out no further' : 'no point is further outside',
    mode: stats.backstop ? 'from the exact hull' : '',
    decimal: 'coordinates as typed',
    tolerance: 'read from the coordinates',
    width: 'of the thickest facet',
    roundoff: 'of one distance',
  };
}
