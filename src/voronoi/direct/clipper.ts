// Cuts a cell by the walls that it reaches, and gives up where rounded corners and rays leave a side in doubt.
//
// Rounding keeps order, so a rounded corner that is strictly on one side of a wall is truly so. Each new corner is
// rounded from the planes that meet there, never from other corners, so all the cells around it get the same doubles.
import { ROUNDOFF } from '../../../predicates/float.js';
import { withRoom } from '../../core/arrays.js';
import type { Bounds } from '../bounds.js';
import { CornerSolver } from '../corners/solver.js';
import type { Sites } from '../sites.js';
import { CORNER, GONE, RAY, type Generators } from './generators.js';
import { FIRST_WALL, type StarMesh } from './star-mesh.js';

/** What is left of a cell. */
export type Remainder = 'some' | 'none' | 'unknown';

/** A bit for each wall. */
export const ALL_WALLS = 0b111111;

export class Clipper {
  private readonly solver: CornerSolver;
  /** The level of each wall. */
  private readonly levels: Float64Array;
  /** For each generator, 1 if it is beyond the current wall. */
  private isCut = new Uint8Array(0);

  constructor(
    sites: Sites,
    bounds: Bounds,
    private readonly mesh: StarMesh,
    private readonly generators: Generators,
  ) {
    this.solver = new CornerSolver(sites, bounds);
    this.levels = Float64Array.of(...bounds.min, ...bounds.max);
  }

  /** A bit for each wall that some corner reaches; none if all are beyond one wall. There must be corners alone. */
  wallsReached(): number {
    const { levels } = this;
    const { count } = this.generators;
    const { coordinates, dimension } = this.generators.places;
    let reached = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const low = levels[axis];
      const high = levels[dimension + axis];
      let below = 0;
      let above = 0;
      for (let at = axis; at < count * dimension; at += dimension) {
        const value = coordinates[at];
        if (value > low && value < high) continue;
        reached |= 1 << (value <= low ? axis : dimension + axis);
        below += +(value < low);
        above += +(value > high);
      }
      if (below === count || above === count) return 0;
    }
    return reached;
  }

  /** Cuts the site's closed mesh by each wall that has a bit in `walls`. */
  clip(site: number, walls: number): Remainder {
    for (let wall = 0; wall < this.levels.length; wall++) {
      const remainder = walls & (1 << wall) ? this.cut(site, wall) : 'some';
      if (remainder !== 'some') return remainder;
    }
    return 'some';
  }

  /** A ray that runs along the wall stays. */
  private cut(site: number, wall: number): Remainder {
    const { kinds, count, places } = this.generators;
    const { coordinates, errors, dimension } = places;
    if (count > this.isCut.length) this.isCut = withRoom(this.isCut, count);
    const { isCut } = this;
    const axis = wall < dimension ? wall : wall - dimension;
    const outward = wall < dimension ? -1 : 1;
    const level = this.levels[wall];
    let cutCount = 0;
    let insideCount = 0;
    for (let generator = 0; generator < count; generator++) {
      const kind = kinds[generator];
      const value = coordinates[generator * dimension + axis];
      isCut[generator] = 0;
      if (kind === GONE) continue;
      if (kind === CORNER ? value === level : !isSure(value, errors[generator])) return 'unknown';
      const height = outward * (kind === CORNER ? value - level : value);
      isCut[generator] = +(height > 0);
      cutCount += +(height > 0);
      insideCount += +(height < 0);
    }
    if (insideCount === 0) return 'none';
    if (cutCount === 0) return 'some';
    this.addFace(site, FIRST_WALL + wall, axis);
    for (let generator = 0; generator < count; generator++)
      if (isCut[generator]) this.generators.kinds[generator] = GONE;
    return 'some';
  }

  /** Where more planes meet than need to, several simplices in a row stand on one edge, and they share a generator. */
  private addFace(site: number, row: number, axis: number): void {
    const { mesh, generators } = this;
    const first = mesh.count;
    mesh.raiseCone(row, this.isCut);
    generators.reserve(mesh.count - first);
    const { generatorOf } = mesh;
    const firstKept = this.keptAt(first, row);
    const firstLost = generatorOf[first];
    let previousKept = firstKept;
    let previousLost = firstLost;
    let generator = this.crossing(site, first, firstKept, firstLost, axis);
    generatorOf[first] = generator;
    for (let simplex = mesh.nextInCone(first, row); simplex !== first; simplex = mesh.nextInCone(simplex, row)) {
      const kept = this.keptAt(simplex, row);
      const lost = generatorOf[simplex];
      if (kept === firstKept && lost === firstLost) generator = generatorOf[first];
      else if (kept !== previousKept || lost !== previousLost)
        generator = this.crossing(site, simplex, kept, lost, axis);
      generatorOf[simplex] = generator;
      previousKept = kept;
      previousLost = lost;
    }
  }

  /** The generator that stays, at the end of the edge on which a simplex of the cone stands. */
  private keptAt(simplex: number, row: number): number {
    const { mesh } = this;
    return mesh.generatorOf[mesh.neighbors[simplex * mesh.size + mesh.apexOf(simplex, row)]];
  }

  /** The generator in which the edge between two others meets the wall. */
  private crossing(site: number, simplex: number, kept: number, lost: number, axis: number): number {
    const { mesh, generators, solver } = this;
    const { kinds, places } = generators;
    if (kinds[kept] === RAY && places.coordinates[kept * mesh.size + axis] === 0) return kept;
    if (kinds[kept] === RAY && kinds[lost] === RAY) return this.rayBetween(kept, lost, axis);
    const corner = generators.add(CORNER);
    for (let k = 0; k < mesh.size; k++) solver.planes[k] = mesh.planeOf[mesh.corners[simplex * mesh.size + k]];
    solver.solve(site, places, corner);
    return corner;
  }

  /**
   * The sum of two rays, each weighted by the other's entry on the axis. No entry of theirs is over 1, and their errors
   * are below 1. So each of the two products is off by less than 1.5 times the sum of those errors, plus roundings.
   */
  private rayBetween(a: number, b: number, axis: number): number {
    const { coordinates, errors, dimension } = this.generators.places;
    const ray = this.generators.add(RAY);
    const aWeight = Math.abs(coordinates[b * dimension + axis]);
    const bWeight = Math.abs(coordinates[a * dimension + axis]);
    let error = 3 * (errors[a] + errors[b]) + 6 * ROUNDOFF;
    let largest = 0;
    for (let k = 0; k < dimension; k++) {
      const fromA = coordinates[a * dimension + k];
      const fromB = coordinates[b * dimension + k];
      const value = k === axis ? 0 : aWeight * fromA + bWeight * fromB;
      if (value === 0 && k !== axis && (fromA !== 0 || fromB !== 0)) error = Infinity;
      coordinates[ray * dimension + k] = value;
      largest = Math.max(largest, Math.abs(value));
    }
    for (let k = 0; k < dimension; k++) coordinates[ray * dimension + k] /= largest;
    errors[ray] = error / largest + 2 * ROUNDOFF;
    return ray;
  }
}

/** Whether an entry of a ray has the true one's sign. */
const isSure = (value: number, error: number): boolean => error < (value === 0 ? 1 : Math.abs(value));
