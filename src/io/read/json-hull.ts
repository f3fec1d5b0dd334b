// Makes a mesh of what `JSON.stringify(hull)` writes, whose `vertices` are indices and not points.
import { badFile } from './faults.js';

/** The same object with `simplices` as rows that index its own `coordinates`. Any other object is given back. */
export function storedHullAsMesh(root: Record<string, unknown>): Record<string, unknown> {
  const { vertices, ...others } = root;
  const { mode, rank, coordinates, simplices } = root;
  const isHull = (mode === 'exact' || mode === 'merged') && Array.isArray(coordinates) && Array.isArray(vertices);
  if (!isHull || !Array.isArray(simplices)) return root;
  const positions = new Map(vertices.map((vertex, position) => [vertex, position]));
  const stray = simplices.findIndex((vertex) => !positions.has(vertex));
  if (stray >= 0) throw badFile(`Entry ${stray} of the hull's "simplices" is none of its "vertices".`);
  const size = Math.max(1, Number(rank) || 1);
  const rows = Array.from({ length: Math.ceil(simplices.length / size) }, (_, simplex) =>
    simplices.slice(simplex * size, (simplex + 1) * size).map((vertex) => positions.get(vertex)),
  );
  return { ...others, simplices: rows };
}
