// Checks the values and the method of an interpolation against its mesh.
import { describe, HullError, invalidInput } from '../../predicates/error.js';
import { isList } from '../../predicates/tuples.js';
import { badOption } from '../core/options.js';
import type { Triangulation } from '../delaunay/types.js';
import type { ShapeMesh } from '../meshing/types.js';

/** Any number is a value, NaN too. A typed array needs no pass over its entries. */
export function checkValues(values: ArrayLike<number>, mesh: Triangulation | ShapeMesh): void {
  if (!isList(values))
    throw invalidInput(`The values are ${describe(values)}. Pass an array with a number for each site.`);
  const count = mesh.points.length / mesh.dimension;
  const added = count - mesh.representative.length;
  if (values.length !== count) {
    throw invalidInput(
      added > 0
        ? `The number of values is ${values.length}, but the mesh has ${count} points, of which triangulate added ${added}. ` +
            'Give each of mesh.points one value. In the plane, pass yours to triangulate as heights, and use mesh.heights.'
        : `The number of values is ${values.length}, but the number of sites is ${count}. Give each site one value.`,
    );
  }
  const end = ArrayBuffer.isView(values) ? Math.min(count, 1) : count;
  for (let site = 0; site < end; site++) {
    if (typeof values[site] === 'number') continue;
    throw invalidInput(`Value ${site} is ${describe(values[site])}. Give a number, or NaN where there is none.`);
  }
}

export function checkMethod(method: unknown, mesh: Triangulation | ShapeMesh): void {
  if (method === 'linear') return;
  if (method !== 'nearest' && method !== 'natural')
    throw badOption('method', method, "'linear', 'nearest' or 'natural'");
  const unsuited = (what: string, advice: string): HullError =>
    new HullError('INVALID_OPTION', `The method '${method}' does not suit ${what}. Use 'linear', or ${advice}.`);
  if (!('rank' in mesh)) throw unsuited('a mesh from triangulate', 'a result of delaunay');
  // With no sites the dimension may be only a default.
  if (method === 'nearest' || mesh.rank < 0) return;
  if (mesh.dimension !== 2) throw unsuited(`${mesh.dimension}-d sites`, 'sites in the plane');
  if (mesh.furthest) throw unsuited('a furthest-site triangulation', 'leave furthest out');
  if (mesh.weights) throw unsuited('a triangulation with weights', 'leave the weights out');
}
