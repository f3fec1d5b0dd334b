// The result of a merged hull, whose thick facets and equalities are made on first use.
import type { Boundary } from '../core/boundary.js';
import { newJob, type Job } from '../core/job.js';
import { mergedRoundoff, precisionOf } from '../points/precision.js';
import type { MergedBuild } from '../quickhull/merged/build.js';
import { widthOf, type ThickFacets } from '../quickhull/merged/thick-facets.js';
import { thickSimplices, type Thickness } from '../quickhull/merged/thicken.js';
import { BandLocator } from './band-locator.js';
import { nameVertices, tableOfLists, thickFacetsOf } from './facet-table.js';
import { exactFacetTable } from './facets.js';
import { planesOfBands, writeRowsToTable } from './plane-rows.js';
import { equalitiesOf } from './planes.js';
import { baseRecord, HullResult, type BaseRecord } from './result.js';
import { positionsIn } from './shape.js';
import type { MergedHull, Plane, ThickFacet, ThickFacetTable } from './types.js';
import type { WholeShape } from './whole-shape.js';

export interface MergedRecord extends BaseRecord {
  readonly tolerance: number;
  readonly roundoff: number;
  /** Its facets' vertices are positions in `vertices`. Null if the facets are the exact hull's own. */
  readonly thickness: Thickness | null;
}

/** Takes over the build's arrays. */
export function mergedRecord({ cloud, boundary, thickness }: MergedBuild, tolerance: number, job: Job): MergedRecord {
  const outlines = thickness?.facets.vertices.items;
  outlines?.set(positionsIn(boundary.vertices, outlines));
  return Object.assign(baseRecord(cloud, boundary, job), { tolerance, roundoff: mergedRoundoff(cloud), thickness });
}

export class MergedResult extends HullResult implements MergedHull {
  readonly mode = 'merged';
  readonly tolerance: number;
  readonly roundoff: number;

  readonly #thickness: Thickness | null;
  #facetTable: ThickFacetTable | undefined;
  #facets: readonly ThickFacet[] | undefined;
  #equalities: readonly Plane[] | undefined;
  #width: number | undefined;

  constructor(record: MergedRecord) {
    super(record);
    this.tolerance = record.tolerance;
    this.roundoff = record.roundoff;
    this.#thickness = record.thickness;
  }

  static thicknessOf(hull: MergedResult): Thickness | null {
    return hull.#thickness;
  }

  get facetTable(): ThickFacetTable {
    const facets = this.#thickness?.facets;
    return (this.#facetTable ??= facets ? tableOf(facets, this.vertices, this.dimension) : this.#exactTable());
  }

  /**
   * Where simplices were united, each band is as wide as any merge leaves it, so that a point computed on a face is in
   * it.
   */
  #exactTable(): ThickFacetTable {
    const table = exactFacetTable(this.getShape(), 'merged') as ThickFacetTable;
    const { count, inners, outers } = table;
    if (count * this.rank >= this.simplices.length) return table;
    const { slack } = precisionOf(this.dimension, this.roundoff, this.tolerance);
    for (let facet = 0; facet < count; facet++) {
      inners[facet] = Math.min(inners[facet], -slack);
      outers[facet] = Math.max(outers[facet], slack);
    }
    return table;
  }

  get facets(): readonly ThickFacet[] {
    return (this.#facets ??= thickFacetsOf(this.facetTable, this.dimension));
  }

  get equalities(): readonly Plane[] {
    const bands = this.#thickness?.equalities;
    return (this.#equalities ??= bands ? planesOfBands(bands, this.dimension) : equalitiesOf(this.getShape()));
  }

  get width(): number {
    const widen = (most: number, { inner, outer }: Plane): number => Math.max(most, outer - inner);
    return (this.#width ??= this.equalities.reduce(widen, widthOf(this.facetTable)));
  }

  protected makeLocator(): BandLocator {
    return new BandLocator(this);
  }

  /** Should the facets not fit together, the merging kernel still makes a closed surface on their vertices. */
  protected cut(shape: WholeShape): Boundary {
    return shape.triangulate() ?? thickSimplices(shape.cloud, this.tolerance, newJob(shape.whole.maxFacets));
  }
}

function tableOf(facets: ThickFacets, ids: Uint32Array, dimension: number): ThickFacetTable {
  const table = tableOfLists('merged', dimension, facets.vertices, facets.neighbors) as ThickFacetTable;
  writeRowsToTable(facets.rows, table, dimension);
  table.inners.set(facets.inners);
  table.outers.set(facets.outers);
  table.centrums.set(facets.centrums);
  nameVertices(table, ids);
  return table;
}
