// Gathers the points of a three.js geometry or object.
import {
  Matrix4,
  Mesh,
  Vector3,
  type BatchedMesh,
  type BufferGeometry,
  type InstancedMesh,
  type Object3D,
  type SkinnedMesh,
} from 'three';
import { describe, HullError } from '../../predicates/error.js';
import { withRoom } from '../core/arrays.js';
import { badOption, checkOptionNames } from '../core/options.js';
import { placedTolerance } from '../points/auto-tolerance.js';
import { drawnVertices, positionsOf, type DrawRange } from './drawn-vertices.js';

export interface SceneOptions {
  /** `'world'`, the default, or `'local'`: the object's own frame, for a hull that will be its child or collider. */
  readonly space?: 'world' | 'local';
  /** Return false to leave out an object and its descendants. */
  readonly filter?: (object: Object3D) => boolean;
}

/** An object of any class. Classes are told by their flags, so that objects from another copy of three.js work. */
type Drawable = Object3D &
  Partial<Pick<Mesh, 'isMesh' | 'geometry' | 'morphTargetInfluences'>> &
  Partial<Pick<SkinnedMesh, 'skeleton'>> & { isSprite?: true; isInstancedMesh?: true; isBatchedMesh?: true };

export function isSceneSource(value: unknown): value is BufferGeometry | Object3D {
  return typeof value === 'object' && value !== null && ('isBufferGeometry' in value || 'isObject3D' in value);
}

/**
 * The x, y, z of each vertex that a three.js geometry draws, or that an object and its descendants draw in their
 * present pose. Pass them on with `{ dimension: 3 }`.
 *
 * @example
 * ```js
 * import { convexHull } from 'hullwright';
 * import { pointsOf } from 'hullwright/three';
 * import { BoxGeometry } from 'three';
 *
 * const points = pointsOf(new BoxGeometry(1, 2, 3));
 * console.log(convexHull(points, { dimension: 3 }).volume); // 6
 * ```
 */
export function pointsOf(source: BufferGeometry | Object3D, options: SceneOptions = {}): Float64Array {
  return placePoints(source, options, new PlacedPoints()).toArray();
}

/** `pointsOf`, with the tolerance that covers the rounding of each geometry, as its transforms have scaled it. */
export function pointsWithTolerance(source: BufferGeometry | Object3D, options: SceneOptions): [Float64Array, number] {
  const points = placePoints(source, options, new RoundedPoints());
  return [points.toArray(), points.tolerance];
}

function placePoints<List extends PlacedPoints>(
  source: BufferGeometry | Object3D,
  options: SceneOptions,
  points: List,
): List {
  checkOptionNames(options, ['space', 'filter']);
  const { space = 'world', filter = () => true } = options;
  if (space !== 'world' && space !== 'local') throw badOption('space', space, "'world' or 'local'");
  if (typeof filter !== 'function') throw badOption('filter', filter, 'a function of an Object3D');
  if (!isSceneSource(source)) {
    throw new HullError('INVALID_INPUT', `The source is ${describe(source)}. Pass a BufferGeometry or an Object3D.`);
  }

  if ('isBufferGeometry' in source) {
    const owner = nameOf(source);
    points.add(posedPoints({ geometry: source }, source.drawRange, owner), new Matrix4(), owner);
    return points;
  }

  source.updateWorldMatrix(true, false);
  // Only this second call brings a skinned mesh's bind matrix up to date.
  source.updateMatrixWorld(true);
  const visit = (object: Object3D, matrix: Matrix4): void => {
    if (!filter(object)) return;
    addObject(points, object, matrix);
    // Local matrices are multiplied, since inverting the world matrix would add round-off.
    for (const child of object.children) {
      visit(child, space === 'world' ? child.matrixWorld : matrix.clone().multiply(child.matrix));
    }
  };
  visit(source, space === 'world' ? source.matrixWorld : new Matrix4());
  return points;
}

function nameOf({ type, name }: BufferGeometry | Object3D): string {
  return name ? `The ${type} ${JSON.stringify(name)}` : `A ${type}`;
}

