// Puts the faults that `verify` finds in the terms of the user's mesh.
import type { Fault } from '../../verify/faults.js';
import { placeOf, type Finding, type SurfacePatch, type Reference } from './finding.js';

/** The first fault of each kind, reworded by the mesh's faces and by coordinates, since indices differ between files. */
export function rewordFaults(faults: readonly Fault[], { faces }: SurfacePatch, { points }: Reference): Finding[] {
  const kinds = [...new Set(faults.map(({ kind }) => kind))];
  return kinds.map((kind) => {
    const [{ simplex, point, ridge = [], message }, ...more] = faults.filter((fault) => fault.kind === kind);
    const face = simplex === undefined ? 'the mesh' : `face ${faces[simplex] + 1}`;
    const place = point === undefined ? '' : placeOf(points, point);
    const ends = ridge.map((end) => placeOf(points, end)).join(ridge.length === 2 ? ' to ' : ', ');
    const edge = `the ${['corner', 'edge'][ridge.length - 1] ?? 'ridge'} ${ends} of ${face}`;
    const sentences: Partial<Record<Fault['kind'], string>> = {
      open: `The mesh is not closed: ${edge} ${/more than/.test(message) ? 'is shared by more than two faces' : 'meets no other face'}`,
      orientation: `The mesh folds over at ${ridge.length > 0 ? edge : face}`,
      concave: `The mesh is concave at ${edge}`,
      outside: `The point ${place} is outside ${face}`,
      flat: `Part or all of ${face} has no extent: its corners are in line`,
      overlap: `The mesh covers the hull more than once at ${face}`,
      'not-extreme': `The vertex ${place} is needless: it lies within an edge or a face`,
      rank: 'The mesh is flat, and the points are not',
    };
    const others =
      more.length > 0 ? ` There ${more.length === 1 ? 'is 1 more' : `are at least ${more.length} more`} like it.` : '';
    return { kind, message: (sentences[kind] ? `${sentences[kind]}.` : message) + others };
  });
}
