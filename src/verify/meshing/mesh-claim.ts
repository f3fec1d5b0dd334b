// Recognises a claimed mesh of a shape, and reads the shape and the options that it is held to.
import { describe, HullError } from '../../../predicates/error.js';
import { isList } from '../../../predicates/tuples.js';
import { checkTriangulateOptions, FILLS } from '../../meshing/options.js';
import { readHoles, readShape, type FlatShape } from '../../meshing/read-shape.js';
import type { Fill, Shape, TriangulateOptions } from '../../meshing/types.js';
import { onAxes, viewOf, type View } from '../../meshing/view.js';
import { largestCoordinate } from '../../points/roundoff.js';
import type { ClaimedHull } from '../claim.js';
import type { FaultKind, Faults } from '../faults.js';

/** A mesh of a shape, as `triangulate` gives it. Each optional member that it has is checked too. */
export interface ClaimedMesh {
  /** The shape's points and then the added ones, flat. */
  readonly points: ArrayLike<number>;
  /** Counter-clockwise triangles as point indices: flat, or one list for each. */
  readonly simplices: ClaimedHull['simplices'];
  /** Needed if the shape has segments or rings. */
  chain?(segment: number): ArrayLike<number>;
  readonly dimension?: number;
  readonly fill?: Fill;
  readonly heights?: ArrayLike<number> | null;
  readonly neighbors?: ClaimedHull['neighbors'];
  readonly representative?: ArrayLike<number>;
  readonly segmentAt?: ArrayLike<number>;
  readonly regionOf?: ArrayLike<number>;
  readonly skinny?: ArrayLike<number>;
}

/** What was asked for. The numbering of the shape and the plane of a face are definitions, shared with the builder. */
export interface MeshRequest {
  readonly input: FlatShape;
  readonly view: View;
  readonly fill: Fill;
  /** Undefined if they are not known. */
  readonly options: TriangulateOptions | undefined;
  /** The two coordinates of each hole point on the axes of the view. */
  readonly holes: Float64Array;
  /** How far a chain may stray. Under 2⁻¹⁰²² doubles get no finer, and so neither does this. */
  readonly tolerance: number;
}

const isRecord = (value: unknown): value is object => typeof value === 'object' && value !== null && !isList(value);

/** Points are always a list, and hulls and Delaunay triangulations have a rank. */
export function isMeshOfShape(claim: unknown, input: unknown): input is Shape {
  return isRecord(input) && !(isRecord(claim) && 'rank' in claim);
}

/** A bad shape or option is the caller's error, and is thrown. Null if the claim cannot be about this shape. */
export function readRequest(
  claim: ClaimedMesh,
  shape: Shape,
  options: TriangulateOptions | undefined,
  faults: Faults,
): MeshRequest | null {
  if (options !== undefined) checkTriangulateOptions(options);
  const fail = (kind: FaultKind, message: string): null => {
    faults.add(kind, message, { point: 0 });
    return null;
  };
  if (!isRecord(claim) || !isList(claim.points) || !isList(claim.simplices)) {
    return fail('malformed', 'A mesh has at least the lists points and simplices.');
  }
  const input = options ? readShape(shape, options.dimension) : readShapeLike(shape, claim);
  const { dimension } = input.cloud;
  if ((claim.dimension ?? dimension) !== dimension) {
    return fail('malformed', `The dimension is ${describe(claim.dimension)}, but that of the shape is ${dimension}.`);
  }
  const usualFill = shape.rings === undefined ? 'hull' : 'evenodd';
  const fill = (options ? options.fill : claim.fill) ?? usualFill;
  if (!FILLS.includes(fill)) return fail('malformed', `The fill is ${describe(fill)}, which is no fill rule.`);
  if ((claim.fill ?? fill) !== fill) return fail('fill', `The fill is ${describe(claim.fill)}, and should be ${fill}.`);

  const view = viewOf(input);
  const holes = onAxes(readHoles(options?.holes ?? [], dimension), view.axes.slice(0, 2));
  const tolerance = 2 ** -44 * Math.max(largestCoordinate(input.cloud), 2 ** -1022);
  return { input, view, fill, options, holes, tolerance };
}

/** Flat input needs the claim's dimension. If the shape does not fit that, it is read by itself. */
function readShapeLike(shape: Shape, { dimension }: ClaimedMesh): FlatShape {
  try {
    return readShape(shape, dimension === 2 || dimension === 3 ? dimension : undefined);
  } catch (error) {
    if (!(error instanceof HullError)) throw error;
    return readShape(shape, undefined);
  }
}

/** Holds a member that has `size` entries for each point or triangle against what it should be. */
export function checkMember(
  member: { name: string; kind: FaultKind; of: 'point' | 'simplex'; size: number },
  claimed: unknown,
  expected: ArrayLike<number>,
  faults: Faults,
): void {
  if (claimed === undefined) return;
  const { name, kind, of, size } = member;
  const list = isList(claimed) ? claimed : [];
  for (let at = 0; at < Math.max(list.length, expected.length) && !faults.isFull(kind); at++) {
    if (at < expected.length && list[at] === expected[at]) continue;
    const index = Math.floor(at / size);
    const owner = `${of === 'point' ? 'point' : 'triangle'} ${index}`;
    const found = at < list.length ? describe(list[at]) : 'nothing';
    faults.add(kind, `For ${owner}, ${name} has ${found}, and should have ${expected[at] ?? 'nothing'}.`, {
      [of]: index,
    });
  }
}
