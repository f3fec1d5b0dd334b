// Lays out a hull's facets in one buffer, and makes the objects of `facets` as views of it.
import type { Mode } from '../core/options.js';
import type { Facet, FacetTable, ThickFacet, ThickFacetTable } from './types.js';

/** Lists end to end, as a build or another table has them. */
interface IndexLists {
  readonly starts: Int32Array | Uint32Array;
  readonly items: Int32Array | Uint32Array;
}

/**
 * A table of zeros. One buffer holds it all, since on a small hull a buffer costs more than filling it. A
 * `neighborCount` of null says that each facet has as many neighbours as vertices, so that they share their starts.
 */
export function newFacetTable(
  mode: Mode,
  dimension: number,
  count: number,
  vertexCount: number,
  neighborCount: number | null,
): FacetTable {
  const vectorBytes = 8 * dimension * count;
  const offsetsAt = mode === 'merged' ? 2 * vectorBytes : vectorBytes;
  const startsAt = offsetsAt + 24 * count;
  const verticesAt = startsAt + (neighborCount === null ? 4 : 8) * (count + 1);
  const neighborsAt = verticesAt + 4 * vertexCount;
  const buffer = new ArrayBuffer(neighborsAt + 4 * (neighborCount ?? vertexCount));
  const vertexStarts = new Uint32Array(buffer, startsAt, count + 1);
  const table: FacetTable & { centrums?: Float64Array } = {
    count,
    vertexStarts,
    vertices: new Uint32Array(buffer, verticesAt, vertexCount),
    neighborStarts:
      neighborCount === null ? vertexStarts : new Uint32Array(buffer, startsAt + 4 * (count + 1), count + 1),
    neighbors: new Uint32Array(buffer, neighborsAt, neighborCount ?? vertexCount),
    normals: new Float64Array(buffer, 0, dimension * count),
    offsets: new Float64Array(buffer, offsetsAt, count),
    inners: new Float64Array(buffer, offsetsAt + 8 * count, count),
    outers: new Float64Array(buffer, offsetsAt + 16 * count, count),
  };
  if (mode === 'merged') table.centrums = new Float64Array(buffer, vectorBytes, dimension * count);
  return table;
}

/** A table with these vertices and neighbours, whose planes are still to be filled in. */
export function tableOfLists(mode: Mode, dimension: number, vertices: IndexLists, neighbors: IndexLists): FacetTable {
  const count = vertices.starts.length - 1;
  const table = newFacetTable(mode, dimension, count, vertices.items.length, neighbors.items.length);
  table.vertexStarts.set(vertices.starts);
  table.vertices.set(vertices.items);
  table.neighborStarts.set(neighbors.starts);
  table.neighbors.set(neighbors.items);
  return table;
}

/** Turns a table's vertices from positions in the hull's `vertices` into the caller's indices. */
export function nameVertices({ vertices }: FacetTable, ids: Uint32Array | Int32Array): void {
  for (let at = 0; at < vertices.length; at++) vertices[at] = ids[vertices[at]];
}

// Facets are plain objects, so that they can be spread, cloned and stringified. The constructor makes a view in about
// half the time that `subarray` takes.

export function facetsOf(table: FacetTable, dimension: number): Facet[] {
  const { count, vertexStarts, neighborStarts, offsets, inners, outers } = table;
  const { buffer } = table.normals;
  const verticesAt = table.vertices.byteOffset;
  const neighborsAt = table.neighbors.byteOffset;
  const facets = new Array<Facet>(count);
  for (let i = 0; i < count; i++) {
    facets[i] = {
      vertices: listView(buffer, verticesAt, vertexStarts, i),
      neighbors: listView(buffer, neighborsAt, neighborStarts, i),
      normal: new Float64Array(buffer, 8 * dimension * i, dimension),
      offset: offsets[i],
      inner: inners[i],
      outer: outers[i],
    };
  }
  return facets;
}

/** It repeats `facetsOf`, since a member that is added to a finished object makes that larger and slower. */
export function thickFacetsOf(table: ThickFacetTable, dimension: number): ThickFacet[] {
  const { count, vertexStarts, neighborStarts, offsets, inners, outers } = table;
  const { buffer } = table.normals;
  const verticesAt = table.vertices.byteOffset;
  const neighborsAt = table.neighbors.byteOffset;
  const centrumsAt = table.centrums.byteOffset;
  const facets = new Array<ThickFacet>(count);
  for (let i = 0; i < count; i++) {
    facets[i] = {
      vertices: listView(buffer, verticesAt, vertexStarts, i),
      neighbors: listView(buffer, neighborsAt, neighborStarts, i),
      normal: new Float64Array(buffer, 8 * dimension * i, dimension),
      offset: offsets[i],
      inner: inners[i],
      outer: outers[i],
      centrum: new Float64Array(buffer, centrumsAt + 8 * dimension * i, dimension),
    };
  }
  return facets;
}

function listView(buffer: ArrayBufferLike, itemsAt: number, starts: Uint32Array, list: number): Uint32Array {
  return new Uint32Array(buffer, itemsAt + 4 * starts[list], starts[list + 1] - starts[list]);
}
