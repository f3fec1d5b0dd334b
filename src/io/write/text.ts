// Spells numbers exactly, and encodes lines as bytes.
import { concatenate } from '../concatenate.js';

const LINES_PER_PIECE = 4096;

/** The shortest decimal that reads back as the same double. */
export function exactText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** The exact text of each point of a flat array. */
export function* pointTexts(coordinates: Float64Array, dimension: number, separator: string): Generator<string> {
  for (let at = 0; at < coordinates.length; at += dimension) {
    let text = exactText(coordinates[at]);
    for (let axis = 1; axis < dimension; axis++) text += separator + exactText(coordinates[at + axis]);
    yield text;
  }
}

/** UTF-8, built in pieces so that a file may be longer than a string can be. */
export function encodeLines(lines: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  let text = '';
  let count = 0;
  for (const line of lines) {
    text += `${line}\n`;
    if (++count % LINES_PER_PIECE > 0) continue;
    pieces.push(encoder.encode(text));
    text = '';
  }
  pieces.push(encoder.encode(text));
  return concatenate(pieces, Uint8Array);
}
