// Turns a mesh's faces into patches of simplices, each of which should bound the hull.
import { determinant } from '../../../predicates/integer-matrix.js';
import { toIntegers } from '../../../predicates/integers.js';
import { badFile } from '../../io/read/faults.js';
import type { SurfacePatch, Reference } from './finding.js';

type Piece = readonly [face: number, simplex: readonly number[]];

const patchOf = (pieces: readonly Piece[]): SurfacePatch => ({
  corners: Int32Array.from(pieces.flatMap(([, simplex]) => simplex)),
  faces: pieces.map(([face]) => face),
});

export const sum = (values: readonly bigint[]): bigint => values.reduce((total, value) => total + value, 0n);

/** For each simplex, a fixed multiple of the exact volume of its cone from the hull's centre: positive if outward. */
export function coneVolumes(corners: ArrayLike<number>, { hull, projected }: Reference): bigint[] {
  const { dimension } = projected;
  const points = [...new Set([...hull.vertices, ...Array.from(corners)])];
  const { integers } = toIntegers(projected.gather(points, 0, points.length));
  const count = hull.vertices.length;
  const centre = projected.min.map((_, axis) =>
    sum(points.slice(0, count).map((_, at) => integers[at * dimension + axis])),
  );
  const fromCentre = new Map(
    points.map((point, at) => [
      point,
      centre.map((part, axis) => BigInt(count) * integers[at * dimension + axis] - part),
    ]),
  );
  return Array.from({ length: corners.length / dimension }, (_, simplex) =>
    determinant(centre.map((_, k) => [...(fromCentre.get(corners[simplex * dimension + k]) ?? [])])),
  );
}

/** Faces, as lists of points, made into simplices. A flat hull may be covered from both sides, each a patch. */
export function patchesOf(faces: readonly (readonly number[])[], reference: Reference): SurfacePatch[] {
  const { rank } = reference.hull;
  const isMisfit = ({ length }: readonly number[]): boolean => (rank > 3 ? length !== rank : length < rank);
  const misfit = faces.findIndex(isMisfit);
  if (misfit >= 0) {
    throw badFile(
      `Face ${misfit + 1} has ${faces[misfit].length} vertices, but points of rank ${rank} call for ${rank}. ` +
        'Check that the mesh belongs to these points, and triangulate it.',
    );
  }
  if (faces.every(({ length }) => length === rank)) return [patchOf([...faces.entries()])];
  if (rank === 2) return outlines(faces, reference);
  const fan = (face: readonly number[], index: number): Piece[] =>
    face.slice(2).map((corner, at) => [index, [face[0], face[at + 1], corner]]);
  return [patchOf(faces.flatMap(fan))];
}

function outlines(faces: readonly (readonly number[])[], reference: Reference): SurfacePatch[] {
  const edges = faces.map((face, index) =>
    face.map((corner, at): Piece => [index, [corner, face[(at + 1) % face.length]]]),
  );
  const areas = coneVolumes(patchOf(edges.flat()).corners, reference);
  let end = 0;
  const isBack = edges.map(({ length }) => {
    end += length;
    return sum(areas.slice(end - length, end)) < 0n;
  });
  const sides = [false, true].map((back) => edges.filter((_, face) => isBack[face] === back).flat());
  return sides.filter(({ length }) => length > 0).map((side) => patchOf(withoutInnerEdges(side)));
}

/** An edge between two faces of one side runs both ways. */
function withoutInnerEdges(edges: readonly Piece[]): Piece[] {
  const spare = new Map<string, Piece[]>();
  for (const edge of edges) {
    const [from, to] = edge[1];
    if (spare.get(`${to},${from}`)?.pop()) continue;
    const same = spare.get(`${from},${to}`) ?? [];
    same.push(edge);
    spare.set(`${from},${to}`, same);
  }
  return [...spare.values()].flat();
}

/** Without the simplices that name a point twice. They have no extent, and the rest close up without them. */
export function withoutCollapsed({ corners, faces }: SurfacePatch, rank: number): SurfacePatch {
  const pieces = faces.map((face, simplex): Piece => [
    face,
    [...corners.subarray(simplex * rank, (simplex + 1) * rank)],
  ]);
  return patchOf(pieces.filter(([, simplex]) => new Set(simplex).size === rank));
}

/** Turns over the simplices that face inward: all or none if they agree with each other. Gives their faces. */
export function turnOutward({ corners, faces }: SurfacePatch, doAgree: boolean, reference: Reference): Set<number> {
  const { rank } = reference.hull;
  const volumes = coneVolumes(corners, reference);
  const total = sum(volumes);
  const turned = new Set<number>();
  volumes.forEach((volume, simplex) => {
    if ((doAgree ? total : volume) >= 0n) return;
    corners.subarray(simplex * rank, simplex * rank + 2).reverse();
    turned.add(faces[simplex]);
  });
  return turned;
}
