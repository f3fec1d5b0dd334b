// The result of a merged hull, whose thick facets and equalities are made on first use.
import type { Boundary } from '../core/boundary.js';
import { newJob, type Job } from '../core/job.js';
import { mergedRoundoff } from '../points/precision.js';
import { meanOf, addMultiple, dot } from '../points/vectors.js';
import type { MergedBuild } from '../quickhull/merged/build.js';
import type { Bands, ThickFacets } from '../quickhull/merged/thick-facets.js';
import { thickSimplices, type Thickness } from '../quickhull/merged/thicken.js';
import { BandLocator } from './band-locator.js';
import { exactFacets, unsignedViews } from './facets.js';
import { equalitiesOf } from './planes.js';
import { baseRecord, HullResult, type BaseRecord } from './result.js';
import { positionsIn, type Shape } from './shape.js';
import type { MergedHull, Plane, ThickFacet } from './types.js';
import type { WholeShape } from './whole-shape.js';

export interface MergedRecord extends BaseRecord {
  readonly tolerance: number;
  readonly roundoff: number;
  /** Its facets' vertices are positions in `vertices`. Null if the facets are the exact hull's simplices. */
  readonly thickness: Thickness | null;
}

/** Takes over the build's arrays. */
export function mergedRecord({ cloud, boundary, thickness }: MergedBuild, tolerance: number, job: Job): MergedRecord {
  const outlines = thickness?.facets.vertices.items;
  outlines?.set(positionsIn(boundary.vertices, outlines));
  return { ...baseRecord(cloud, boundary, job), tolerance, roundoff: mergedRoundoff(cloud), thickness };
}

export class MergedResult extends HullResult implements MergedHull {
  readonly mode = 'merged';
  readonly tolerance: number;
  readonly roundoff: number;

  readonly #thickness: Thickness | null;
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

  get facets(): readonly ThickFacet[] {
    const table = this.#thickness?.facets;
    return (this.#facets ??= table
      ? thickFacets(table, this.vertices, this.dimension)
      : unmergedFacets(this.getShape() as Shape));
  }

  get equalities(): readonly Plane[] {
    const bands = this.#thickness?.equalities;
    return (this.#equalities ??= bands ? planesOf(bands, this.dimension) : equalitiesOf(this.getShape()));
  }

  get width(): number {
    const widen = (most: number, { inner, outer }: Plane): number => Math.max(most, outer - inner);
    return (this.#width ??= this.facets.reduce(widen, this.equalities.reduce(widen, 0)));
  }

  protected makeLocator(): BandLocator {
    return new BandLocator(this);
  }

  /** Should the facets not fit together, the merging kernel still makes a closed surface on their vertices. */
  protected cut(shape: WholeShape): Boundary {
    return shape.triangulate() ?? thickSimplices(shape.cloud, this.tolerance, newJob(shape.whole.maxFacets));
  }
}

function planesOf({ rows, inners, outers }: Bands, dimension: number): Plane[] {
  return Array.from(inners, (inner, plane) => {
    const row = plane * (dimension + 1);
    return { normal: rows.subarray(row, row + dimension), offset: rows[row + dimension], inner, outer: outers[plane] };
  });
}

function thickFacets(table: ThickFacets, ids: Uint32Array, dimension: number): ThickFacet[] {
  const verticesOf = unsignedViews({ ...table.vertices, items: table.vertices.items.map((position) => ids[position]) });
  const neighborsOf = unsignedViews(table.neighbors);
  return planesOf(table, dimension).map(({ normal, offset, inner, outer }, face) => {
    const centrum = table.centrums.subarray(face * dimension, (face + 1) * dimension);
    return { vertices: verticesOf(face), neighbors: neighborsOf(face), normal, offset, inner, outer, centrum };
  });
}

/** No two simplices are coplanar, so facet i is simplex i. */
function unmergedFacets(shape: Shape): ThickFacet[] {
  const { cloud, corners, rank } = shape;
  const centrums = new Float64Array(corners.length);
  return exactFacets(shape).map((facet, face) => {
    const centrum = centrums.subarray(face * rank, (face + 1) * rank);
    centrum.set(meanOf(cloud, corners.subarray(face * rank, (face + 1) * rank)));
    addMultiple(centrum, -(dot(facet.normal, centrum) + facet.offset), facet.normal);
    return Object.assign(facet, { centrum });
  });
}
