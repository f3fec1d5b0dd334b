// `restoreHull`, which finds the hull in what it is given, and has it checked and made by its mode.
import { describe, invalidInput } from '../../predicates/error.js';
import type { Hull } from '../hull/types.js';
import { damaged } from './damage.js';
import { restoreExact } from './exact.js';
import { isFields, type Fields } from './fields.js';
import { restoreMerged } from './merged.js';
import { readStored } from './read-stored.js';

/**
 * Makes a working hull, with the same point indices, from a stored one: its JSON from any release, as text or parsed, a
 * structured clone, or a file from `hullwright hull --to json`. It is checked in exact arithmetic, and a damaged one
 * gets a `HullError`. A decimal hull comes back as the exact hull of its rounded vertices.
 *
 * @example
 * ```js
 * import { convexHull, restoreHull } from 'hullwright';
 *
 * const text = JSON.stringify(convexHull([0, 0, 1, 1, 4, 0, 0, 3], { dimension: 2 }));
 * const hull = restoreHull(text);
 * console.log(hull.vertices.join(), hull.volume, hull.contains([1, 2])); // 0,2,3 6 true
 * ```
 */
export function restoreHull(value: unknown): Hull {
  const stored = readStored(fieldsOf(typeof value === 'string' ? parse(value) : value));
  return stored.mode === 'merged' ? restoreMerged(stored) : restoreExact(stored);
}

const FORMS = 'Pass the JSON of a hull, as text or parsed, or a structured clone of one.';

function parse(text: string): unknown {
  // Trimming also takes off a byte order mark.
  const json = text.trim();
  if (!/^[[{]/.test(json)) {
    throw invalidInput(`The stored hull is ${describe(text)}, which is no JSON object. ${FORMS}`);
  }
  try {
    return JSON.parse(json);
  } catch (error) {
    throw damaged(`its JSON is cut short or not valid (${(error as Error).message})`);
  }
}

/** Refuses what is easily taken for a stored hull. */
function fieldsOf(value: unknown): Fields {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    throw invalidInput('The stored hull is binary data. Pass JSON as text, from TextDecoder or a file read as "utf8".');
  }
  if (!isFields(value)) throw invalidInput(`The stored hull is ${describe(value)}. ${FORMS}`);
  if (isFields(value.hull)) throw invalidInput('This object holds a hull, and is not one. Pass its member hull.');
  if (typeof value.points === 'number') {
    throw invalidInput(
      'This is the summary that --json prints, which has only counts. Write the hull with --to json or -o hull.json.',
    );
  }
  if (Array.isArray(value.parts)) {
    throw invalidInput('This is a list of hulls. Pass one of its parts, such as parts[0].');
  }
  if ('representative' in value) throw invalidInput('This is a triangulation, and only a hull can be restored.');
  if (!('mode' in value || 'rank' in value)) throw invalidInput(`This object has no mode and no rank. ${FORMS}`);
  return value;
}
