// Joins typed arrays.

/** The pieces end to end, in a new array of the given kind. */
export function concatenate<Values extends Uint8Array | Int32Array | Uint32Array | Float64Array>(
  pieces: readonly Values[],
  Kind: new (length: number) => Values,
): Values {
  const whole = new Kind(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
