// Reads and checks the option `clip`.
import { HullError } from '../../../predicates/error.js';
import { isList } from '../../../predicates/tuples.js';
import { badOption } from '../../core/options.js';
import { readShape } from '../../meshing/read-shape.js';
import type { Points } from '../../points/source.js';
import type { Bounds } from '../bounds.js';

const EXPECTED =
  'a list of rings, such as [outline, hole], each a list of plane points, or the coordinates of a GeoJSON polygon';

export interface ClipOutline {
  /** Copies, each flat. */
  readonly rings: Float64Array[];
  /** The box around them. If that is flat they hold nothing, and it is any box. */
  readonly box: Bounds;
}

const isPoint = (value: unknown): boolean =>
  isList(value) ? typeof value[0] === 'number' && value.length <= 3 : typeof value === 'object' && value !== null;

const isPolygon = (item: unknown): boolean => Array.isArray(item) && isList(item[0]) && !isPoint(item[0]);

/** A GeoJSON position may have an altitude as its third number. */
function withoutAltitudes(ring: Points): Points {
  const hasAltitude = (point: unknown): point is number[] => Array.isArray(point) && point.length === 3;
  if (!Array.isArray(ring) || !ring.some(hasAltitude)) return ring;
  return ring.map((point) => (hasAltitude(point) ? point.slice(0, 2) : point));
}

export function readOutline(clip: unknown): ClipOutline {
  if (!Array.isArray(clip)) throw badOption('clip', clip, EXPECTED);
  if (typeof clip[0] === 'number' || isPoint(clip[0])) {
    throw new HullError('INVALID_OPTION', 'The option clip is a list of points. For one ring, pass { clip: [ring] }.');
  }
  // The coordinates of a GeoJSON MultiPolygon are one list deeper.
  const rings: Points[] = clip.flatMap((item) => (isPolygon(item) ? item : [item])).map(withoutAltitudes);
  try {
    const { cloud, ringStarts } = readShape({ rings }, 2);
    const isFlat = !(cloud.extent(0) > 0 && cloud.extent(1) > 0);
    const { min, max } = isFlat ? { min: [0, 0], max: [1, 1] } : cloud;
    return {
      rings: rings.map((_, ring) => cloud.coordinates.slice(2 * ringStarts[ring], 2 * ringStarts[ring + 1])),
      box: { min: Float64Array.from(min, (value) => value + 0), max: Float64Array.from(max, (value) => value + 0) },
    };
  } catch (error) {
    throw error instanceof HullError
      ? new HullError('INVALID_OPTION', `The option clip is faulty. ${error.message}`)
      : error;
  }
}
