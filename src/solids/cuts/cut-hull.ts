// Finds the corners of a hull that is cut by rows or by another hull.
import { negated } from '../../../predicates/integer-matrix.js';
import { listCount } from '../../core/lists.js';
import type { Hull } from '../../hull/types.js';
import { haveDisjointBoxes } from '../solid.js';
import { cutFacets } from './cut-facets.js';
import { cutByAll } from './cut-order.js';
import { Cutter } from './cutter.js';
import { CutFrame } from './frame.js';
import { hullFacetsOf } from './hull-graph.js';
import { HullRows } from './hull-rows.js';
import type { SolidCorners } from './merged-solid.js';

/** The hull is not empty, and `values` holds rows of its dimension. */
export function cornersWithinRows(hull: Hull, values: Float64Array): SolidCorners {
  const width = hull.dimension + 1;
  const facets = hullFacetsOf(hull);
  const frame = new CutFrame(facets.shape.cloud);
  const cutter = new Cutter(new HullRows(facets, frame));
  const rows = Array.from({ length: values.length / width }, (_, row) =>
    frame.exactRow(values.subarray(row * width, (row + 1) * width)),
  );
  cutByAll(cutter, rows, frame);
  return cornersOf(cutter, hull.rank);
}

/** Neither hull is empty. The one with more facets is cut by the planes of the other. */
export function commonCorners(a: Hull, b: Hull): SolidCorners {
  const { dimension } = a;
  const [larger, smaller] = [a, b].map(hullFacetsOf).sort((p, q) => listCount(q.outlines) - listCount(p.outlines));
  if (haveDisjointBoxes(larger.shape.cloud, smaller.shape.cloud)) {
    return { coordinates: new Float64Array(0), dimension, rank: -1 };
  }
  const frame = new CutFrame(larger.shape.cloud, smaller.shape.cloud.coordinates);
  const cutter = new Cutter(new HullRows(larger, frame));
  const planes = new HullRows(smaller, frame);
  const bothSides = planes.equations.flatMap((row) => [row, negated(row)]);
  for (const row of bothSides) cutter.cut(row, frame.unitRow(row));
  const facetRows = Array.from({ length: planes.facetCount }, (_, facet) => planes.facet(facet));
  cutByAll(cutter, facetRows, frame);
  return cornersOf(cutter, Math.min(a.rank, b.rank));
}

/** A merged hull can have a lower rank than the exact one that stands for it, and `mostRank` keeps its parts to that. */
function cornersOf(cutter: Cutter, mostRank: number): SolidCorners {
  const { dimension } = cutter.hull.frame;
  const rank = Math.min(cutter.rank, mostRank);
  const facets = rank === dimension && rank >= 3 ? cutFacets(cutter) : undefined;
  return { coordinates: cutter.coordinates(), dimension, rank, facets };
}
