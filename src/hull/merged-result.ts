// The result of a merged hull, whose thick facets and equalities are made on first use.
import type { Boundary } from '../core/boundary.js';
import { newJob, type Job } from '../core/job.js';
import { lookedUp } from '../core/lists.js';
import { mergedRoundoff } from '../points/precision.js';
import { addMultiple, dot } from '../points/vectors.js';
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
  const { rows, inners, outers, centrums } = table;
  const verticesOf = unsignedViews(lookedUp(table.vertices, ids));
  const neighborsOf = unsignedViews(table.neighbors);
  const normalAt = vectorViews(rows, dimension);
  const centrumAt = vectorViews(centrums, dimension);
  const facets: ThickFacet[] = [];
  for (let face = 0, row = 0; face < inners.length; face++, row += dimension + 1) {
    facets.push({
      vertices: verticesOf(face),
      neighbors: neighborsOf(face),
      normal: normalAt(row),
      offset: rows[row + dimension],
      inner: inners[face],
      outer: outers[face],
      centrum: centrumAt(face * dimension),
    });
  }
  return facets;
}

/** The constructor makes a view in about half the time that `subarray` takes. */
function vectorViews({ buffer, byteOffset }: Float64Array, length: number): (at: number) => Float64Array {
  return (at) => new Float64Array(buffer, byteOffset + 8 * at, length);
}

/** No two simplices are coplanar, so facet i is simplex i. Its centrum is the mean of its corners, put on its plane. */
function unmergedFacets(shape: Shape): ThickFacet[] {
  const { cloud, corners, rank } = shape;
  const { coordinates } = cloud;
  const centrumAt = vectorViews(new Float64Array(corners.length), rank);
  return exactFacets(shape).map(({ vertices, neighbors, normal, offset, inner, outer }, face) => {
    const start = face * rank;
    const centrum = centrumAt(start);
    for (let k = 0; k < rank; k++) {
      const origin = coordinates[corners[start] * rank + k];
      let sum = 0;
      for (let at = start + 1; at < start + rank; at++) sum += coordinates[corners[at] * rank + k] - origin;
      centrum[k] = origin + sum / rank;
    }
    addMultiple(centrum, -(dot(normal, centrum) + offset), normal);
    return { vertices, neighbors, normal, offset, inner, outer, centrum };
  });
}
