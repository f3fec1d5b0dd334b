// The line that Node's `console.log` shows for a hull.
import { counted } from '../../predicates/error.js';
import { lattices } from './lattices.js';
import type { Hull } from './types.js';

/** It reads no simplices of a hull whose facets were kept whole. */
export function summaryOf(hull: Hull): string {
  const { dimension, rank, vertices } = hull;
  const name = lattices.has(hull) ? 'DecimalHull' : hull.mode === 'exact' ? 'ExactHull' : 'MergedHull';
  const parts = [`${dimension}-d`, `rank ${rank}`];
  if (wasTransferred(hull)) return `${name} <${parts.join(', ')}, arrays transferred>`;
  parts.push(counted(vertices.length, 'vertex', 'vertices'), counted(hull.facetTable.count, 'facet', 'facets'));
  parts.push(`volume ${hull.volume}`, `surface ${hull.surface}`);
  if (hull.mode === 'merged') parts.push(`tolerance ${hull.tolerance}`, `width ${hull.width}`);
  return `${name} <${parts.join(', ')}>`;
}

/**
 * An array that went to another thread is left empty. The descriptors are read, since a getter would make its array.
 */
function wasTransferred(hull: Hull): boolean {
  const keys = hull.rank > 0 ? ['vertices', 'coordinates', 'simplices', 'neighbors'] : ['vertices', 'coordinates'];
  return hull.rank >= 0 && keys.some((key) => Object.getOwnPropertyDescriptor(hull, key)?.value?.length === 0);
}
