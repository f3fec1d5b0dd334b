// Reads the facets and equalities of a stored hull.
import type { Plane, ThickFacet } from '../hull/types.js';
import { FINITE, readNumber, readNumbers, readObjects, wholeNumber, type Fields } from './fields.js';
import { isCommandFile, positionsOf, type VertexNumbering } from './read-vertices.js';
import type { StoredHull } from './stored-hull.js';

export function readPlanes(
  fields: Fields,
  rank: number,
  numbering: VertexNumbering,
): Pick<StoredHull, 'facets' | 'equalities' | 'width'> {
  const { dimension } = numbering.cloud;
  const isMerged = fields.mode === 'merged';
  const isFile = isCommandFile(fields);
  // A band can overflow. `toJSON` then spells the infinity out, and the command writes null.
  const readLevel = (value: unknown, name: string, infinity: number): number => {
    const isWrittenAsNull = value === null && isFile && fields.width === null;
    const isInfinite = value === infinity || value === String(infinity) || isWrittenAsNull;
    return isInfinite ? infinity : readNumber(value, name, FINITE);
  };
  const readVector = (value: unknown, name: string): Float64Array =>
    new Float64Array(readNumbers(value, name, FINITE, dimension));
  const readPlane = (plane: Fields, name: string): Plane => ({
    normal: readVector(plane.normal, `${name}.normal`),
    offset: readNumber(plane.offset, `${name}.offset`, FINITE),
    inner: readLevel(plane.inner, `${name}.inner`, -Infinity),
    outer: readLevel(plane.outer, `${name}.outer`, Infinity),
  });
  const facetIndex = wholeNumber(0, 2 ** 31 - 1);
  const noCentrum = new Float64Array(0);
  const readFacet = (facet: Fields, name: string): ThickFacet => {
    const indices = readNumbers(facet.vertices, `${name}.vertices`, numbering.kind);
    const vertices = new Uint32Array(positionsOf(indices, numbering));
    if (isFile && rank > 3) vertices.sort();
    const neighbors = new Uint32Array(readNumbers(facet.neighbors, `${name}.neighbors`, facetIndex));
    const { normal, offset, inner, outer } = readPlane(facet, name);
    const centrum = isMerged ? readVector(facet.centrum, `${name}.centrum`) : noCentrum;
    return { vertices, neighbors, normal, offset, inner, outer, centrum };
  };
  return {
    facets: readObjects(fields.facets, 'facets', readFacet),
    equalities: readObjects(fields.equalities, 'equalities', readPlane),
    width: isMerged ? readLevel(fields.width, 'width', Infinity) : 0,
  };
}
