// Makes three.js geometries of shapes.
import { BufferAttribute, BufferGeometry, type Shape } from 'three';
import { describe, invalidInput } from '../../predicates/error.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { concatenate } from '../io/concatenate.js';
import { checkTriangulateOptions } from '../meshing/options.js';
import { float32Mesh, type Refinement } from './float32-mesh.js';
import { ringsOf } from './shape-rings.js';

export interface ShapeGeometryOptions extends Refinement {
  /** How many straight pieces a curve gets, as in `ShapeGeometry`: 12 by default. */
  readonly curveSegments?: number;
}

/** The largest 16-bit index ends a strip in WebGL, so it names no vertex. */
const MOST_SHORT_VERTICES = 65_535;

/**
 * Fills a three.js `Shape` with triangles, in place of `ShapeGeometry`. Several shapes get a group each. The triangles
 * face +z, and none is flat. A number in place of the options is `curveSegments`.
 *
 * @example
 * ```js
 * import { shapeGeometry } from 'hullwright/three';
 * import { Shape } from 'three';
 *
 * const plate = new Shape().moveTo(0, 0).lineTo(4, 0).lineTo(4, 3).lineTo(0, 3);
 * console.log(shapeGeometry(plate).getIndex().count / 3); // 2
 * ```
 */
export function shapeGeometry(
  shapes: Shape | readonly Shape[],
  options: ShapeGeometryOptions | number = {},
): BufferGeometry {
  const named = typeof options === 'number' ? { curveSegments: options } : options;
  checkOptionNames(named, ['curveSegments', 'minAngle', 'maxArea', 'maxAdded']);
  const { curveSegments = 12, ...refinement } = named;
  if (!Number.isInteger(curveSegments) || curveSegments < 1) {
    throw badOption('curveSegments', curveSegments, 'a whole number from 1 up');
  }
  checkTriangulateOptions(refinement);

  const isList = Array.isArray(shapes);
  const meshes = Array.from(isList ? shapes : [shapes], (shape: Shape, at) => {
    const owner = isList ? `Shape ${at}` : 'The shape';
    if (typeof shape?.extractPoints !== 'function') {
      throw invalidInput(`${owner} is ${describe(shape)}. Pass a Shape of three.js, or an array of them.`);
    }
    return float32Mesh(ringsOf(shape, curveSegments, owner), refinement);
  });

  const uvs = new Float32Array(
    concatenate(
      meshes.map(({ points }) => points),
      Float64Array,
    ),
  );
  const count = uvs.length / 2;
  const positions = new Float32Array(3 * count).map((_, at) => (at % 3 < 2 ? uvs[at - Math.floor(at / 3)] : 0));
  const normals = new Float32Array(3 * count).map((_, at) => Number(at % 3 === 2));
  const length = meshes.reduce((sum, { triangles }) => sum + triangles.length, 0);
  const indices = count > MOST_SHORT_VERTICES ? new Uint32Array(length) : new Uint16Array(length);
  const geometry = new BufferGeometry();
  let start = 0;
  let firstVertex = 0;
  for (const [material, { points, triangles }] of meshes.entries()) {
    for (let at = 0; at < triangles.length; at++) indices[start + at] = firstVertex + triangles[at];
    if (isList) geometry.addGroup(start, triangles.length, material);
    start += triangles.length;
    firstVertex += points.length / 2;
  }
  return geometry
    .setIndex(new BufferAttribute(indices, 1))
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2));
}