function addObject(points: PlacedPoints, object: Drawable, matrix: Matrix4): void {
  // A sprite turns to face the camera, so its corners have no place of their own.
  if (!object.geometry || object.isSprite) return;
  for (const bone of object.skeleton?.bones ?? []) bone.updateWorldMatrix(true, false);
  const owner = nameOf(object);
  if (object.isBatchedMesh) addBatch(points, object as BatchedMesh, matrix, owner);
  else if (object.isInstancedMesh) addInstances(points, object as InstancedMesh, matrix, owner);
  else points.add(posedPoints(object as Mesh, object.geometry.drawRange, owner), matrix, owner);
}

function addInstances(points: PlacedPoints, mesh: InstancedMesh, matrix: Matrix4, owner: string): void {
  const { geometry, morphTexture } = mesh;
  const placement = new Matrix4();
  const morphed = morphTexture ? new Mesh(geometry, mesh.material) : null;
  let shape = posedPoints(mesh, geometry.drawRange, owner);
  for (let instance = 0; instance < Math.min(mesh.count, mesh.instanceMatrix.count); instance++) {
    if (morphed) {
      mesh.getMorphAt(instance, morphed);
      shape = posedPoints(morphed, geometry.drawRange, owner);
    }
    mesh.getMatrixAt(instance, placement);
    points.add(shape, placement.premultiply(matrix), owner);
  }
}

function addBatch(points: PlacedPoints, batch: BatchedMesh, matrix: Matrix4, owner: string): void {
  const placement = new Matrix4();
  const shapes: Float64Array[] = [];
  for (let instance = 0; instance < batch.maxInstanceCount; instance++) {
    const id = geometryIdAt(batch, instance);
    if (id < 0) continue;
    shapes[id] ??= posedPoints(batch, batch.getGeometryRangeAt(id) as DrawRange, owner);
    batch.getMatrixAt(instance, placement);
    points.add(shapes[id], placement.premultiply(matrix), owner);
  }
}

/** −1 for a deleted or unused instance, which three.js reports only by throwing. */
function geometryIdAt(batch: BatchedMesh, instance: number): number {
  try {
    return batch.getGeometryIdAt(instance);
  } catch {
    return -1;
  }
}

/** The drawn vertices in the object's own frame, after morphing and skinning. */
function posedPoints(
  object: Pick<Mesh, 'geometry'> & Partial<Drawable>,
  drawRange: DrawRange,
  owner: string,
): Float64Array {
  const positions = positionsOf(object.geometry, owner);
  if (!positions) return new Float64Array(0);
  const vertices = drawnVertices(object.geometry, positions.count, drawRange, owner);
  const isPosed = object.skeleton !== undefined || object.morphTargetInfluences !== undefined;
  // Points and lines morph as meshes do, but have no method for it.
  const pose = (object as Partial<Mesh>).getVertexPosition ?? Mesh.prototype.getVertexPosition;
  const coordinates = new Float64Array(3 * vertices.length);
  const point = new Vector3();
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    if (isPosed) pose.call(object, vertex, point);
    else point.fromBufferAttribute(positions, vertex);
    if (positions.itemSize === 2) point.z = 0;
    point.toArray(coordinates, 3 * i);
  }
  return coordinates;
}

class PlacedPoints {
  private coordinates = new Float64Array(0);
  private length = 0;

  add(shape: Float64Array, matrix: Matrix4, owner: string): void {
    this.coordinates = withRoom(this.coordinates, this.length + shape.length);
    const point = new Vector3();
    for (let at = 0; at < shape.length; at += 3, this.length += 3) {
      const { x, y, z } = point.fromArray(shape, at).applyMatrix4(matrix);
      if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z))) {
        throw new HullError(
          'INVALID_INPUT',
          `${owner} has a vertex at (${x}, ${y}, ${z}). Check that its positions and transforms are finite.`,
        );
      }
      point.toArray(this.coordinates, this.length);
    }
  }

  toArray(): Float64Array {
    return this.length === this.coordinates.length ? this.coordinates : this.coordinates.slice(0, this.length);
  }
}

class RoundedPoints extends PlacedPoints {
  tolerance = 0;

  override add(shape: Float64Array, matrix: Matrix4, owner: string): void {
    super.add(shape, matrix, owner);
    this.tolerance = Math.max(this.tolerance, placedTolerance(shape, matrix.elements));
  }
}
