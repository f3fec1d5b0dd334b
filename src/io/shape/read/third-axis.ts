// Decides whether the third coordinate of a shape is a height, or the shape is one flat face in space.
import { Cloud } from '../../../points/cloud.js';
import { unitScaleOf } from '../../../points/scale.js';
import { crossOf, norm, normalize, rejectFrom } from '../../../points/vectors.js';
import { concatenate } from '../../concatenate.js';
import { invalidOption } from '../../options.js';
import { badFile } from '../../read/faults.js';
import type { FileShape, ShapeReadOptions } from '../shape-file.js';

/** A face may be this far out of its plane, as a part of its size: files round their coordinates. */
const FLATNESS = 1e-3;
/** A plane is vertical if its unit normal has less than this along z. */
const VERTICAL = 1e-2;

export const NO_FACE = 'The face option is for points with 3 coordinates, but these have 2. Leave it out.';

/**
 * The two axes on which a face in space is seen best, or null if the shape lies in the plane or is a terrain over it.
 * A flat shape with segments is a face if it is vertical, since it then has no plan, or if its format `prefersFace`.
 */
export function faceAxesOf(
  shape: FileShape,
  width: number,
  { face, heights }: ShapeReadOptions,
  notes: string[],
  prefersFace = false,
): number[] | null {
  if (width !== 2 && width !== 3) {
    throw badFile(`The points are ${width}-d. Choose x, y and perhaps a height with the columns option.`);
  }
  if (face && width === 2) throw invalidOption(NO_FACE);
  const mayBeFace = face ?? (heights === undefined && shape.segments.length + shape.rings.length > 0);
  if (width === 2 || !mayBeFace) return null;

  const { normal, isFlat } = planeOf(allPoints(shape));
  const sizes = [...normal].map(Math.abs);
  const up = sizes.indexOf(Math.max(...sizes));
  const axes = [(up + 1) % 3, (up + 2) % 3];
  if (!isFlat) {
    if (face) notes.push('The points are not in one plane. They are meshed as seen from one side.');
    else if (prefersFace) notes.push('The points are not in one plane, so z is taken as a height.');
    return face ? axes : null;
  }
  if (face || prefersFace) return axes;
  if (sizes[2] < VERTICAL) {
    notes.push('The shape is vertical, so it is meshed as a face in its own plane.');
    return axes;
  }
  if (Math.hypot(sizes[0], sizes[1]) > VERTICAL) {
    notes.push(
      'The shape is flat and slanted. Its z is taken as a height, so angles and areas are those seen from above. To mesh it in its own plane, use the face option.',
    );
  }
  return null;
}

/** A shape of 3-d points as one in the plane, with their z as its heights if those are wanted. */
export function terrainOf(shape: FileShape, hasHeights: boolean): FileShape {
  const plan = { points: onPlan(shape.points), segments: shape.segments, rings: shape.rings.map(onPlan) };
  if (!hasHeights) return plan;
  const all = allPoints(shape);
  return { ...plan, heights: new Float64Array(all.length / 3).map((_, point) => all[3 * point + 2]) };
}

const allPoints = ({ points, rings }: FileShape): Float64Array => concatenate([points, ...rings], Float64Array);

const onPlan = (points: Float64Array): Float64Array =>
  new Float64Array((2 * points.length) / 3).map((_, at) => points[at + (at >> 1)]);

/** The unit normal of a wide triangle among the points, and whether all are near its plane. Points on a line have z. */
function planeOf(points: Float64Array): { normal: Float64Array; isFlat: boolean } {
  const scale = unitScaleOf(new Cloud(points, 3));
  const basis: Float64Array[] = [];
  const lengths: number[] = [];
  const offset = new Float64Array(3);
  while (lengths.length < 3) {
    const furthest = new Float64Array(3);
    for (let at = 0; at < points.length; at += 3) {
      for (let axis = 0; axis < 3; axis++) offset[axis] = points[at + axis] * scale - points[axis] * scale;
      if (norm(rejectFrom(offset, basis)) > norm(furthest)) furthest.set(offset);
    }
    lengths.push(norm(furthest));
    basis.push(normalize(furthest));
  }
  if (!(lengths[1] > 2 ** -40 * lengths[0])) return { normal: Float64Array.of(0, 0, 1), isFlat: true };
  const [u, v] = basis;
  const normal = Float64Array.from(crossOf(u, v));
  return { normal, isFlat: lengths[2] <= FLATNESS * lengths[0] };
}
