// Finds the faces of a mesh in JSON.
import { badFile, quote } from './faults.js';

const FACE_KEYS = ['simplices', 'triangles', 'faces', 'cells', 'indices'];

/** The faces of a JSON mesh: lists of indices from 0, or flat with the dimension, or else three, to a face. */
export function jsonFaces(root: Record<string, unknown>, dimension = 3): number[][] {
  const key = FACE_KEYS.find((name) => Array.isArray(root[name]));
  if (key === undefined) return [];
  const list = root[key] as unknown[];
  const isIndices = (items: unknown): items is number[] => Array.isArray(items) && items.every(Number.isInteger);
  if (list.every(isIndices)) return list;
  if (!isIndices(list) || list.length % dimension !== 0) {
    throw badFile(`${quote(key)} must hold a list of vertex indices for each face, or ${dimension} indices for each.`);
  }
  return Array.from({ length: list.length / dimension }, (_, face) =>
    list.slice(face * dimension, (face + 1) * dimension),
  );
}
