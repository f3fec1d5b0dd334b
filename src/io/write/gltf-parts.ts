// Turns named surfaces into the nodes, meshes and arrays of a glTF 2.0 scene.
import { counted } from '../../../predicates/error.js';
import { Cloud } from '../../points/cloud.js';
import { noteRounding, roundingOf } from './rounding.js';
import type { NamedSurface } from './surface.js';

/** A part as glTF holds it. */
export interface PlacedPart {
  readonly name: string;
  /** Where the origin of `positions` lies; undefined for the scene's own. */
  readonly translation?: readonly number[];
  readonly positions: Float32Array;
  /** Three for each triangle. With none, the positions are a point or a segment. */
  readonly indices: Uint32Array;
}

/** A part gets an origin of its own if it is this many times its size from the scene's, which would cost four bits. */
const FAR = 16;

/** Rounds the parts to 32-bit floats, and says what that did. */
export function placeParts(parts: readonly NamedSurface[], notes: string[]): PlacedPart[] {
  let rounding = 0;
  let moved = 0;
  const placed = parts.map(({ name, surface }): PlacedPart => {
    const translation = originFor(surface.positions);
    const local = surface.positions.map((value, at) => value - (translation?.[at % 3] ?? 0));
    rounding = Math.max(rounding, roundingOf(local));
    if (translation) moved++;
    return { name, translation, positions: Float32Array.from(local), indices: surface.triangles() };
  });
  noteRounding('glTF', rounding, notes);
  if (moved > 0) {
    const which = counted(moved, 'part is stored around its own centre', 'parts are stored around their own centres');
    notes.push(`To keep precision far from the origin, ${which}. Apply each node's translation.`);
  }
  return placed;
}

/**
 * The centre of a part that is far away and would lose digits there. Each of its coordinates is 0 or within a factor
 * of two of the part's, so that the differences are exact.
 */
function originFor(positions: Float64Array): number[] | undefined {
  const rounding = roundingOf(positions);
  // Many readers hold a translation in 32 bits too, so one cannot bring a part into their range.
  if (rounding === 0 || rounding === Infinity) return undefined;
  const { min, max } = new Cloud(positions, 3);
  const size = Math.max(...min.map((low, axis) => max[axis] - low));
  const origin = Array.from(min, (low, axis) => {
    const centre = low / 2 + max[axis] / 2;
    if (Math.abs(centre) <= FAR * size) return 0;
    return Math.abs(Math.fround(centre) - centre) <= size ? Math.fround(centre) : centre;
  });
  return origin.some((value) => value !== 0) ? origin : undefined;
}
