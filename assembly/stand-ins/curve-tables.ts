// Stands in for src/points/curve-tables.ts, and has each of its tables copied in once.
import { Entries } from '../heap';

declare function spreadOf(axes: i32, levels: i32): i32;
declare function placesOf(axes: i32, levels: i32): i32;

/** There are fewer levels than this, and fewer axes. */
const SIDE = 16;

@unmanaged
export class CurveTables {
  /** The addresses of the tables, or 0. */
  private readonly spreads: Entries<i32> = new Entries<i32>(SIDE * SIDE);
  private readonly places: Entries<i32> = new Entries<i32>(SIDE * SIDE);

  spreadOf(axes: i32, levels: i32): Entries<i32> {
    const key = levels * SIDE + axes;
    if (this.spreads[key] === 0) this.spreads[key] = spreadOf(axes, levels);
    return changetype<Entries<i32>>(this.spreads[key]);
  }

  placesOf(axes: i32, levels: i32): Entries<i32> {
    const key = levels * SIDE + axes;
    if (this.places[key] === 0) this.places[key] = placesOf(axes, levels);
    return changetype<Entries<i32>>(this.places[key]);
  }
}
