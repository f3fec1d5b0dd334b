// Tables of the Hilbert curve through the cells of a grid.

/** A curve through more axes than this would need a large table, and could hardly divide each of them once. */
export const MOST_AXES = 5;

const tables: Uint16Array[] = [];

/**
 * The Hilbert curve through a number of axes, as a state machine. At `state << axes | orthant` it holds
 * `next << axes | place`: where the curve visits that orthant, and the state within it. A state is the corner at which
 * the curve enters a cube and the axis along which it leaves, and the orthants are visited in a Gray code.
 */
function hilbertTable(axes: number): Uint16Array {
  const orthants = 1 << axes;
  const gray = (place: number): number => place ^ (place >> 1);
  const rotate = (bits: number, by: number): number => ((bits << by) | (bits >> (axes - by))) & (orthants - 1);
  const trailingOnes = (bits: number): number => 31 - Math.clz32(~bits & (bits + 1));
  const table = new Uint16Array(axes * orthants * orthants);
  for (let state = 0; state < axes * orthants; state++) {
    const entry = state & (orthants - 1);
    const turn = ((state >> axes) + 1) % axes;
    for (let place = 0; place < orthants; place++) {
      const innerEntry = place === 0 ? 0 : gray((place - 1) & ~1);
      const innerAxis = place === 0 ? 0 : trailingOnes((place - 1) | 1);
      const next = (((turn + innerAxis) % axes) << axes) | (entry ^ rotate(innerEntry, turn));
      table[(state << axes) | (entry ^ rotate(gray(place), turn))] = (next << axes) | place;
    }
  }
  return table;
}

/**
 * For each cell of a grid with 2^levels cells on each axis, in the order of the Z curve: its place on the Hilbert
 * curve.
 */
export function hilbertPlaces(axes: number, levels: number): Int32Array {
  const table = (tables[axes] ??= hilbertTable(axes));
  const orthants = 1 << axes;
  const places = new Int32Array(1 << (axes * levels));
  const descend = (level: number, cell: number, place: number, state: number): void => {
    for (let orthant = 0; orthant < orthants; orthant++) {
      const step = table[(state << axes) | orthant];
      const innerCell = (cell << axes) | orthant;
      const innerPlace = (place << axes) | (step & (orthants - 1));
      if (level === 0) places[innerCell] = innerPlace;
      else descend(level - 1, innerCell, innerPlace, step >> axes);
    }
  };
  descend(levels - 1, 0, 0, 0);
  return places;
}
