// Lists for each point the others that share a boundary simplex with it.
import { positionsByKey, type Lists } from '../core/lists.js';
import { positionsIn } from '../hull/shape.js';
import type { Hull } from '../hull/types.js';

/** Its points are positions in the hull's `vertices`. */
export const vertexGraphOf = ({ vertices, simplices, rank }: Hull): Lists =>
  vertexGraph(positionsIn(vertices, simplices), rank, vertices.length);

export function vertexGraph(corners: Int32Array, rank: number, count: number): Lists {
  const places = positionsByKey(corners, count);
  const starts = new Int32Array(count + 1);
  const items: number[] = [];
  const lastSeenFrom = new Int32Array(count).fill(-1);
  for (let vertex = 0; vertex < count; vertex++) {
    lastSeenFrom[vertex] = vertex;
    for (let place = places.starts[vertex]; place < places.starts[vertex + 1]; place++) {
      const first = places.items[place] - (places.items[place] % rank);
      for (let at = first; at < first + rank; at++) {
        if (lastSeenFrom[corners[at]] !== vertex) items.push(corners[at]);
        lastSeenFrom[corners[at]] = vertex;
      }
    }
    starts[vertex + 1] = items.length;
  }
  return { starts, items: Int32Array.from(items) };
}
