// Copies a finished thick hull into plain arrays, with the inner and outer offset of each plane.
import { pickPoints, range } from '../../core/arrays.js';
import { trivialBoundary, type Boundary } from '../../core/boundary.js';
import type { Lists } from '../../core/lists.js';
import type { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { complementOf, dotAt } from '../../points/vectors.js';
import type { ThickHull } from './merger.js';
import type { Outline } from './outline.js';

/** Planes with their bands. */
export interface Bands {
  /** For each plane, its unit normal and then its offset. */
  readonly rows: Float64Array;
  readonly inners: Float64Array;
  readonly outers: Float64Array;
}

/** The facets of a merged hull as plain arrays. */
export interface ThickFacets extends Bands {
  readonly centrums: Float64Array;
  readonly vertices: Lists;
  readonly neighbors: Lists;
}

/** One way to thicken a cloud's hull. Indices are positions in the cloud. */
export interface Candidate {
  readonly boundary: Boundary;
  readonly facets: ThickFacets;
  readonly equalities: Bands;
  readonly width: number;
  /** Whether the boundary is a manifold, and near every point that it leaves out. */
  readonly sound: boolean;
}

export function widthOf({ inners, outers }: Omit<Bands, 'rows'>): number {
  let width = 0;
  for (let plane = 0; plane < outers.length; plane++) width = Math.max(width, outers[plane] - inners[plane]);
  return width;
}

function shifted(offsets: Float64Array, shift: number): Float64Array {
  for (let plane = 0; plane < offsets.length; plane++) offsets[plane] += shift;
  return offsets;
}

/** Takes over `outers`. */
export function candidateOf(
  hull: ThickHull,
  span: Span,
  outline: Outline,
  outers: Float64Array,
  sound: boolean,
): Candidate {
  const { planes, precision } = hull;
  const { dimension } = planes.cloud;
  const live = new Int32Array(outline.facets);
  const facets: ThickFacets = {
    rows: pickPoints(planes.rows, dimension + 1, live),
    inners: shifted(pickPoints(planes.lows, 1, live), -precision.slack),
    outers: shifted(outers, precision.slack),
    centrums: pickPoints(planes.centrums, dimension, live),
    vertices: outline.vertices,
    neighbors: outline.neighbors,
  };
  const equalities = thickEqualitiesOf(planes.cloud, span, precision);
  const width = Math.max(widthOf(facets), widthOf(equalities));
  return { boundary: outline.boundary, facets, equalities, width, sound };
}

/** The hull of a cloud that is taken for a point or a segment. A segment's facets are its ends. */
export function trivialCandidate(cloud: Cloud, span: Span, precision: Precision): Candidate {
  const normals = span.basis.flatMap((along) => {
    const reversed = along.map((entry) => 0 - entry);
    return (along.find((entry) => entry !== 0) ?? 0) > 0 ? [reversed, along] : [along, reversed];
  });
  const ends = normals.map((normal) => levelsAlong(cloud, normal).highest);
  const bands = bandsThrough(cloud, normals, ends, precision);
  const starts = range(ends.length + 1);
  const facets: ThickFacets = {
    ...bands,
    inners: bands.inners.fill(-precision.slack),
    centrums: cloud.coordinatesOf(Int32Array.from(ends)),
    vertices: { starts, items: Int32Array.from(ends) },
    neighbors: { starts, items: range(ends.length).reverse() },
  };
  const equalities = thickEqualitiesOf(cloud, span, precision);
  const boundary = trivialBoundary(ends.length > 0 ? ends : span.simplex);
  return { boundary, facets, equalities, width: Math.max(widthOf(facets), widthOf(equalities)), sound: true };
}

export function thickEqualitiesOf(cloud: Cloud, { simplex, basis }: Span, precision: Precision): Bands {
  const normals = complementOf(basis, cloud.dimension);
  return bandsThrough(cloud, normals, new Array<number>(normals.length).fill(simplex[0]), precision);
}

/** Planes with these normals through these points, and bands that hold the whole cloud. */
function bandsThrough(cloud: Cloud, normals: Float64Array[], points: number[], { slack }: Precision): Bands {
  const { coordinates, dimension } = cloud;
  const levelOf = (i: number, point: number): number => dotAt(normals[i], 0, coordinates, point * dimension, dimension);
  const extremes = normals.map((normal) => levelsAlong(cloud, normal));
  return {
    rows: Float64Array.from(normals.flatMap((normal, i) => [...normal, 0 - levelOf(i, points[i])])),
    inners: Float64Array.from(extremes, ({ lowest }, i) => levelOf(i, lowest) - levelOf(i, points[i]) - slack),
    outers: Float64Array.from(extremes, ({ highest }, i) => levelOf(i, highest) - levelOf(i, points[i]) + slack),
  };
}

/** The first points at which the product with a direction is least and greatest. */
function levelsAlong(
  { coordinates, dimension, count }: Cloud,
  direction: Float64Array,
): { lowest: number; highest: number } {
  let lowest = 0;
  let highest = 0;
  let least = Infinity;
  let greatest = -Infinity;
  for (let point = 0; point < count; point++) {
    const level = dotAt(direction, 0, coordinates, point * dimension, dimension);
    if (level < least) {
      least = level;
      lowest = point;
    }
    if (level > greatest) {
      greatest = level;
      highest = point;
    }
  }
  return { lowest, highest };
}
