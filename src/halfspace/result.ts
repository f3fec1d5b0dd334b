// The result of a halfspace intersection, whose incidence, facets and volume are made on first use.
import { range } from '../core/arrays.js';
import { listAt } from '../core/lists.js';
import type { Mode } from '../core/options.js';
import type { Figure } from './polyhedron.js';
import type { Intersection, IntersectionFacet } from './types.js';

/** What is known of the rows besides the facets. */
export interface Roles {
  readonly count: number;
  /** The ascending rows that are tight everywhere, but for rows of zeros. */
  readonly equalities: readonly number[];
  /** Rows that are needed though they give no facet: to make the set flat, or empty. */
  readonly needed: readonly number[];
}

/** A ring turned so that its vertices run from where the face comes in from infinity, and then its rays. */
export function splitRing(ring: readonly number[], vertexCount: number): [number[], number[]] {
  const isVertex = (generator: number): boolean => generator < vertexCount;
  const entry = ring.findIndex((generator, i) => isVertex(generator) && !isVertex(ring[(i || ring.length) - 1]));
  const start = Math.max(0, entry);
  const turned = [...ring.slice(start), ...ring.slice(0, start)];
  return [turned.filter(isVertex), turned.filter((generator) => !isVertex(generator)).map((ray) => ray - vertexCount)];
}

export class IntersectionResult implements Intersection {
  readonly status: Intersection['status'];
  readonly rank: number;
  readonly vertices: Float64Array;
  readonly rays: Float64Array;
  readonly lines: Float64Array;
  readonly redundant: Uint32Array;
  readonly equalities: Uint32Array;

  readonly #figure: Figure | null;
  readonly #equalities: readonly number[];
  #incidence: readonly Uint32Array[] | undefined;
  #facets: readonly IntersectionFacet[] | undefined;
  #volume: number | undefined;

  /** The figure is null if the intersection is empty. */
  constructor(
    readonly mode: Mode,
    readonly dimension: number,
    figure: Figure | null,
    roles: Roles,
  ) {
    this.status = !figure ? 'empty' : figure.rays.length + figure.lines.length > 0 ? 'unbounded' : 'bounded';
    this.rank = figure?.rank ?? -1;
    this.vertices = figure?.vertices.slice() ?? new Float64Array(0);
    this.rays = figure?.rays.slice() ?? new Float64Array(0);
    this.lines = figure?.lines.slice() ?? new Float64Array(0);
    const isKept = new Uint8Array(roles.count);
    for (const row of [...roles.needed, ...(figure?.facets ?? [])]) isKept[row] = 1;
    this.redundant = new Uint32Array(range(roles.count).filter((row) => !isKept[row]));
    this.equalities = new Uint32Array(roles.equalities);
    this.#figure = figure;
    this.#equalities = roles.equalities;
  }

  get incidence(): readonly Uint32Array[] {
    const figure = this.#figure;
    if (!figure) return [];
    return (this.#incidence ??= Array.from({ length: figure.vertices.length / this.dimension }, (_, vertex) => {
      const own = listAt(figure.rowsAt, vertex);
      if (this.#equalities.length === 0) return new Uint32Array(own);
      return Uint32Array.from(new Set([...own, ...this.#equalities])).sort();
    }));
  }

  get facets(): readonly IntersectionFacet[] {
    return (this.#facets ??= this.#figure ? facetsOf(this.#figure, this.dimension) : []);
  }

  get volume(): number {
    return (this.#volume ??= this.#figure?.volume() ?? 0);
  }
}

function facetsOf(figure: Figure, dimension: number): IntersectionFacet[] {
  const rings = dimension === 3 && figure.rank === 3 && figure.lines.length === 0 ? figure.rings() : null;
  return figure.facets.map((row, i) => {
    const ring = rings?.[i] ?? Array.from(listAt(figure.generatorsOn, row));
    const [vertices, rays] = splitRing(ring, figure.vertices.length / dimension);
    return { row, vertices: new Uint32Array(vertices), rays: new Uint32Array(rays) };
  });
}
