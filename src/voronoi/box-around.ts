// Chooses a box around the sites, for a diagram whose cells must be closed.
import { Cloud } from '../points/cloud.js';
import type { Bounds } from './bounds.js';

const MARGIN = 0.1;

/** The box around longitudes and latitudes, cut to the globe. Longitudes run from −180 unless the points show otherwise. */
export function boxOnGlobe(coordinates: Float64Array, dimension: number): Bounds {
  const box = boxAround(coordinates, dimension);
  if (coordinates.length === 0) return box;
  const { min, max } = new Cloud(coordinates, dimension);
  const west = [-180, 0, -360].find((start) => min[0] >= start && max[0] <= start + 360);
  // Points that fit none of these ranges get the turn of the globe that is centred on them, or their own wider range.
  const middle = (min[0] + max[0]) / 2;
  const low = [west ?? Math.min(min[0], middle - 180), -90];
  const high = [west === undefined ? Math.max(max[0], middle + 180) : west + 360, 90];
  return {
    min: Float64Array.from(box.min, (value, axis) => Math.max(value, low[axis] ?? value)),
    max: Float64Array.from(box.max, (value, axis) => Math.min(value, high[axis] ?? value)),
  };
}

/** The points' box, widened on every side by a tenth of its longest edge, or by 1 if that is nothing. */
export function boxAround(coordinates: Float64Array, dimension: number): Bounds {
  const { min, max } = new Cloud(coordinates.length > 0 ? coordinates : new Float64Array(dimension), dimension);
  const margin = Math.max(...min.map((low, axis) => MARGIN * max[axis] - MARGIN * low)) || 1;
  const widen = (side: number) => (value: number) => {
    // The step must be large enough to survive rounding.
    const moved = value + side * Math.max(margin, Math.abs(value) * Number.EPSILON);
    return Number.isFinite(moved) ? moved : side * Number.MAX_VALUE;
  };
  return { min: Float64Array.from(min, widen(-1)), max: Float64Array.from(max, widen(1)) };
}
