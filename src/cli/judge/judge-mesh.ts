// Judges a mesh against the exact hull of some points.
import { counted } from '../../../predicates/error.js';
import { orient3d } from '../../../predicates/orient3d.js';
import { convexHull } from '../../hull/convex-hull.js';
import type { Cloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { roundoffOf } from '../../points/roundoff.js';
import { Faults } from '../../verify/faults.js';
import { pairRidges } from '../../verify/ridges.js';
import { verify } from '../../verify/verify.js';
import { checkNearness, furthestOutside } from './distances.js';
import { placeOf, roughly, type Finding, type SurfacePatch, type Reference } from './finding.js';
import { matchVertices } from './match.js';
import { patchesOf, turnOutward, withoutCollapsed } from './surface-patches.js';
import { rewordFaults } from './wording.js';

export interface JudgeOptions {
  /** Without one, the mesh must be the exact hull, with no vertex that it does not need. */
  readonly tolerance?: number;
  readonly anyWinding?: boolean;
}

interface Judgement {
  readonly faults: readonly Finding[];
  /** How many different points the mesh uses, if they are all known. */
  readonly vertexCount?: number;
  /** The furthest that a vertex is from the point that it stands for. */
  readonly displacement: number;
}

type Faces = readonly (readonly number[])[];

/** Judges whether a mesh, which has vertices of its own, is the hull of some points. With no faces, its vertices alone. */
export function judgeMesh(points: Cloud, mesh: Cloud, faces: Faces, options: JudgeOptions): Judgement {
  if (points.count === 0 || mesh.count === 0) {
    const message = mesh.count === 0 ? 'The mesh is empty.' : 'The mesh has vertices, but there are no points.';
    return { faults: points.count === mesh.count ? [] : [{ kind: 'rank', message }], displacement: 0 };
  }
  const hull = convexHull(points.coordinates, { dimension: points.dimension });
  const reference = { points, hull, projected: hull.rank > 1 ? points.project(findFlat(points).axes) : points };
  const used = faces.length > 0 ? new Set(faces.flat()) : new Set(new Uint8Array(mesh.count).keys());
  const { pointOf, displacement, finding } = matchVertices(mesh, used, reference, options.tolerance);
  if (finding) return { faults: [finding], displacement };

  const vertices = new Set(Array.from(used, (vertex) => pointOf[vertex]));
  const faults = checkMissing(vertices, reference, options.tolerance);
  if (faces.length > 0 && hull.rank > 1) {
    const isMissed = faults.length > 0;
    const own = faces.map((face) => face.map((vertex) => pointOf[vertex]));
    if (options.tolerance === undefined && hull.rank === 3) faults.push(...checkPlanar(own, reference.projected));
    for (const patch of patchesOf(own, reference)) {
      const isNew = ({ kind }: Finding): boolean =>
        !(isMissed && kind === 'outside') && faults.every((old) => old.kind !== kind);
      faults.push(...checkPatch(patch, reference, options).filter(isNew));
    }
  } else if (options.tolerance === undefined) {
    const extreme = new Set(hull.vertices);
    const needless = [...vertices].filter((point) => !extreme.has(point));
    const message = (): string =>
      `${counted(needless.length, 'vertex is', 'vertices are')} not extreme, such as ${placeOf(points, needless[0])}.`;
    if (needless.length > 0) faults.push({ kind: 'not-extreme', message: message() });
  }
  return { faults, vertexCount: vertices.size, displacement };
}

function checkMissing(vertices: ReadonlySet<number>, { points, hull }: Reference, tolerance?: number): Finding[] {
  const missing = [...hull.vertices].filter((point) => !vertices.has(point));
  if (missing.length === 0) return [];
  const [point, distance] = furthestOutside(points, [...vertices], missing);
  const roundoff = 4 * roundoffOf(points);
  if (tolerance !== undefined && distance <= tolerance + roundoff) return [];
  const message =
    `${counted(missing.length, 'extreme point is', 'extreme points are')} missing: ${placeOf(points, point)} ` +
    `is ${distance > roundoff ? roughly(distance) : 'within round-off, but'} outside the hull of the mesh's vertices.`;
  return [{ kind: 'missing', message }];
}

/** A polygon that is not flat has no one meaning, though its fan may happen to be right. */
function checkPlanar(faces: Faces, projected: Cloud): Finding[] {
  const isWarped = (face: readonly number[]): boolean =>
    face.slice(3).some((_, at) => {
      const corners = projected.gather([face[0], ...face.slice(at + 1, at + 4)], 0, 4);
      return orient3d(...(corners as Parameters<typeof orient3d>)) !== 0;
    });
  const warped = faces.flatMap((face, index) => (isWarped(face) ? [index + 1] : []));
  if (warped.length === 0) return [];
  const message = `${counted(warped.length, 'polygon is', 'polygons are')} not exactly flat, such as face ${warped[0]}.`;
  return [{ kind: 'warped', message }];
}

function checkPatch(given: SurfacePatch, reference: Reference, { tolerance, anyWinding }: JudgeOptions): Finding[] {
  const { points, hull } = reference;
  const { dimension, rank } = hull;
  const findings: Finding[] = [];
  const patch = withoutCollapsed(given, rank);
  if (patch.faces.length === 0) return [{ kind: 'flat', message: 'No face has any extent.' }];
  const collapsed = given.faces.findIndex((face, simplex) => face !== patch.faces[simplex]);
  if (collapsed >= 0 && tolerance === undefined) {
    findings.push({ kind: 'flat', message: `Face ${given.faces[collapsed] + 1} has the same vertex twice.` });
  }

  let topology = checkTopology(patch, rank);
  const turned = turnOutward(
    patch,
    topology.list.every(({ kind }) => kind !== 'orientation'),
    reference,
  );
  // A hull that is flat, or is so within the tolerance, has no outside to face.
  const hasSides = rank === dimension && !(tolerance && hull.volume <= tolerance * hull.surface);
  if (turned.size > 0 && hasSides && !anyWinding) {
    findings.push(windingFinding(turned, new Set(patch.faces).size, rank));
  }
  if (turned.size > 0) topology = checkTopology(patch, rank);

  if (tolerance === undefined) {
    const { faults } = verify({ dimension, simplices: patch.corners }, points.coordinates);
    return [...findings, ...rewordFaults(faults, patch, reference)];
  }
  return [
    ...findings,
    ...(topology.none ? checkNearness(patch, reference, tolerance) : rewordFaults(topology.list, patch, reference)),
  ];
}

function checkTopology({ corners }: SurfacePatch, rank: number): Faults {
  const faults = new Faults();
  pairRidges(corners, rank, faults);
  return faults;
}

function windingFinding(turned: ReadonlySet<number>, faceCount: number, rank: number): Finding {
  const [first] = turned;
  const which =
    turned.size === faceCount
      ? 'Every face is'
      : `${turned.size} of the ${faceCount} faces, such as face ${first + 1}, ${turned.size === 1 ? 'is' : 'are'}`;
  const message = `${which} wound ${rank === 2 ? 'clockwise' : 'inward'}. Reverse the winding, or allow it with --any-winding.`;
  return { kind: 'winding', message };
}
