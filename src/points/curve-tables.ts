// The tables that take a grid cell's numbers to its place on the Hilbert curve, each made once.
import { hilbertPlaces, MOST_AXES } from './hilbert.js';
import { spreadBits } from './spatial-order.js';

/** By their levels and axes. None has more than 2¹⁵ entries. */
const spreads: Int32Array[] = [];
const places: Int32Array[] = [];

/** It is a class so that its stand-in in WebAssembly can hold the tables of one sort. */
export class CurveTables {
  spreadOf(axes: number, levels: number): Int32Array {
    return (spreads[levels * MOST_AXES + axes] ??= spreadBits(axes, levels));
  }

  placesOf(axes: number, levels: number): Int32Array {
    return (places[levels * MOST_AXES + axes] ??= hilbertPlaces(axes, levels));
  }
}
