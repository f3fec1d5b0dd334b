// Copies of a few rows of a 4-d `PlaneTable`, for testing many points. The engine knows the addresses and lengths of
// these arrays, so a test here takes a quarter of the instructions.

const PLACES = 256;
export const MOST_FOCUSED = PLACES;
/** From `findFocused`: an error bound left a test open. */
export const IN_DOUBT = -2;

/** In rows of eight: a normal, an offset and an error bound. */
const planes = /* @__PURE__ */ new Float64Array(8 * PLACES);
/** The centre and the scales of the table's box. */
const box = /* @__PURE__ */ new Float64Array(8);
const height = /* @__PURE__ */ new Float64Array(1);
/** One number, which a field would box: the height of the latest point above the plane that was found for it. */
export const foundHeight = height;

export function focusBox(centre: Float64Array, scales: Float64Array): void {
  for (let k = 0; k < 4; k++) {
    box[k] = centre[k];
    box[4 + k] = scales[k];
  }
}

/** Takes the offset at `rows[at]` and the normal after it. */
export function focusPlane(place: number, rows: Float64Array, at: number, error: number): void {
  for (let k = 0; k < 4; k++) planes[8 * place + k] = rows[at + 1 + k];
  planes[8 * place + 4] = rows[at];
  planes[8 * place + 5] = error;
}

/** The place of a plane that a point is above, searching round from `start`; −1 if there is none; or IN_DOUBT. */
export function findFocused(count: number, start: number, point: Float64Array, at: number): number {
  const x = (point[at] - box[0]) * box[4];
  const y = (point[at + 1] - box[1]) * box[5];
  const z = (point[at + 2] - box[2]) * box[6];
  const w = (point[at + 3] - box[3]) * box[7];
  // The mask wraps i round to 0 without a branch.
  for (let left = count, i = start; left > 0; left--, i = (i + 1) & ((i + 1 - count) >> 31)) {
    const row = (i & (PLACES - 1)) << 3;
    const own = planes[row] * x + planes[row + 1] * y + (planes[row + 2] * z + planes[row + 3] * w) + planes[row + 4];
    if (own < -planes[row + 5]) continue;
    height[0] = own;
    return own > planes[row + 5] ? i : IN_DOUBT;
  }
  return -1;
}
