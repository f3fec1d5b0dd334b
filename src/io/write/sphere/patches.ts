// The cells of a sphere as curved patches of triangles, for the mesh formats.
import { complementOf, crossOf, normalize } from '../../../points/vectors.js';
import type { SphericalDiagram } from '../../../spherical/types.js';
import { joinedSurface, triangleSurface, type NamedSurface, type Surface } from '../surface.js';
import { TITLE } from '../voronoi-mesh.js';
import { chordBetween, hasCell, ringOf, unitVectorAt } from './places.js';

/** The longest chord of a triangle, which is about 11°. */
const MOST_CHORD = 0.2;

/** A part for each cell that is not empty, named after its site. */
export function* patchParts(diagram: SphericalDiagram): Generator<NamedSurface> {
  for (let site = 0; site < diagram.count; site++) {
    if (!hasCell(diagram, site)) continue;
    const centre = unitVectorAt(diagram, diagram.cellTable.centroids, site);
    const ring = Array.from(ringOf(diagram, site), (vertex) => unitVectorAt(diagram, diagram.vertices, vertex));
    yield {
      name: `cell_${site}`,
      surface: ring.length > 0 ? new Patch(ring).fan(centre).surface : wholeSphere(centre),
    };
  }
}

export function patchSurface(diagram: SphericalDiagram): Surface {
  const surfaces = Array.from(patchParts(diagram), ({ surface }) => surface);
  return joinedSurface(TITLE, surfaces);
}

function wholeSphere(pole: Float64Array): Surface {
  const opposite = (vector: Float64Array): Float64Array => vector.map((entry) => 0 - entry);
  const [first] = complementOf([pole], 3);
  const second = normalize(Float64Array.from(crossOf(pole, first)));
  return new Patch([first, second, opposite(first), opposite(second)]).fan(pole).fan(opposite(pole), true).surface;
}

/** An edge is halved for its length alone, so that the triangles on its two sides agree, also in different cells. */
class Patch {
  private readonly ringSize: number;
  private readonly indices: number[] = [];
  private readonly midpoints = new Map<string, number>();

  /** The positions start as the cell's corners. */
  constructor(private readonly positions: Float64Array[]) {
    this.ringSize = positions.length;
  }

  get surface(): Surface {
    const positions = Float64Array.from(this.positions.flatMap((position) => [...position]));
    return triangleSurface(TITLE, positions, Uint32Array.from(this.indices));
  }

  /** Joins the ring to a centre on its left, or on its right. */
  fan(centre: Float64Array, isRight = false): this {
    const apex = this.positions.push(centre) - 1;
    for (let corner = 0; corner < this.ringSize; corner++) {
      const next = (corner + 1) % this.ringSize;
      this.addTriangle(isRight ? [apex, next, corner] : [apex, corner, next]);
    }
    return this;
  }

  private addTriangle(corners: number[]): void {
    const chords = corners.map((corner, k) =>
      chordBetween(this.positions[corner], this.positions[corners[(k + 1) % 3]]),
    );
    const longest = chords.indexOf(Math.max(...chords));
    if (chords[longest] <= MOST_CHORD) {
      this.indices.push(...corners);
      return;
    }
    const [from, to, apex] = [0, 1, 2].map((k) => corners[(longest + k) % 3]);
    const middle = this.midpointOf(from, to);
    this.addTriangle([from, middle, apex]);
    this.addTriangle([middle, to, apex]);
  }

  private midpointOf(a: number, b: number): number {
    const { positions, midpoints } = this;
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    const known = midpoints.get(key);
    if (known !== undefined) return known;
    midpoints.set(key, positions.length);
    positions.push(normalize(positions[a].map((x, k) => x + positions[b][k])));
    return positions.length - 1;
  }
}
